package org.lazycfr.internal.policy;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;

/**
 * Like {@link Adaptive}, but it also weighs the player's own reach: the less the player goes
 * somewhere, the less a stale strategy there costs, so the longer it may wait. The exponents and
 * defaults were tuned on Leduc-8 and Leduc-10.
 */
@AutoService(SegmentationPolicy.class)
public final class Focused implements SegmentationPolicy {
  static final Parameter<Double> THETA =
      Parameter.real(
              "theta", 0, Double.POSITIVE_INFINITY, "scales the mass that makes an infoset due")
          .withDefault(0.08);
  static final Parameter<Double> KAPPA =
      Parameter.real(
              "kappa",
              0,
              Double.POSITIVE_INFINITY,
              "scales the wait of an action that is not played")
          .withDefault(1.5);
  static final Parameter<Double> LAMBDA =
      Parameter.real(
              "lambda",
              0,
              Double.POSITIVE_INFINITY,
              "scales the wait of an action that is seldom played")
          .withDefault(0.2);

  @Override
  public String name() {
    return "focused";
  }

  @Override
  public String description() {
    return "Like adaptive, and lazier where the player's own reach is low";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(THETA, KAPPA, LAMBDA);
  }

  @Override
  public Rule create(Arguments arguments) {
    return new ByOwnReach(arguments.get(THETA), arguments.get(KAPPA), arguments.get(LAMBDA));
  }

  /** Powers are written as products, which are quick and the same on every machine. */
  record ByOwnReach(double theta, double kappa, double lambda) implements Rule {
    private static final int PLAYED = 0;
    private static final int OPENED = 1;

    /**
     * Caps the factor on the threshold at 8, so that what is off the player's path is still learnt.
     */
    private static final double LEAST_REACH = 1.0 / 4096;

    private static final double OFF_PATH_PATIENCE = 2;

    @Override
    public boolean due(Candidate infoset) {
      return isEnough(infoset.waitingMass(), infoset.ownReach(), infoset);
    }

    /** m ≥ θ·c / (t³ · own reach)^¼. */
    boolean isEnough(double mass, double ownReach, Candidate infoset) {
      if (mass == 0) {
        return false;
      }
      double round = (double) infoset.round();
      double reach = ownReach > LEAST_REACH ? ownReach : LEAST_REACH;
      double shortfall = theta * infoset.chanceMass() / mass;
      return round * round * round * reach >= (shortfall * shortfall) * (shortfall * shortfall);
    }

    @Override
    public boolean open(Candidate infoset, int action) {
      boolean open = hasWaited(infoset, action);
      if (open) {
        noteOpening(infoset, action);
      }
      return open;
    }

    /** Also notes whether the action is played. */
    boolean hasWaited(Candidate infoset, int action) {
      double round = (double) infoset.round();
      double waited = round - infoset.storedFor(action, OPENED);
      if (infoset.probability(action) > 0) {
        infoset.storeFor(action, PLAYED, round);
        return playedActionOpens(waited, infoset.ownReach() * infoset.probability(action), round);
      }
      return idleActionOpens(
          waited, round - infoset.storedFor(action, PLAYED), infoset.ownReach() > 0);
    }

    void noteOpening(Candidate infoset, int action) {
      infoset.storeFor(action, OPENED, (double) infoset.round());
    }

    /** Waits λ/√reach rounds, but no more than √t. Off the path, the wait was served further up. */
    private boolean playedActionOpens(double waited, double reach, double round) {
      return reach == 0 || waited * waited * reach >= lambda * lambda || waited * waited >= round;
    }

    /** Waits κ·idle^⅔ rounds, and longer off the player's own path. */
    private boolean idleActionOpens(double waited, double idle, boolean onPath) {
      double scale = onPath ? kappa : OFF_PATH_PATIENCE * kappa;
      return waited * waited * waited >= scale * scale * scale * idle * idle;
    }

    @Override
    public Storage storage() {
      return new Storage(2, 0);
    }
  }
}
