package org.lazycfr.internal.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lazycfr.api.Board;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.UnsolvedPlay;
import org.lazycfr.internal.text.Json;

/** Some positions of a game, as the page's script reads them. Each comes after its parent. */
final class GameExcerpt {
  static final int LEFT_OUT = -1;

  /** A table of all flops would take minutes, and nobody would read it. */
  private static final int MOST_CARDS_VALUED = 200;

  /**
   * A position on the page.
   *
   * @param moves the place of the moves' labels in {@link Content#labels}
   * @param group the number of its infosets' group, or -1
   * @param next by move, the number of a place, or -1 if it is left out
   * @param cards at a range game's deal, what follows each card
   * @param stakes in poker, what each player has in the pot
   * @param board a place in {@link Content#boards}, or -1
   * @param moveNotes the place of the board's move notes in {@link Content#labels}
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Place(
      int actor,
      double reach,
      double payoff,
      boolean showdown,
      int moves,
      int group,
      DoubleArrayList probabilities,
      IntArrayList next,
      List<Card> cards,
      List<Double> stakes,
      int board,
      int moveNotes) {}

  /**
   * A row of the table at a deal.
   *
   * @param actions the place of the next actions' labels in {@link Content#labels}
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Card(double value, int actor, int actions, List<Double> shares) {}

  /**
   * What the page's script is given.
   *
   * @param leftOutReach the greatest reach of a position that is left out, or -1 if none is
   * @param leastWeight the share below which hands are left out
   */
  record Content(
      List<List<String>> labels,
      List<Place> places,
      List<InfosetGroup> groups,
      List<Board> boards,
      double leftOutReach,
      double leastWeight) {}

  private final Map<List<String>, Integer> labels = new LinkedHashMap<>();
  private final Map<Board, Integer> boards = new LinkedHashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final List<InfosetGroup> groups = new ArrayList<>();

  /** The number of each group, by player and by the key of the group's first infoset. */
  private final List<Map<String, Integer>> groupNumbers = List.of(new HashMap<>(), new HashMap<>());

  private final double leastWeight;
  private final ShownPosition.Shared shared;
  private long characters;

  /** A hand is left out below this share of a state's greatest weight. */
  GameExcerpt(double leastWeight, ShownPosition.Shared shared) {
    this.shared = shared;
    this.leastWeight = leastWeight;
  }

  /** About how long the excerpt's JSON is. */
  long characters() {
    return characters;
  }

  Place place(int number) {
    return places.get(number);
  }

  boolean has(LabelledInfoset infoset) {
    return groupNumbers.get(infoset.player()).containsKey(infoset.key());
  }

  /**
   * Adds a position with the leaves just after it, and returns its number.
   *
   * @param inFull whether it is to be looked at, and not only passed through
   */
  int add(ShownPosition shown, boolean inFull) {
    Position position = shown.position();
    int number = places.size();
    List<String> moves = position.moves();
    Optional<Board> board = inFull ? shared.details().boardAt(shown) : Optional.empty();
    Place place =
        new Place(
            position.actor(),
            PageRounding.reach(position.reach()),
            position.payoff(),
            position.isShowdown(),
            numberOf(moves),
            inFull ? groupOf(shown) : LEFT_OUT,
            new DoubleArrayList(moves.size()),
            new IntArrayList(moves.size()),
            new ArrayList<>(),
            shared.details().stakesAt(shown),
            board.map(this::numberOf).orElse(LEFT_OUT),
            numberOf(board.map(Board::moveNotes).orElse(List.of())));
    places.add(place);
    characters += 48 + 15L * moves.size();
    for (int move = 0; move < moves.size(); move++) {
      ShownPosition next = shown.after(move);
      Position child = next.position();
      place.probabilities().add(PageRounding.reach(child.probability()));
      place.next().add(child.actor() == HistoryTree.TERMINAL ? add(next, false) : LEFT_OUT);
      if (inFull && position.actor() == HistoryTree.CHANCE && moves.size() <= MOST_CARDS_VALUED) {
        child.outlook().ifPresent(outlook -> place.cards().add(card(next, outlook)));
      }
    }
    return number;
  }

  /** Adds an infoset that has no position here. */
  void add(InfosetValues appraised) {
    addGroup(
        "",
        List.of(new Position.Held(ShownPosition.withoutUnplayed(appraised), 1, Double.NaN)),
        List.of(),
        shared::isUnsolved);
  }

  Content content(double leftOutReach) {
    return new Content(
        List.copyOf(labels.keySet()),
        places,
        groups,
        List.copyOf(boards.keySet()),
        leftOutReach,
        leastWeight);
  }

  private Card card(ShownPosition shown, Position.Outlook outlook) {
    Position after = shown.position();
    characters += 20 + 8L * outlook.shares().size();
    return new Card(
        PageRounding.value(shown.valueOf(outlook)),
        after.actor(),
        numberOf(outlook.shares().isEmpty() ? List.of() : after.moves()),
        outlook.shares().stream().map(PageRounding::probability).toList());
  }

  /** The number of the position's group of infosets, which several histories may share. */
  private int groupOf(ShownPosition shown) {
    Position position = shown.position();
    List<Position.Held> held = shown.infosets();
    if (held.isEmpty()) {
      return LEFT_OUT;
    }
    Set<String> unsolved = shown.unsolvedKeys(held);
    return groupNumbers
        .get(position.actor())
        .computeIfAbsent(
            held.get(0).appraised().infoset().key(),
            key ->
                addGroup(
                    position.publicKey(),
                    heavy(held, Position.Held::weight),
                    heavy(position.waiting(), Position.Waiting::weight),
                    each -> unsolved.contains(each.infoset().key())));
  }

  private int addGroup(
      String suffix,
      List<Position.Held> held,
      List<Position.Waiting> waiting,
      UnsolvedPlay unsolved) {
    InfosetGroup group =
        InfosetGroup.of(
            suffix, numberOf(held.get(0).appraised().infoset().actions()), held, waiting, unsolved);
    characters += group.characters();
    groups.add(group);
    return groups.size() - 1;
  }

  private <T> List<T> heavy(List<T> hands, ToDoubleFunction<T> weight) {
    double least = leastWeight * hands.stream().mapToDouble(weight).max().orElse(0);
    return hands.stream().filter(hand -> weight.applyAsDouble(hand) >= least).toList();
  }

  private int numberOf(List<String> moves) {
    if (!labels.containsKey(moves)) {
      characters += moves.stream().mapToLong(label -> label.length() + 3).sum();
    }
    return labels.computeIfAbsent(moves, absent -> labels.size());
  }

  /** Without their move notes, many histories share a board. */
  private int numberOf(Board noted) {
    Board board =
        new Board(noted.rows(), noted.hexagonal(), noted.marks(), noted.caption(), List.of());
    if (!boards.containsKey(board)) {
      characters += Json.compact(board).length();
    }
    return boards.computeIfAbsent(board, absent -> boards.size());
  }
}
