package org.lazycfr.internal.histories;

/**
 * The counts that decide whether a game can be built.
 *
 * @param isExact whether every history was counted. If not, the counts are estimates.
 */
public record GameSize(double histories, double terminals, double nonZeroLeaves, boolean isExact) {
  /** Most games that claim a size claim the exact one, so an estimate near the claim gives way. */
  private static final double NEAR = 1.25;

  /** This size, with the game's own claim to have at least so many histories taken as true. */
  public GameSize withClaim(double claimed) {
    double scale = claimed / histories;
    return histories > (isExact ? 1 : NEAR) * claimed
        ? this
        : new GameSize(claimed, scale * terminals, scale * nonZeroLeaves, false);
  }

  public double innerHistories() {
    return histories - terminals;
  }

  /** What history form takes for the histories and the payoffs. The infosets come on top. */
  public double leastBytes() {
    return 4 * histories + 8 * innerHistories() + 16 * nonZeroLeaves;
  }
}
