package org.lazycfr.internal.classic;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;

/**
 * Liar's Dice with one die each. Bids rise by quantity, then by face, until a player calls the last
 * one a lie. The highest face is wild. The winner gets 1.
 */
@AutoService(Game.class)
public final class LiarsDice implements Game {
  private static final Parameter<Integer> SIDES =
      Parameter.integer("sides", 2, 20, "faces of a die").withDefault(6);

  @Override
  public String name() {
    return "liars-dice";
  }

  @Override
  public String description() {
    return "Liar's Dice with one die each and the highest face wild";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIDES);
  }

  @Override
  public double historiesAtLeast(Arguments arguments) {
    double sides = arguments.get(SIDES);
    // Any set of bids can be made, and all but the empty one can be challenged.
    return 1 + sides + sides * sides * (2 * Math.pow(2, 2 * sides) - 1);
  }

  @Override
  public State root(Arguments arguments) {
    int sides = arguments.get(SIDES);
    List<Integer> faces = IntStream.rangeClosed(1, sides).boxed().toList();
    List<Call> calls = new ArrayList<>();
    for (int quantity = 1; quantity <= 2; quantity++) {
      for (int face : faces) {
        calls.add(new Call(calls.size(), quantity, face, quantity + "x" + face));
      }
    }
    calls.add(new Call(calls.size(), 0, 0, "liar"));
    return State.chance(
        faces,
        first -> State.chance(faces, second -> new Roll(calls, sides, first, second).opening()));
  }

  /** A bid or, with quantity 0, the challenge, which ranks above all bids. */
  private record Call(int rank, int quantity, int face, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  private record Roll(List<Call> calls, int wild, int first, int second) {
    State opening() {
      return State.decision(
          0, known(0, ""), calls.subList(0, calls.size() - 1), bid -> reply(1, "", bid));
    }

    private State reply(int player, String earlier, Call bid) {
      String bids = earlier + " " + bid;
      return State.decision(
          player,
          known(player, bids),
          calls.subList(bid.rank + 1, calls.size()),
          call -> call.quantity == 0 ? challenge(player, bid) : reply(1 - player, bids, call));
    }

    private State challenge(int challenger, Call bid) {
      int winner =
          matches(first, bid) + matches(second, bid) >= bid.quantity ? 1 - challenger : challenger;
      return State.terminal(winner == 0 ? 1 : -1);
    }

    private int matches(int die, Call bid) {
      return die == bid.face || die == wild ? 1 : 0;
    }

    private String known(int player, String bids) {
      return "die " + (player == 0 ? first : second) + bids;
    }
  }
}
