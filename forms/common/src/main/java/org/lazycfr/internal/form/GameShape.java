package org.lazycfr.internal.form;

import java.util.List;
import java.util.Map;

/**
 * A game's sizes, which are the same in every form. Lists have an entry for each player.
 *
 * @param sequences with the empty one
 * @param ofForm the counts, or lists of them, that only this form has
 * @param lines a range game's decisions, street by street, with the first card at each deal
 */
public record GameShape(
    long histories,
    long terminals,
    List<Long> infosets,
    List<Long> sequences,
    int depth,
    int maxActions,
    List<Long> xi,
    Map<String, Object> ofForm,
    List<LegalActions> lines) {}
