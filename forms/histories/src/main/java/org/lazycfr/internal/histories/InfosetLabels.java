package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.LabelledInfoset;

/** Infosets by their keys. A compiled game keeps no labels, so they come from a second walk. */
public final class InfosetLabels {

  private final int player;
  private final KeyTable keys = new KeyTable();
  private final IntArrayList infosets = new IntArrayList();
  private final List<List<String>> actions = new ArrayList<>();

  /** An index of the player's infosets. One thread uses it at a time. */
  public InfosetLabels(FlatGame game, int player) {
    this.player = player;
    Map<List<String>, List<String>> shared = new HashMap<>();
    forEach(
        game,
        player,
        labelled -> {
          keys.intern(labelled.key());
          infosets.add(labelled.infoset());
          actions.add(shared.computeIfAbsent(labelled.actions(), Function.identity()));
        });
  }

  /** The infoset with the key, if there is one. */
  public Optional<LabelledInfoset> find(String key) {
    int number = keys.find(key);
    return number == KeyTable.ABSENT
        ? Optional.empty()
        : Optional.of(
            new LabelledInfoset(player, infosets.getInt(number), key, actions.get(number)));
  }

  /**
   * Streams the player's infosets, each once, in the order in which the game first reaches them.
   */
  public static void forEach(FlatGame game, int player, Consumer<LabelledInfoset> consumer) {
    HistoryTree tree = game.histories();
    BitSet seen = new BitSet();
    for (StateWalk walk = new StateWalk(game.root()); walk.advance(); ) {
      State state = walk.state();
      int history = walk.history();
      walk.requireSameAs(tree, "the game");
      if (tree.actor(history) == player && !seen.get(tree.infoset(history))) {
        seen.set(tree.infoset(history));
        consumer.accept(
            new LabelledInfoset(
                player, tree.infoset(history), state.infoset(), LabelledInfoset.actionsOf(state)));
      }
    }
  }
}
