package org.lazycfr.internal.proof;

import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.parallel.Background;

/**
 * Finds the exact guarantees of strategies in one game.
 *
 * @param bounds if the game gives any, responses skip what those show to be hopeless
 * @param progress is called every few milliseconds, and may throw to end the work
 */
public record Proof(
    State root, Optional<PayoffBounds> bounds, GameNumbers numbers, Runnable progress) {
  /**
   * What the player's strategy wins against a best response.
   *
   * @param reply the opponent's strategy whose actions the response tries first, which saves time
   */
  public ExactResponse.Guarantee guarantee(
      int player, ExactResponse.InFractions strategy, ExactResponse.InFractions reply) {
    return Background.call(
        () -> new ExactResponse(player, strategy, reply, numbers, bounds).guaranteeFrom(root),
        progress);
  }

  /** How the game's numbers were read, and what the guarantees so far take on trust. */
  public List<String> notes() {
    return List.of(numbers.describe(), premises());
  }

  private String premises() {
    return "the proof takes it that the game has perfect recall"
        + bounds
            .map(
                both ->
                    ", and that its payoffs are from %s to %s, as it declares"
                        .formatted(
                            text(GameNumbers.simplest(both.least())),
                            text(GameNumbers.simplest(both.greatest()))))
            .orElse("");
  }

  /** In lowest terms, such as {@code -1/18} or {@code 2}. */
  public static String text(BigFraction fraction) {
    return fraction.toString().replace(" ", "");
  }
}
