package org.lazycfr.internal.classic;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Board;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/** Tic-tac-toe on a {@link PhantomBoard}. */
@AutoService(Game.class)
public final class PhantomTicTacToe implements Game {
  /** In octal, so that each digit is a row. */
  private static final List<Integer> LINES =
      List.of(0007, 0070, 0700, 0111, 0222, 0444, 0124, 0421);

  @Override
  public String name() {
    return "phantom-ttt";
  }

  @Override
  public String description() {
    return "Tic-tac-toe in which a player sees only its own tries";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PhantomBoard.ABRUPT);
  }

  @Override
  public State root(Arguments arguments) {
    return new PhantomBoard(
            3,
            3,
            arguments.get(PhantomBoard.ABRUPT),
            (player, stones) -> LINES.stream().anyMatch(line -> (stones & line) == line))
        .root();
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
    PhantomPicture picture = new PhantomPicture(3, 3, false, arguments.get(PhantomBoard.ABRUPT));
    return Optional.of(picture.after(moves, player, "get three in a row"));
  }
}
