package org.lazycfr.internal.page;

import java.util.List;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * A profile that a page shows, with its game.
 *
 * @param seats in cross-play, for each player, the profile in which that player's strategy was
 *     solved. Otherwise it is empty.
 */
public record ShownStrategy(
    GameDetails details, GameForm game, StrategyProfile profile, List<StrategyProfile> seats) {}
