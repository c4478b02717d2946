package org.lazycfr.internal.histories;

import com.google.common.base.Throwables;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/** Writes a game's {@link Transcript}s into a draft, numbers its infosets, and checks recall. */
final class TranscriptReader {
  private final String name;
  private final State root;
  private final FlatDraft draft;

  // For each inner history of the current path: who moves, the move that is under way and how many
  // there are, the first child, the first sequence there, and each player's last.
  private final int[] actors = new int[StateRules.MAX_DEPTH];
  private final int[] path = new int[StateRules.MAX_DEPTH];
  private final int[] moveCounts = new int[StateRules.MAX_DEPTH];
  private final int[] firstChildren = new int[StateRules.MAX_DEPTH];
  private final int[] firstSequences = new int[StateRules.MAX_DEPTH];
  private final int[][] lastSequences = new int[2][StateRules.MAX_DEPTH];
  private int depth;
  private int visited;

  TranscriptReader(String name, State root, FlatDraft draft) {
    this.name = name;
    this.root = root;
    this.draft = draft;
  }

  /** The number of states that have been read. */
  int visited() {
    return visited;
  }

  void read(Transcript transcript) {
    int number = 0;
    int decision = 0;
    for (int i = 0; i < transcript.states.size(); i++) {
      int actor = FlatHistoryTree.actorIn(transcript.states.getInt(i));
      int moves = FlatHistoryTree.numberIn(transcript.states.getInt(i));
      int history = depth == 0 ? 0 : firstChildren[depth - 1] + path[depth - 1];
      if (actor == HistoryTree.TERMINAL) {
        draft.setLeaf(history, depth, transcript.numbers.getDouble(number++));
        while (depth > 0 && ++path[depth - 1] == moveCounts[depth - 1]) {
          depth--;
        }
        continue;
      }
      extendPath(actor, moves);
      if (actor == HistoryTree.CHANCE) {
        int first = number;
        draft.setChance(history, moves, move -> transcript.numbers.getDouble(first + move));
        number += moves;
      } else {
        int infoset = infosetOf(transcript, decision++, actor, moves);
        firstSequences[depth] = draft.setDecision(history, actor, infoset);
      }
      depth++;
    }
    visited += transcript.states.size();
    if (transcript.failure != null) {
      Throwables.throwIfUnchecked(transcript.failure);
    }
  }

  private void extendPath(int actor, int moves) {
    GameCompiler.checkLimit(name, (double) draft.size() + moves);
    actors[depth] = actor;
    path[depth] = 0;
    moveCounts[depth] = moves;
    firstChildren[depth] = draft.size();
    for (int player = 0; player < 2 && depth > 0; player++) {
      lastSequences[player][depth] =
          actors[depth - 1] == player
              ? firstSequences[depth - 1] + path[depth - 1]
              : lastSequences[player][depth - 1];
    }
  }

  private int infosetOf(Transcript transcript, int decision, int player, int moves) {
    InfosetDraft infosets = draft.infosets[player];
    int lastSequence = lastSequences[player][depth];
    int labels = transcript.labelHashes.getInt(decision);
    int infoset = infosets.enter(transcript.keys, decision, moves, lastSequence, labels);
    if (infosets.actions(infoset) != moves
        || !InfosetSignature.agree(
            infosets.signature(infoset), InfosetDraft.signature(lastSequence, labels))) {
      throw disagreement(player, infoset);
    }
    return infoset;
  }

  private BadInputException disagreement(int player, int infoset) {
    List<IntList> paths =
        List.of(draft.histories.pathToFirst(player, infoset), new IntArrayList(path, 0, depth));
    return PathChecker.explain(name, GameHints.NONE, root, paths);
  }
}
