package org.lazycfr.internal.ranges;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.GivenProbabilities;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.typed.Names;

/**
 * Finds what locks mean in a range game. A key may start with a range, and {@code *} is any hand or
 * any dealt card. Where keys overlap, the one that names fewer infosets wins.
 */
public final class LockedLines {
  private static final String ANY = "*";

  /** A public state, with the moves that lead to it and the bits of the cards that they dealt. */
  private record Reached(List<String> moves, PublicState state, long dealt) {
    Reached then(String move, PublicState next, long cards) {
      return new Reached(
          Stream.concat(moves.stream(), Stream.of(move)).toList(), next, dealt | cards);
    }
  }

  /** A key's probabilities at one public state. */
  @SuppressWarnings("ArrayRecordComponent") // Claims are never compared as a whole.
  private record Claim(Locks.Row row, long breadth, double[] mix) {}

  private final NamedGame game;
  private final CardTable table;
  private final Locks locks;
  private final List<Map<String, Hand>> byLabel;
  private final Map<List<String>, List<Reached>> reachedByMoves = new HashMap<>();
  private final Map<Long, List<Set<Long>>> handsByCardsDealt = new HashMap<>();
  private final Map<List<String>, Long2ObjectMap<Claim>> claims = new HashMap<>();

  public LockedLines(NamedGame game, CardTable table, Locks locks) {
    this.game = game;
    this.table = table;
    this.locks = locks;
    byLabel =
        table.handsBeside(0).stream()
            .<Map<String, Hand>>map(hands -> Maps.uniqueIndex(hands, Hand::label))
            .toList();
  }

  public RangeLocks resolve() {
    ListMultimap<List<?>, Locks.Row> byKey =
        Multimaps.index(
            locks.rows(),
            row -> List.of(row.player(), parts(row).stream().map(Names::tidy).toList()));
    List<Key> keys =
        Multimaps.asMap(byKey).values().stream()
            .map(this::match)
            .sorted(Comparator.comparingLong(Key::breadth))
            .toList();
    keys.forEach(this::claim);
    return new RangeLocks(
        Maps.transformValues(claims, byCards -> Maps.transformValues(byCards, Claim::mix)));
  }

  /** A key's rows, with the decisions and the hands that it names. */
  private record Key(
      List<Locks.Row> rows, List<Reached> decisions, List<Long> hands, long breadth) {}

  private Key match(List<Locks.Row> rows) {
    Locks.Row row = rows.get(0);
    List<String> parts = parts(row);
    List<Reached> decisions =
        follow(parts.subList(1, parts.size())).stream()
            .filter(reached -> reached.state().player() == row.player())
            .toList();
    if (decisions.isEmpty()) {
      throw unknownLine(row, parts);
    }
    List<Long> hands = hands(row, parts);
    long breadth =
        decisions.stream()
            .mapToLong(reached -> possible(hands, row.player(), reached).count())
            .sum();
    if (breadth == 0) {
      throw unknownHand(row, parts, "the player holds no such hand there");
    }
    return new Key(rows, decisions, hands, breadth);
  }

  /** Locks the key's hands, except where a narrower key, which comes earlier, has locked them. */
  private void claim(Key key) {
    Locks.Row row = key.rows().get(0);
    for (Reached reached : key.decisions()) {
      Claim claim =
          new Claim(
              row,
              key.breadth(),
              locks.mix(
                  new LabelledInfoset(row.player(), 0, row.key(), reached.state().labels()),
                  key.rows()));
      Long2ObjectMap<Claim> here =
          claims.computeIfAbsent(reached.moves(), moves -> new Long2ObjectOpenHashMap<>());
      possible(key.hands(), row.player(), reached)
          .forEach(
              cards -> {
                Claim earlier = here.putIfAbsent(cards, claim);
                if (earlier != null
                    && earlier.breadth() == claim.breadth()
                    && !Arrays.equals(earlier.mix(), claim.mix())) {
                  throw locks.error(
                      row,
                      "'%s' and '%s' lock the same hand differently, and neither is the narrower"
                          .formatted(earlier.row().key(), row.key()));
                }
              });
    }
  }

  private static List<String> parts(Locks.Row row) {
    return Splitter.on(CardTable.SEPARATOR).splitToList(row.key());
  }

  private List<Reached> follow(List<String> moves) {
    List<Reached> found = reachedByMoves.get(moves);
    if (found == null) {
      found = List.of(new Reached(List.of(), table.root(), 0));
      for (String move : moves) {
        found = found.stream().flatMap(reached -> after(reached, move)).toList();
      }
      reachedByMoves.put(moves, found);
    }
    return found;
  }

