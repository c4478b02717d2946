package org.lazycfr.internal.random;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;

/**
 * A small irregular game with perfect recall, fixed by a seed. It has hidden moves, players who
 * move twice in a row, infosets that span depths, chance outcomes of probability 0 and nodes with
 * one action. In one game out of eight, a player never moves.
 */
public final class RandomGame implements Game {
  private static final int MAX_DEPTH = 7;

  private final long seed;

  public RandomGame(long seed) {
    this.seed = seed;
  }

  @Override
  public String name() {
    return "random-game";
  }

  @Override
  public String description() {
    return "An irregular game for tests";
  }

  @Override
  public State root(Arguments arguments) {
    return state(seed, 0, List.of("", ""));
  }

  /** The state with the given identity, at which each player has seen what {@code known} says. */
  private State state(long identity, int depth, List<String> known) {
    SplittableRandom random = new SplittableRandom(identity);
    if (depth == MAX_DEPTH || (depth > 2 && random.nextInt(5) == 0)) {
      return State.terminal(random.nextDouble(-1, 1));
    }
    int actor = random.nextInt(5) / 2;
    if (seed % 8 == 7 && actor == seed / 8 % 2) {
      actor = HistoryTree.CHANCE;
    }
    boolean[] sees = {actor == 0 || random.nextBoolean(), actor == 1 || random.nextBoolean()};
    // An infoset's actions must follow from what its player knows.
    int shape =
        actor == HistoryTree.CHANCE
            ? random.nextInt()
            : HashCommon.mix(known.get(actor).hashCode() + (int) seed);
    List<Integer> moves = IntStream.range(0, (Math.floorMod(shape, 5) + 3) / 2).boxed().toList();
    long[] identities = random.longs(moves.size()).toArray();
    int mover = actor;
    Function<Integer, State> next =
        move ->
            state(
                identities[move],
                depth + 1,
                IntStream.of(0, 1)
                    .mapToObj(
                        p -> known.get(p) + (sees[p] ? (p == mover ? " did" : " saw") + move : ""))
                    .toList());
    return actor == HistoryTree.CHANCE
        ? chance(random, moves, next)
        : State.decision(actor, "start" + known.get(actor), moves, next);
  }

  private static State chance(
      SplittableRandom random, List<Integer> moves, Function<Integer, State> next) {
    double[] weights = random.doubles(moves.size(), 0.1, 1).toArray();
    if (moves.size() > 1 && random.nextInt(4) == 0) {
      weights[random.nextInt(moves.size())] = 0;
    }
    double total = Arrays.stream(weights).sum();
    return State.chance(moves, move -> weights[move] / total, next);
  }
}
