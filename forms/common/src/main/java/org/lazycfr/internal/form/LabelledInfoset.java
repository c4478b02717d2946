package org.lazycfr.internal.form;

import java.util.List;

/**
 * An infoset with its key and the distinct labels of its actions. Its number is -1 in a game that
 * is not built.
 */
public record LabelledInfoset(int player, int infoset, String key, List<String> actions) {}
