package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lazycfr.api.HistoryTree;

/** The file's infosets, chance's included. Each player has its own numbers for them. */
final class Infosets {
  /**
   * The labels of an infoset's moves and, for chance, their probabilities. Many infosets share one.
   */
  private record Moves(List<String> labels, DoubleArrayList probabilities) {}

  static final int MAX_ACTIONS = 1_000_000;

  /**
   * Other tools round probabilities, as in 0.333. A total further from 1 than this is a mistake.
   */
  private static final double ROUNDING = 0.002;

  private static final Pattern NUMBERED = Pattern.compile("#\\d+$");

  private final LongOpenHashSet seenNames = new LongOpenHashSet();
  private final LongOpenHashSet repeatedNames = new LongOpenHashSet();
  private final Numbering[] known = {new Numbering(), new Numbering(), new Numbering()};
  private final Map<Moves, Moves> shared = new HashMap<>();
  private final List<Moves> moves = new ArrayList<>();
  private final LongArrayList numbersAndActors = new LongArrayList();
  private final IntArrayList nameEnds = IntArrayList.of(0);
  private final StringBuilder names = new StringBuilder();

  /** Reads a node's infoset, whose description may be left out if it came before. */
  int read(Lexer lexer, EfgNumbers numbers, int actor) {
    Lexer.Token start = lexer.peek();
    long number = numbers.whole("an infoset number");
    int infoset = known[actor].get(number);
    String name = lexer.optionalString().orElse("");
    if (!lexer.at(Lexer.Type.OPEN)) {
      if (infoset == Numbering.ABSENT) {
        throw lexer.error(start, "infoset " + number + " is used before its actions are given");
      }
      return infoset;
    }
    Moves given = readMoves(lexer, numbers, actor);
    if (infoset == Numbering.ABSENT) {
      known[actor].put(number, moves.size());
      moves.add(shared.computeIfAbsent(given, Function.identity()));
      numbersAndActors.add(number << 2 | actor);
      nameEnds.add(names.append(name).length());
      if (!seenNames.add(digest(name, actor))) {
        repeatedNames.add(digest(name, actor));
      }
      return moves.size() - 1;
    }
    // Actions go by position, so a repeat may label them otherwise.
    if (given.labels().size() != actions(infoset)) {
      throw lexer.error(
          start,
          "infoset %s has %s actions here, but had %s before"
              .formatted(number, given.labels().size(), actions(infoset)));
    }
    if (!given.probabilities().equals(moves.get(infoset).probabilities())) {
      throw lexer.error(start, "chance's infoset " + number + " had other probabilities before");
    }
    return infoset;
  }

  int actor(int infoset) {
    return (int) numbersAndActors.getLong(infoset) & 3;
  }

  int actions(int infoset) {
    return moves.get(infoset).labels().size();
  }

  String label(int infoset, int move) {
    return moves.get(infoset).labels().get(move);
  }

  double probability(int infoset, int move) {
    return moves.get(infoset).probabilities().getDouble(move);
  }

  /** Frees what only reading needed. */
  void finish() {
    seenNames.clear();
    seenNames.trim();
  }

  /**
   * The name alone where it is distinct, so that an exported game keeps its keys. Else the number
   * too.
   */
  String key(int infoset) {
    String name = names.substring(nameEnds.getInt(infoset), nameEnds.getInt(infoset + 1));
    boolean distinct =
        !name.isBlank()
            && !repeatedNames.contains(digest(name, actor(infoset)))
            && !looksNumbered(name);
    return distinct ? name : (name + " #" + (numbersAndActors.getLong(infoset) >>> 2)).strip();
  }

  private static boolean looksNumbered(String name) {
    return name.indexOf('#') >= 0 && NUMBERED.matcher(name).find();
  }

  /** Two names with one digest only get numbers that they did not need. */
  private static long digest(String name, int actor) {
    long digest = actor + 1L;
    for (int i = 0; i < name.length(); i++) {
      digest = HashCommon.mix(digest) + name.charAt(i);
    }
    return digest;
  }

  private static Moves readMoves(Lexer lexer, EfgNumbers numbers, int actor) {
    Lexer.Token start = lexer.take(Lexer.Type.OPEN, "'{'");
    List<String> labels = new ArrayList<>();
    DoubleArrayList probabilities = new DoubleArrayList();
    do {
      labels.add(
          lexer
              .take(
                  Lexer.Type.STRING,
                  labels.isEmpty() ? "an action in quotes" : "an action in quotes or '}'")
              .text());
      if (actor == HistoryTree.CHANCE) {
        probabilities.add(numbers.real("a probability"));
      }
      if (labels.size() > MAX_ACTIONS) {
        throw lexer.error(start, "a node has more than the limit of " + MAX_ACTIONS + " actions");
      }
    } while (!lexer.at(Lexer.Type.CLOSE));
    lexer.take(Lexer.Type.CLOSE, "'}'");
    if (actor == HistoryTree.CHANCE) {
      rescale(probabilities, lexer, start);
    }
    return new Moves(List.copyOf(labels), probabilities);
  }

  private static void rescale(DoubleArrayList probabilities, Lexer lexer, Lexer.Token start) {
    double total = probabilities.doubleStream().sum();
    if (probabilities.doubleStream().anyMatch(probability -> probability < 0)) {
      throw lexer.error(start, "a chance probability is negative");
    }
    if (Math.abs(total - 1) > ROUNDING) {
      throw lexer.error(start, "chance probabilities must add up to 1, but add up to " + total);
    }
    // A total that is off only in its last bits is left alone, so that a round trip is exact.
    if (Math.abs(total - 1) > 1e-12) {
      for (int move = 0; move < probabilities.size(); move++) {
        probabilities.set(move, probabilities.getDouble(move) / total);
      }
    }
  }
}
