package org.lazycfr.internal.form;

import java.util.List;

/** The actions that a player has after some public moves. */
public record LegalActions(List<String> after, int player, List<String> actions) {}
