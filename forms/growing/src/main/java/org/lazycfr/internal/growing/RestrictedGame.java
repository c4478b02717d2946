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
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.histories.FlatDraft;
import org.lazycfr.internal.histories.SequenceForm;

/**
 * The game with only the actions that both players' {@link Restriction}s allow. A decision with one
 * allowed action leaves no trace.
 *
 * @param allowedActions by player and by the number of the infoset
 */
record RestrictedGame(CompiledGame compiled, List<List<AllowedActions>> allowedActions)
    implements InfosetNames {
  /** Ample for the game, any built-in solver on it, and the allowed actions. */
  private static final int BYTES_PER_HISTORY = 250;

  /**
   * Walks the game as far as it is allowed.
   *
   * @throws FormRun.Outgrown if the heap could not hold its solver
   */
  static RestrictedGame of(
      int root, List<Restriction> restrictions, Walk walk, boolean withLabels) {
    return new Builder(restrictions, walk, withLabels).build(root);
  }

  static RestrictedGame empty() {
    FlatDraft draft = new FlatDraft(0);
    draft.setLeaf(0, 0, 0);
    return new RestrictedGame(draft.finish(), List.of(List.of(), List.of()));
  }

  @Override
  public String key(int player, int infoset) {
    return allowedActions.get(player).get(infoset).infoset.key;
  }

  @Override
  public String label(int player, int infoset, int action) {
    AllowedActions allowed = allowedActions.get(player).get(infoset);
    return allowed.labels.get(allowed.actions[action]);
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
    @Nullable MoveDistribution[] listed = strategy.byNumber();
    double[] weights = new double[tree.sequences()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      AllowedActions allowed = allowedActions.get(player).get(infoset);
      MoveDistribution known =
          allowed.infoset.number < listed.length ? listed[allowed.infoset.number] : null;
      MoveDistribution distribution =
          known == null ? MoveDistribution.only(allowed.actions[0]) : known;
      for (int place = 0; place < allowed.actions.length; place++) {
        weights[tree.firstSequence(infoset) + place] =
            distribution.probabilityOf(allowed.actions[place]);
      }
    }
    return toPlan(player, weights);
  }

  /**
   * What a plan plays at each infoset, without the sequences whose probability is under the floor.
   */
  List<MoveDistribution> sparse(int player, double[] plan, double floor) {
    InfosetTree tree = compiled.infosets(player);
    List<MoveDistribution> sparse = new ArrayList<>();
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      int likeliest = SequenceForm.bestSequence(tree, infoset, plan);
      int[] actions = allowedActions.get(player).get(infoset).actions;
      double[] weights = new double[actions.length];
      Arrays.setAll(weights, place -> plan[first + place] >= floor ? plan[first + place] : 0);
      sparse.add(
          plan[likeliest] >= floor
              ? MoveDistribution.of(actions, weights)
              : MoveDistribution.only(actions[likeliest - first]));
    }
    return sparse;
  }

  private static final class Builder {
    private final List<Restriction> restrictions;
    private final Walk walk;
    private final boolean withLabels;
    private final HistoryCache cache;
    private final FlatDraft draft = new FlatDraft(0);
    private final List<List<AllowedActions>> drafted =
        List.of(new ArrayList<>(), new ArrayList<>());
    private final long mostHistories = Math.min(HeapGuard.capacity() / BYTES_PER_HISTORY, 1 << 29);

    /** Each player's last sequence on the path in hand. */
    private final int[] sequences = new int[2];

    Builder(List<Restriction> restrictions, Walk walk, boolean withLabels) {
      this.withLabels = withLabels;
      this.restrictions = restrictions;
      this.walk = walk;
      cache = walk.cache;
    }

    RestrictedGame build(int root) {
      add(root, 0, 0, 0);
      CompiledGame compiled = draft.finish();
      return new RestrictedGame(compiled, List.of(inFinalOrder(0), inFinalOrder(1)));
    }

    /** The depth is in the whole game, and the level in the restricted one. */
    private void add(int node, int history, int depth, int level) {
      int actor = cache.actor(node);
      if (actor == HistoryTree.TERMINAL) {
        draft.setLeaf(history, level, walk.payoff(node));
      } else if (draft.size() > mostHistories) {
        throw new FormRun.Outgrown();
      } else if (actor == HistoryTree.CHANCE) {
        addChance(node, history, depth, level);
      } else {
        AllowedActions allowed = restrictions.get(actor).at(cache.infoset(node));
        if (allowed == null || allowed.actions.length == 1) {
          addChild(
              node, restrictions.get(actor).allowedAt(node, cache)[0], history, depth + 1, level);
        } else {
          addDecision(node, allowed, history, depth, level);
        }
      }
    }

    private void addChild(int node, int move, int history, int depth, int level) {
      int mark = walk.writer.mark();
      add(walk.child(node, move, depth), history, depth, level);
      walk.writer.release(mark);
    }

    private void addChance(int node, int history, int depth, int level) {
      int firstChild = draft.size();
      draft.setChance(history, cache.moves(node), move -> cache.probability(node, move));
      for (int move = 0; move < cache.moves(node); move++) {
        if (cache.probability(node, move) > 0) {
          addChild(node, move, firstChild + move, depth + 1, level + 1);
        } else {
          draft.setLeaf(firstChild + move, level + 1, 0);
        }
      }
    }

    private void addDecision(int node, AllowedActions allowed, int history, int depth, int level) {
      if (withLabels && allowed.labels.isEmpty()) {
        allowed.labels = LabelledInfoset.actionsOf(walk.writer.stateOf(node));
      }
      int player = cache.actor(node);
      int sequence = sequences[player];
      int firstChild = draft.size();
      int firstSequence = draft.setDecision(history, player, numberOf(allowed, player));
      for (int place = 0; place < allowed.actions.length; place++) {
        sequences[player] = firstSequence + place;
        addChild(node, allowed.actions[place], firstChild + place, depth + 1, level + 1);
      }
      sequences[player] = sequence;
    }

    private int numberOf(AllowedActions allowed, int player) {
      List<AllowedActions> known = drafted.get(player);
      if (allowed.draftNumber >= known.size() || known.get(allowed.draftNumber) != allowed) {
        allowed.draftNumber = draft.addInfoset(player, sequences[player], allowed.actions.length);
        known.add(allowed);
      }
      return allowed.draftNumber;
    }

    private List<AllowedActions> inFinalOrder(int player) {
      AllowedActions[] ordered = new AllowedActions[drafted.get(player).size()];
      drafted
          .get(player)
          .forEach(allowed -> ordered[draft.finalNumber(player, allowed.draftNumber)] = allowed);
      return List.of(ordered);
    }
  }
}
