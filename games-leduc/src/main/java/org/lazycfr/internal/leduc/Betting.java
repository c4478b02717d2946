package org.lazycfr.internal.leduc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The legal moves. Their lists are made once, because a large game asks for them millions of times.
 */
final class Betting {
  /** What a player does. */
  enum Type {
    FOLD,
    CALL,
    RAISE
  }

  /**
   * A move.
   *
   * @param increase how far a raise goes above the opponent's total
   * @param code the move's short form in an infoset's key
   */
  record Move(Type type, int increase, String label, String code) {
    @Override
    public String toString() {
      return label;
    }
  }

  private static final Move FOLD = new Move(Type.FOLD, 0, "fold", "f");
  private static final Move CHECK = new Move(Type.CALL, 0, "check", "c");
  private static final Move CALL = new Move(Type.CALL, 0, "call", "c");

  private final int maxRaises;
  private final int cap;

  /** Amounts are counted in parts of a chip, so that they are whole. The ante is one chip. */
  private final int partsOfChip;

  /** With a cap, the moves by the highest total so far. Without one, the moves by round. */
  private final List<MoveLists> moveLists;

  private final MoveLists noRaise = MoveLists.of(List.of());

  private record MoveLists(List<Move> unopposed, List<Move> facingBet) {
    static MoveLists of(List<Move> raises) {
      return new MoveLists(
          Stream.concat(Stream.of(CHECK), raises.stream()).toList(),
          Stream.concat(Stream.of(FOLD, CALL), raises.stream()).toList());
    }
  }

  private Betting(int maxRaises, int cap, int partsOfChip, List<MoveLists> moveLists) {
    this.partsOfChip = partsOfChip;
    this.maxRaises = maxRaises;
    this.cap = cap;
    this.moveLists = moveLists;
  }

  static Betting fixedRaises(int maxRaises, int firstRaise, int secondRaise) {
    return new Betting(
        maxRaises,
        0,
        1,
        IntStream.of(firstRaise, secondRaise)
            .mapToObj(size -> MoveLists.of(List.of(new Move(Type.RAISE, size, "raise", "r"))))
            .toList());
  }

  static Betting anyRaise(int maxRaises, int cap) {
    List<MoveLists> moveLists = new ArrayList<>();
    for (int total = 0; total <= cap; total++) {
      List<Move> raises = new ArrayList<>();
      for (int to = total + 1; to <= cap; to++) {
        raises.add(new Move(Type.RAISE, to - total, "raise to " + to, "r" + to));
      }
      moveLists.add(MoveLists.of(raises));
    }
    return new Betting(maxRaises, cap, 1, moveLists);
  }

  /** A raise is of 0.5, 1, 2, 4 or 8 chips in the first round, and of twice that in the second. */
  static Betting fiveSizes() {
    List<MoveLists> moveLists = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      List<Move> raises = new ArrayList<>();
      for (int size = 0; size < 5; size++) {
        int halves = 1 << (size + round);
        String chips = halves == 1 ? "0.5" : Integer.toString(halves / 2);
        raises.add(new Move(Type.RAISE, halves, "raise " + chips, "r" + chips));
      }
      moveLists.add(MoveLists.of(raises));
    }
    return new Betting(2, 0, 2, moveLists);
  }

  int ante() {
    return partsOfChip;
  }

  double chips(int amount) {
    return (double) amount / partsOfChip;
  }

  /** The moves in round 0 or 1, after so many raises in it have brought the stake to this total. */
  List<Move> moves(int round, int raises, int total) {
    MoveLists lists = raises >= maxRaises ? noRaise : moveLists.get(cap == 0 ? round : total);
    return raises == 0 ? lists.unopposed() : lists.facingBet();
  }

  /** Whether a total leaves no chips to bet in the second round. */
  boolean isAllIn(int total) {
    return total == cap;
  }
}
