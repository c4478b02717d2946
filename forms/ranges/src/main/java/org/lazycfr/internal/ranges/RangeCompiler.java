package org.lazycfr.internal.ranges;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.PayoffRules;

/** Walks a range game's public states once, checks them, and numbers its infosets and sequences. */
public final class RangeCompiler {
  static final int MAX_DEPTH = 500;
  private static final int MOST_DRAWS = 300_000;
  private static final int PROGRESS_STEP = 1 << 14;

  /**
   * A tree whose states have listed so many moves is sized up, so that a hopeless one need not fill
   * the heap first. Counting states would be too late where each has thousands of moves.
   */
  private static final int MOVES_BEFORE_ESTIMATE = 1 << 20;

  /** Shared, so that a walk finds it in the cache. */
  private static final RangeNode[] NO_CHILDREN = {};

  private final String name;
  private final CardTable table;
  private final LongConsumer progress;
  private final DealtBoard firstBoard;
  private final List<RangeNode> decisions = new ArrayList<>();
  private final Map<List<String>, List<String>> sharedLabels = new HashMap<>();
  private final Deque<String> path = new ArrayDeque<>();
  private final Set<DealtBoard> boards = new HashSet<>();
  private final BoardSelection built;
  private final RangeLocks locks;
  private final SortedMap<Integer, Map<Long, double[]>> locksByDecision = new TreeMap<>();

  // The sizes of the compiled tree, and of the whole game that it stands for.
  private final TreeSize size = new TreeSize();
  private final TreeSize wholeSize = new TreeSize();

  private long movesListed;

  private RangeCompiler(
      String name, CardTable table, BoardSelection built, RangeLocks locks, LongConsumer progress) {
    this.locks = locks;
    this.name = name;
    this.table = table;
    this.built = built;
    this.progress = progress;
    firstBoard =
        new DealtBoard(
            table,
            built == BoardSelection.DISTINCT
                ? Symmetries.usable(name, table, locks)
                : List.of(Permutation.identity(table.deck().size())));
  }

  /** Like {@link #compile}, and refuses a game whose leaves would be lost in rounding. */
  public static RangeTree compileToSolve(
      NamedGame game, BoardSelection built, Locks locks, LongConsumer progress) {
    return compile(game, built, locks, progress).requireResolvable(game.name());
  }

  /** Compiles a {@link RangeGame}, and now and then reports how many public states it has met. */
  public static RangeTree compile(
      NamedGame game, BoardSelection built, Locks locks, LongConsumer progress) {
    RangeGame rules = (RangeGame) game.plugin();
    return HeapGuard.guard(
        game.name(),
        () -> {
          long start = System.nanoTime();
          CardTable table = rules.table(game.arguments());
          if (table == null) {
            throw new BadInputException(game.name() + " gives null for its table");
          }
          RangeLocks lines =
              locks.isEmpty() ? RangeLocks.NONE : new LockedLines(game, table, locks).resolve();
          return new RangeCompiler(game.name(), table, built, lines, progress).build(start);
        });
  }

  private RangeTree build(long start) {
    RangeNode root = node(table.root(), firstBoard);
    firstBoard.finish();
    if (firstBoard.symmetries().size() > 1) {
      SymmetryCheck.misranked(firstBoard)
          .ifPresent(
              cards -> {
                throw new BadInputException(
                    name
                        + " declares a false symmetry: it changes the order of strengths on the board "
                        + cards.stream().map(table.deck()::get).toList());
              });
    }
    return new RangeTree(
        root, decisions, numberedLocks(), size, wholeSize, (System.nanoTime() - start) / 1e9);
  }

  private LockedHands[] numberedLocks() {
    LockedHands[] numbered =
        new LockedHands[locksByDecision.isEmpty() ? 0 : locksByDecision.lastKey() + 1];
    Arrays.fill(numbered, LockedHands.NONE);
    locksByDecision.forEach(
        (index, byCards) -> {
          RangeNode decision = decisions.get(index);
          numbered[index] = LockedHands.of(decision.hands(decision.player()), byCards);
        });
    return numbered;
  }

  private RangeNode node(@Nullable PublicState state, DealtBoard board) {
    if (state == null) {
      throw fault("a public state is null");
    }
    if (path.size() >= MAX_DEPTH) {
      throw fault(
          "the game never ends, or is deeper than the limit of " + MAX_DEPTH + " public moves");
    }
    return switch (state.kind()) {
      case DECISION -> decision(state, board);
      case DEAL -> deal(state, board);
      case FOLD, SHOWDOWN -> leaf(state, board);
    };
  }

