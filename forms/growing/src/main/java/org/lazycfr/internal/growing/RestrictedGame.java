package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.histories.FlatDraft;
import org.lazycfr.internal.histories.InfosetLabels;
import org.lazycfr.internal.histories.SequenceForm;

/**
 * The game with only the actions that the menus allow. A decision with one of them leaves no trace.
 *
 * @param menus by player and by the number of the infoset
 */
record RestrictedGame(CompiledGame compiled, List<List<Menu>> menus) implements InfosetNames {
  /** Ample for the game, any built-in solver on it, and the menus. */
  private static final int BYTES_PER_HISTORY = 250;

  /**
   * Walks the game as far as it is allowed.
   *
   * @throws FormRun.Outgrown if the heap could not hold its solver
   */
  static RestrictedGame of(int root, List<Menus> menus, Walk walk, boolean withLabels) {
    return new Builder(menus, walk, withLabels).build(root);
  }

  static RestrictedGame empty() {
    FlatDraft draft = new FlatDraft(0);
    draft.setLeaf(0, 0, 0);
    return new RestrictedGame(draft.finish(), List.of(List.of(), List.of()));
  }

  @Override
  public String key(int player, int infoset) {
    return menus.get(player).get(infoset).infoset.key;
  }

  @Override
  public String label(int player, int infoset, int action) {
    Menu menu = menus.get(player).get(infoset);
    return menu.labels.get(menu.actions[action]);
  }

  /** Turns weights by sequence into the probability that the player plays each, in place. */
  double[] toPlan(int player, double[] weights) {
    SequenceForm.normalize(compiled.infosets(player), weights);
    SequenceForm.toPlan(compiled.infosets(player), weights);
    return weights;
  }

  /** The plan of a strategy of the whole game, without the actions that are not allowed here. */
  double[] planOf(int player, SparseStrategy strategy) {
    InfosetTree tree = compiled.infosets(player);
    @Nullable Odds[] listed = strategy.byNumber();
    double[] weights = new double[tree.sequences()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      Menu menu = menus.get(player).get(infoset);
      Odds known = menu.infoset.number < listed.length ? listed[menu.infoset.number] : null;
      Odds odds = known == null ? Odds.only(menu.actions[0]) : known;
      for (int place = 0; place < menu.actions.length; place++) {
        weights[tree.firstSequence(infoset) + place] = odds.probabilityOf(menu.actions[place]);
      }
    }
    return toPlan(player, weights);
  }

  /** By infoset, a plan without the sequences whose probability is under the floor. */
  List<Odds> sparse(int player, double[] plan, double floor) {
    InfosetTree tree = compiled.infosets(player);
    List<Odds> sparse = new ArrayList<>();
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      int likeliest = SequenceForm.bestSequence(tree, infoset, plan);
      int[] actions = menus.get(player).get(infoset).actions;
      double[] weights = new double[actions.length];
      Arrays.setAll(weights, place -> plan[first + place] >= floor ? plan[first + place] : 0);
      sparse.add(
          plan[likeliest] >= floor
              ? Odds.of(actions, weights)
              : Odds.only(actions[likeliest - first]));
    }
    return sparse;
  }

  private static final class Builder {
    private final List<Menus> menus;
    private final Walk walk;
    private final boolean withLabels;
    private final Atlas atlas;
    private final FlatDraft draft = new FlatDraft(0);
    private final List<List<Menu>> drafted = List.of(new ArrayList<>(), new ArrayList<>());
    private final long mostHistories = Math.min(HeapGuard.capacity() / BYTES_PER_HISTORY, 1 << 29);

    /** By player, its last on the path in hand. */
    private final int[] sequences = new int[2];

    Builder(List<Menus> menus, Walk walk, boolean withLabels) {
      this.withLabels = withLabels;
      this.menus = menus;
      this.walk = walk;
      atlas = walk.atlas;
    }

    RestrictedGame build(int root) {
      add(root, 0, 0, 0);
      CompiledGame compiled = draft.finish();
      return new RestrictedGame(compiled, List.of(inFinalOrder(0), inFinalOrder(1)));
    }

    /** The depth is in the whole game, and the level in the restricted one. */
    private void add(int node, int history, int depth, int level) {
      int actor = atlas.actor(node);
      if (actor == HistoryTree.TERMINAL) {
        draft.setLeaf(history, level, walk.payoff(node));
      } else if (draft.size() > mostHistories) {
        throw new FormRun.Outgrown();
      } else if (actor == HistoryTree.CHANCE) {
        addChance(node, history, depth, level);
      } else {
        Menu menu = menus.get(actor).at(atlas.infoset(node));
        if (menu == null || menu.actions.length == 1) {
          addChild(node, menus.get(actor).allowedAt(node, atlas)[0], history, depth + 1, level);
        } else {
          addDecision(node, menu, history, depth, level);
        }
      }
    }

    private void addChild(int node, int move, int history, int depth, int level) {
      long mark = walk.surveyor.mark();
      add(walk.child(node, move, depth), history, depth, level);
      walk.surveyor.release(mark);
    }

    private void addChance(int node, int history, int depth, int level) {
      int firstChild = draft.size();
      draft.setChance(history, atlas.moves(node), move -> atlas.probability(node, move));
      for (int move = 0; move < atlas.moves(node); move++) {
        if (atlas.probability(node, move) > 0) {
          addChild(node, move, firstChild + move, depth + 1, level + 1);
        } else {
          draft.setLeaf(firstChild + move, level + 1, 0);
        }
      }
    }

    private void addDecision(int node, Menu menu, int history, int depth, int level) {
      if (withLabels && menu.labels.isEmpty()) {
        menu.labels = InfosetLabels.actionsOf(walk.surveyor.stateOf(node));
      }
      int player = atlas.actor(node);
      int sequence = sequences[player];
      int firstChild = draft.size();
      int firstSequence = draft.setDecision(history, player, numberOf(menu, player));
      for (int place = 0; place < menu.actions.length; place++) {
        sequences[player] = firstSequence + place;
        addChild(node, menu.actions[place], firstChild + place, depth + 1, level + 1);
      }
      sequences[player] = sequence;
    }

    private int numberOf(Menu menu, int player) {
      List<Menu> known = drafted.get(player);
      if (menu.drafted >= known.size() || known.get(menu.drafted) != menu) {
        menu.drafted = draft.addInfoset(player, sequences[player], menu.actions.length);
        known.add(menu);
      }
      return menu.drafted;
    }

    private List<Menu> inFinalOrder(int player) {
      Menu[] ordered = new Menu[drafted.get(player).size()];
      drafted.get(player).forEach(menu -> ordered[draft.finalNumber(player, menu.drafted)] = menu);
      return List.of(ordered);
    }
  }
}
