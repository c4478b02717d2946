package org.lazycfr.internal.form;

import java.util.List;

/**
 * An evaluation that may have gaps. Only a game that is not built leaves any.
 *
 * @param evaluation has NaN for a gain that no best response has measured
 * @param valueError the standard error of a value that comes from sampled games, or else 0
 * @param replies by player, what it wins by replying to the other's strategy
 */
public record Verdict(Evaluation evaluation, double valueError, List<Reply> replies) {
  /** How often the sum of two sampled replies is a true lower bound. */
  public static final double CONFIDENCE = 0.95;

  /** How a reply's payoff relates to that of a best response. */
  public enum Standing {
    BEST,
    SURELY_NO_MORE,
    LIKELY_NO_MORE,
    NOT_SOUGHT
  }

  /** What a reply wins. */
  public record Reply(double payoff, Standing standing) {
    public static final Reply NOT_SOUGHT = new Reply(Double.NaN, Standing.NOT_SOUGHT);

    /** What a best response wins, or NaN. */
    public double best() {
      return standing == Standing.BEST ? payoff : Double.NaN;
    }
  }

  public static Verdict of(Evaluation whole) {
    return new Verdict(
        whole,
        0,
        List.of(
            new Reply(0 - whole.guarantee(1), Standing.BEST),
            new Reply(0 - whole.guarantee(0), Standing.BEST)));
  }

  /** This verdict without the response to the other player's strategy. */
  public Verdict onlyOn(int player) {
    Evaluation known =
        new Evaluation(
            evaluation.value(),
            player == 0 ? Double.NaN : evaluation.gain0(),
            player == 0 ? evaluation.gain1() : Double.NaN);
    return new Verdict(
        known,
        valueError,
        player == 0
            ? List.of(Reply.NOT_SOUGHT, replies.get(1))
            : List.of(replies.get(0), Reply.NOT_SOUGHT));
  }

  /** Whether the value, and so each gain, is an estimate. */
  public boolean isEstimate() {
    return valueError > 0;
  }

  /** What the player's strategy wins against a best response, or NaN. */
  public double guarantee(int player) {
    return 0 - replies.get(1 - player).best();
  }

  /** What it wins against the reply that was found, which may not be the best. */
  public double guaranteeAtMost(int player) {
    return 0 - replies.get(1 - player).payoff();
  }

  /** Whether the time limit has ended a best response. */
  public boolean isCutShort() {
    return has(Standing.SURELY_NO_MORE) || has(Standing.LIKELY_NO_MORE);
  }

  /** What the replies gain together, or NaN if only one was sought. */
  public double nashConvAtLeast() {
    return isCutShort()
        ? Math.max(0, replies.get(0).payoff() + replies.get(1).payoff())
        : evaluation.nashConv();
  }

  /** That of the bounds on NashConv and on the guarantees. */
  public double confidence() {
    return has(Standing.LIKELY_NO_MORE) ? CONFIDENCE : 1;
  }

  private boolean has(Standing standing) {
    return replies.stream().anyMatch(reply -> reply.standing() == standing);
  }
}
