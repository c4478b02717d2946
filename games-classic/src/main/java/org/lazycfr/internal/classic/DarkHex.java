package org.lazycfr.internal.classic;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Board;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/**
 * Hex on a {@link PhantomBoard}. Player 0 joins the top row to the bottom one, and player 1 the
 * first column to the last. A cell touches the four beside it, the one up and to the right, and the
 * one down and to the left.
 */
@AutoService(Game.class)
public final class DarkHex implements Game {
  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", 1, 8, "rows of the board").withDefault(3);
  private static final Parameter<Integer> COLS =
      Parameter.integer("cols", 1, 8, "columns of the board").withDefault(3);
  private static final int MOST_CELLS = 16;

  @Override
  public String name() {
    return "dark-hex";
  }

  @Override
  public String description() {
    return "Hex in which a player sees only its own tries";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ROWS, COLS, PhantomBoard.ABRUPT);
  }

  @Override
  public State root(Arguments arguments) {
    int rows = arguments.get(ROWS);
    int columns = arguments.get(COLS);
    if (rows * columns > MOST_CELLS) {
      throw new BadInputException(
          "dark-hex has at most %s cells, not %s by %s".formatted(MOST_CELLS, rows, columns));
    }
    int top = (1 << columns) - 1;
    int left = ((1 << (rows * columns)) - 1) / top;
    Edges edges =
        new Edges(columns, top, top << (columns * (rows - 1)), left, left << (columns - 1));
    return new PhantomBoard(rows, columns, arguments.get(PhantomBoard.ABRUPT), edges).root();
  }

  @Override
  public Optional<PayoffBounds> payoffBounds(Arguments arguments) {
    return Optional.of(PhantomBoard.PAYOFFS);
  }

  @Override
  public Optional<ToIntFunction<State>> fallback(Arguments arguments) {
    return Optional.of(decision -> 0);
  }

  @Override
  public Optional<Board> board(Arguments arguments, int player, List<String> moves) {
    PhantomPicture picture =
        new PhantomPicture(
            arguments.get(ROWS), arguments.get(COLS), true, arguments.get(PhantomBoard.ABRUPT));
    return Optional.of(
        picture.after(moves, player, player == 0 ? "join top to bottom" : "join left to right"));
  }

  /** The cells of each edge of the board. */
  private record Edges(int columns, int top, int bottom, int left, int right)
      implements PhantomBoard.Goal {
    @Override
    public boolean isMet(int player, int stones) {
      int joined = stones & (player == 0 ? top : left);
      for (int before = 0; joined != before; ) {
        before = joined;
        joined |= stones & neighbours(joined);
      }
      return (joined & (player == 0 ? bottom : right)) != 0;
    }

    private int neighbours(int cells) {
      int toTheRight = (cells & ~right) << 1;
      int toTheLeft = (cells & ~left) >> 1;
      return toTheRight
          | toTheLeft
          | ((cells | toTheRight) >> columns)
          | ((cells | toTheLeft) << columns);
    }
  }
}