  private RangeNode decision(PublicState state, DealtBoard board) {
    if (state.player() != 0 && state.player() != 1) {
      throw fault("players are numbered 0 and 1, but player " + state.player() + " moves");
    }
    RangeNode node = add(state, board, sharedLabels.computeIfAbsent(state.labels(), this::checked));
    decisions.add(node);
    if (!locks.lines().isEmpty()) {
      Optional.ofNullable(locks.lines().get(List.copyOf(path)))
          .ifPresent(byCards -> locksByDecision.put(node.index(), byCards));
    }
    for (int action = 0; action < node.moves(); action++) {
      addChild(node, action, state.next(action), board);
    }
    return node;
  }

  private RangeNode deal(PublicState state, DealtBoard board) {
    if (board.unseenCards() < state.cardsDealt()) {
      throw fault("no card is left to deal");
    }
    if (board.cardsToDeal() > 0 && board.cardsToDeal() != state.cardsDealt()) {
      throw fault(
          "this deal has %s cards, and another after the same board has %s"
              .formatted(state.cardsDealt(), board.cardsToDeal()));
    }
    if (LongMath.binomial(table.deck().size() - board.cards().size(), state.cardsDealt())
        > MOST_DRAWS) {
      throw fault("a deal has more than the limit of " + MOST_DRAWS + " outcomes");
    }
    List<DealtBoard> next = board.afterDeal(state.cardsDealt());
    List<String> cards = next.stream().map(each -> table.labelOf(each.lastCards())).toList();
    RangeNode node = add(state, board, sharedLabels.computeIfAbsent(cards, this::checked));
    for (int move = 0; move < node.moves(); move++) {
      addChild(node, move, state.afterDeal(next.get(move).lastCards()), next.get(move));
    }
    for (DealtBoard.Draw draw : board.draws()) {
      if (draw.cards() != draw.board().lastCards()
          && !SymmetryCheck.mirrors(
              state.afterDeal(draw.cards()), node.child(draw.move()), draw.symmetry())) {
        throw fault(
            "it declares a false symmetry: play after %s is unlike that after %s"
                .formatted(table.labelOf(draw.cards()), cards.get(draw.move())));
      }
    }
    return node;
  }

  private RangeNode leaf(PublicState state, DealtBoard board) {
    PayoffRules.fault(state.payoff())
        .ifPresent(
            problem -> {
              throw fault(problem);
            });
    if (state.kind() == PublicState.Kind.SHOWDOWN) {
      board.noteShowdown();
    }
    return add(state, board, List.of());
  }

  private RangeNode add(PublicState state, DealtBoard board, List<String> labels) {
    int player = Math.max(state.player(), 0);
    RangeNode node =
        new RangeNode(
            state.kind(),
            state.player(),
            state.payoff(),
            board,
            labels,
            labels.isEmpty() ? NO_CHILDREN : new RangeNode[labels.size()],
            decisions.size(),
            (int) size.infosets(player),
            (int) size.sequences(player));
    if (boards.add(board)) {
      size.addBoard(board);
    }
    size.add(state, board, labels.size(), path.size(), 1);
    wholeSize.add(state, board, labels.size(), path.size(), board.copies());
    boolean isEstimated = movesListed >= MOVES_BEFORE_ESTIMATE;
    movesListed += labels.size();
    if (!size.fits(built) || (!isEstimated && movesListed >= MOVES_BEFORE_ESTIMATE)) {
      TreeSizeEstimate estimate = new TreeSizeEstimate(name, built, table.root(), firstBoard);
      if (!size.fits(built) || estimate.isHopeless()) {
        throw estimate.refusal(size);
      }
    }
    if (size.states() % PROGRESS_STEP == 0) {
      progress.accept(size.states());
    }
    return node;
  }

  private void addChild(RangeNode node, int move, PublicState state, DealtBoard board) {
    path.addLast(node.labels().get(move));
    node.children()[move] = node(state, board);
    path.removeLast();
  }

  private List<String> checked(List<String> labels) {
    if (labels.isEmpty()) {
      throw fault("a decision has no action");
    }
    try {
      CardTable.checkLabels("a decision", labels);
    } catch (BadInputException e) {
      throw fault(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
    }
    return labels;
  }

  private BadInputException fault(String problem) {
    String where = path.stream().limit(30).collect(Collectors.joining(" > "));
    return new BadInputException(
        name + ": " + problem + ", at " + (path.isEmpty() ? "the root" : where));
  }
}
