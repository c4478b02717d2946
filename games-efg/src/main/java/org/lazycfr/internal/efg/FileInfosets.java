package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.HashCommon;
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

/** A file's infosets, chance's included, and the keys that they are known by. */
final class FileInfosets {
  private static final Pattern NUMBERED = Pattern.compile("#\\d+$");

  private final LongOpenHashSet seenNames = new LongOpenHashSet();
  private final LongOpenHashSet repeatedNames = new LongOpenHashSet();
  private final Map<InfosetMoves, InfosetMoves> shared = new HashMap<>();
  private final List<InfosetMoves> moves = new ArrayList<>();
  private final LongArrayList numbersAndActors = new LongArrayList();
  private final IntArrayList nameEnds = IntArrayList.of(0);
  private final StringBuilder names = new StringBuilder();
  private boolean namesAreKeys;

  /** Adds an infoset. Its number, which no other of that actor has, tells equal names apart. */
  int add(int actor, long number, String name, InfosetMoves given) {
    moves.add(shared.computeIfAbsent(given, Function.identity()));
    numbersAndActors.add(number << 2 | actor);
    nameEnds.add(names.append(name).length());
    if (actor != HistoryTree.CHANCE && !seenNames.add(digest(name, actor))) {
      repeatedNames.add(digest(name, actor));
    }
    return moves.size() - 1;
  }

  /** Takes each name as its key, even an empty one, unless an edit has made two of them equal. */
  void takeNamesAsKeys() {
    namesAreKeys = true;
  }

  InfosetMoves moves(int infoset) {
    return moves.get(infoset);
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

  /** An infoset's key: its name, and its number too if another infoset has that name. */
  String key(int infoset) {
    String name = names.substring(nameEnds.getInt(infoset), nameEnds.getInt(infoset + 1));
    if (namesAreKeys && repeatedNames.isEmpty()) {
      return name;
    }
    boolean distinct =
        !name.isBlank()
            && !repeatedNames.contains(digest(name, actor(infoset)))
            && !looksNumbered(name);
    return distinct ? name : (name + " #" + (numbersAndActors.getLong(infoset) >>> 2)).strip();
  }

  private static boolean looksNumbered(String name) {
    return name.indexOf('#') >= 0 && NUMBERED.matcher(name).find();
  }

  /** A collision is harmless: both names then get a number in their keys. */
  private static long digest(String name, int actor) {
    long digest = actor + 1L;
    for (int i = 0; i < name.length(); i++) {
      digest = HashCommon.mix(digest) + name.charAt(i);
    }
    return digest;
  }
}
