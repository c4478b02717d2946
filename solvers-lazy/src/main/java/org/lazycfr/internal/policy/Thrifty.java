package org.lazycfr.internal.policy;

import com.google.auto.service.AutoService;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.Round;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;

/**
 * {@link Focused} with two more rules, which are ours.
 *
 * <p>Opening an action costs nodes even if nothing below it is due. So an action stays shut until
 * it has gathered the mass that would make an infoset below it due.
 *
 * <p>Waits add up along a path, and in a deep tree they keep news from ever reaching the top. So
 * some rounds are sweeps, which update all that has any mass. The deeper the tree, the more.
 *
 * <p>None of this carries over to range form, where the rule is that of {@link Adaptive}.
 */
@AutoService(SegmentationPolicy.class)
public final class Thrifty implements RangePolicy {
  private static final Parameter<Double> SPACING =
      Parameter.real(
              "spacing",
              0,
              Double.POSITIVE_INFINITY,
              "sweeps after looking at infosets * (spacing / depth)^2 infosets")
          .withDefault(16.0);

  /** Brings the default threshold in range form near to that of {@link Adaptive}. */
  private static final double RANGE_FACTOR = 4;

  /** Asked for only in history form, which alone has one. */
  @Inject @Nullable Provider<CompiledGame> game;

  @Override
  public String name() {
    return "thrifty";
  }

  @Override
  public String description() {
    return "Like focused, but opens only what has mass enough, and sweeps deep trees";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Focused.THETA, Focused.KAPPA, Focused.LAMBDA, SPACING);
  }

  @Override
  public Rule create(Arguments arguments) {
    double infosets = 0;
    int depth = 1;
    for (int player = 0; player < 2; player++) {
      InfosetTree tree = Objects.requireNonNull(game).get().infosets(player);
      infosets += tree.size();
      if (tree.size() > 0) {
        depth = Math.max(depth, 1 + tree.depth(tree.size() - 1));
      }
    }
    double shallowness = arguments.get(SPACING) / depth;
    return new Sweeping(
        new Focused.ByOwnReach(
            arguments.get(Focused.THETA),
            arguments.get(Focused.KAPPA),
            arguments.get(Focused.LAMBDA)),
        infosets * shallowness * shallowness);
  }

  @Override
  public RangeRule createForRanges(Arguments arguments) {
    return new Adaptive.OnRanges(
        RANGE_FACTOR * arguments.get(Focused.THETA), arguments.get(Focused.KAPPA));
  }

  private record Sweeping(Focused.ByOwnReach focused, double looksBetweenSweeps) implements Rule {
    /**
     * An action's slot, after those of {@link Focused}: its infoset's mass since it last opened.
     */
    private static final int GATHERED = 2;

    private static final int LOOKS = 0;
    private static final int SWEEP_ROUND = 1;

    @Override
    public void beginRound(Round round) {
      if (round.storedForRun(LOOKS) >= Math.max(1, looksBetweenSweeps)) {
        round.storeForRun(SWEEP_ROUND, (double) round.number());
        round.storeForRun(LOOKS, 0);
      }
    }

    @Override
    public boolean due(Candidate infoset) {
      if (isSweeping(infoset)) {
        return infoset.waitingMass() > 0;
      }
      infoset.addForRun(LOOKS, 1);
      return focused.due(infoset);
    }

    private static boolean isSweeping(Candidate infoset) {
      return (double) infoset.round() == infoset.storedForRun(SWEEP_ROUND);
    }

    @Override
    public boolean open(Candidate infoset, int action) {
      double gathered = infoset.storedFor(action, GATHERED) + infoset.waitingMass();
      double reachBelow = infoset.ownReach() * infoset.probability(action);
      boolean open =
          (focused.hasWaited(infoset, action) && focused.isEnough(gathered, reachBelow, infoset))
              || isSweeping(infoset);
      if (open) {
        focused.noteOpening(infoset, action);
      }
      infoset.storeFor(action, GATHERED, open ? 0 : gathered);
      return open;
    }

    @Override
    public Storage storage() {
      return new Storage(3, 0, 2);
    }

    @Override
    public boolean allowsThreads() {
      return true;
    }
  }
}