  private Stream<Reached> after(Reached reached, String written) {
    PublicState state = reached.state();
    if (state.kind() != PublicState.Kind.DEAL) {
      return GivenProbabilities.find(
              text -> Optional.of(text).filter(state.labels()::contains), written)
          .stream()
          .map(label -> reached.then(label, state.next(state.labels().indexOf(label)), 0));
    }
    boolean isAny = Names.tidy(written).equals(ANY) && !table.deck().contains(ANY);
    long named =
        GivenProbabilities.find(
                text -> Optional.of(table.cardsIn(text)).filter(cards -> cards != 0), written)
            .orElse(0L);
    return table.deals(state.cardsDealt(), reached.dealt()).stream()
        .filter(cards -> isAny || cards == named)
        .map(cards -> reached.then(table.labelOf(cards), state.afterDeal(cards), cards));
  }

  private List<String> options(Reached reached) {
    if (reached.state().kind() != PublicState.Kind.DEAL) {
      return reached.state().labels();
    }
    return table.deals(reached.state().cardsDealt(), reached.dealt()).stream()
        .map(table::labelOf)
        .toList();
  }

  /** The cards of the hands that a key starts with. */
  private List<Long> hands(Locks.Row row, List<String> parts) {
    Map<String, Hand> own = byLabel.get(row.player());
    String text =
        GivenProbabilities.find(label -> Optional.of(label).filter(own::containsKey), parts.get(0))
            .orElse(Names.tidy(parts.get(0)));
    Hand one = own.get(text);
    if (one != null) {
      return List.of(one.mask());
    }
    if (text.equals(ANY)) {
      return own.values().stream().map(Hand::mask).toList();
    }
    List<Hand> range;
    try {
      range = ((RangeGame) game.plugin()).handsIn(text, game.arguments());
    } catch (BadInputException e) {
      throw unknownHand(row, parts, String.valueOf(e.getMessage()));
    }
    if (range.stream().anyMatch(hand -> hand.weight() != 1)) {
      throw locks.error(
          row,
          "the range '"
              + text
              + "' has weights, but a lock takes whole hands. Mix by the probabilities.");
    }
    return range.stream().map(Hand::mask).toList();
  }

  private LongStream possible(List<Long> hands, int player, Reached reached) {
    Set<Long> held =
        handsByCardsDealt
            .computeIfAbsent(
                reached.dealt(),
                dealt ->
                    table.handsBeside(dealt).stream()
                        .map(side -> side.stream().map(Hand::mask).collect(Collectors.toSet()))
                        .toList())
            .get(player);
    return hands.stream().filter(held::contains).mapToLong(cards -> cards);
  }

  private BadInputException unknownHand(Locks.Row row, List<String> parts, String reason) {
    Reached reached = follow(parts.subList(1, parts.size())).get(0);
    List<String> labels =
        table.handsBeside(reached.dealt()).get(row.player()).stream().map(Hand::label).toList();
    return locks.unmatched(
        row, reason, Names.nearest(parts.get(0), labels).map(hand -> key(hand, reached)));
  }

  /**
   * The nearest key takes the nearest move at each step, and ends at a decision of the player's.
   */
  private BadInputException unknownLine(Locks.Row row, List<String> parts) {
    Reached reached = follow(List.of()).get(0);
    Optional<Reached> own =
        Optional.of(reached).filter(root -> root.state().player() == row.player());
    String reason = "";
    for (String move : parts.subList(1, parts.size())) {
      List<String> options = options(reached);
      Optional<Reached> next = after(reached, move).findFirst();
      if (next.isEmpty() && reason.isEmpty()) {
        reason =
            options.isEmpty()
                ? "the game has ended before '" + move + "'"
                : "'" + move + "' is not among " + String.join(", ", options);
      }
      if (options.isEmpty()) {
        break;
      }
      reached =
          next.isPresent()
              ? next.get()
              : after(reached, Names.nearest(move, options).orElse(options.get(0)))
                  .findFirst()
                  .orElseThrow();
      own = reached.state().player() == row.player() ? Optional.of(reached) : own;
    }
    if (reason.isEmpty()) {
      reason =
          switch (reached.state().kind()) {
            case DECISION -> "player " + reached.state().player() + " acts there";
            case DEAL -> "a card is dealt there";
            case FOLD, SHOWDOWN -> "the game ends there";
          };
    }
    return locks.unmatched(row, reason, own.map(nearest -> key(parts.get(0), nearest)));
  }

  private static String key(String hand, Reached reached) {
    return Stream.concat(Stream.of(hand), reached.moves().stream())
        .collect(Collectors.joining(String.valueOf(CardTable.SEPARATOR)));
  }
}
