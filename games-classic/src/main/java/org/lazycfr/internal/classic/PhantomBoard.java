package org.lazycfr.internal.classic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/**
 * A game of placing stones in which a player sees only its own tries. Trying a cell that the other
 * holds reveals that. The player then tries again or, if the game is abrupt, loses the turn. A win
 * is worth 1, and a full board without one is a draw.
 *
 * <p>A decision offers the most promising cell first, and that one is the games' fallback.
 */
final class PhantomBoard {
  static final Parameter<Boolean> ABRUPT =
      Parameter.flag("abrupt", "whether trying a taken cell loses the turn").withDefault(false);

  static final PayoffBounds PAYOFFS = new PayoffBounds(-1, 1);

  private static final List<State> WINS = List.of(State.terminal(1), State.terminal(-1));
  private static final State DRAW = State.terminal(0);

  /** A way to win counts so much less for each further stone that it needs. */
  private static final double FURTHER_STONE = 0.3;

  /** What it is worth to spoil one of the other's ways to win, against having one. */
  private static final double SPOILING = 0.7;

  /**
   * Says whether a player has won with its stones. Cell (row, column) is bit row × columns +
   * column.
   */
  interface Goal {
    boolean isMet(int player, int stones);
  }

  /** A cell, with what a try of it adds to the player's key. */
  private record Cell(int bit, String name, String placed, String taken) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * The sets of cells that a player knows to be its own and the other's, with the others in the
   * order of their promise.
   */
  @SuppressWarnings("ArrayRecordComponent") // It links the sights after each try, as they are met.
  private record Sight(int own, int others, List<Cell> untried, @Nullable Sight[] next) {}

  /** A player's sight, with the order in which it came about. */
  private record View(Sight sight, String key) {}

  private final boolean abrupt;
  private final int full;
  private final List<Cell> cells = new ArrayList<>();
  private final BitSet[] winning = {new BitSet(), new BitSet()};

  /** The sights so far, by player and cells. Walks meet each sight millions of times. */
  private final Map<Long, Sight> sights = new ConcurrentHashMap<>();

  PhantomBoard(int rows, int columns, boolean abrupt, Goal goal) {
    this.abrupt = abrupt;
    full = (1 << (rows * columns)) - 1;
    for (int place = 0; place < rows * columns; place++) {
      String name = cellName(place / columns, place % columns);
      cells.add(new Cell(1 << place, name, " " + name, " " + name + "x"));
    }
    for (int stones = 0; stones <= full; stones++) {
      winning[0].set(stones, goal.isMet(0, stones));
      winning[1].set(stones, goal.isMet(1, stones));
    }
  }

  static String cellName(int row, int column) {
    return Character.toString('a' + column) + (row + 1);
  }

  State root() {
    return turn(0, new View(sight(0, 0, 0), "start"), new View(sight(1, 0, 0), "start"));
  }

  private State turn(int player, View own, View other) {
    return State.decision(
        player, own.key(), own.sight().untried(), cell -> tryCell(player, own, other, cell));
  }

  private State tryCell(int player, View own, View other, Cell cell) {
    if ((other.sight().own() & cell.bit()) != 0) {
      View wiser = after(player, own, cell, true);
      return abrupt ? turn(1 - player, other, wiser) : turn(player, wiser, other);
    }
    int stones = own.sight().own() | cell.bit();
    if (winning[player].get(stones)) {
      return WINS.get(player);
    }
    return (stones | other.sight().own()) == full
        ? DRAW
        : turn(1 - player, other, after(player, own, cell, false));
  }

  private View after(int player, View view, Cell cell, boolean wasTaken) {
    Sight before = view.sight();
    int slot = 2 * Integer.numberOfTrailingZeros(cell.bit()) + (wasTaken ? 1 : 0);
    Sight next = before.next()[slot];
    if (next == null) {
      next =
          sight(
              player,
              before.own() | (wasTaken ? 0 : cell.bit()),
              before.others() | (wasTaken ? cell.bit() : 0));
      before.next()[slot] = next;
    }
    String words = wasTaken ? cell.taken() : cell.placed();
    return new View(
        next, (before.own() | before.others()) == 0 ? words.strip() : view.key().concat(words));
  }

  private Sight sight(int player, int own, int others) {
    return sights.computeIfAbsent(
        (2L * own + player) * (full + 1) + others,
        key -> {
          int free = full & ~own & ~others;
          Map<Cell, Double> promise = new LinkedHashMap<>();
          for (Cell cell : cells) {
            if ((free & cell.bit()) != 0) {
              int rest = free & ~cell.bit();
              promise.put(
                  cell,
                  waysToWin(player, own | cell.bit(), rest)
                      + SPOILING * waysToWin(1 - player, others | cell.bit(), rest));
            }
          }
          List<Cell> untried =
              promise.keySet().stream()
                  .sorted(Comparator.comparing(promise::get, Comparator.reverseOrder()))
                  .toList();
          return new Sight(own, others, List.copyOf(untried), new Sight[2 * cells.size()]);
        });
  }

  /** The sets of free cells with which the stones would win, each counted less the larger it is. */
  private double waysToWin(int player, int stones, int free) {
    int[] bySize = new int[Integer.bitCount(free) + 1];
    int more = free;
    do {
      bySize[Integer.bitCount(more)] += winning[player].get(stones | more) ? 1 : 0;
      more = (more - 1) & free;
    } while (more != free);
    double ways = 0;
    for (int size = bySize.length - 1; size >= 0; size--) {
      ways = FURTHER_STONE * ways + bySize[size];
    }
    return ways;
  }
}
