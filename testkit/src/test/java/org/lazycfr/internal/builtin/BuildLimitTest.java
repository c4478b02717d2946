package org.lazycfr.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.GameSize;
import org.lazycfr.internal.run.AutoSolver;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.RunSpec;

/** The decision to build a game, against the built-in games and solvers. */
class BuildLimitTest {
  /** A small Liar's Dice that claims the given size. */
  private record Claiming(double histories) implements Game {
    @Override
    public String name() {
      return "claiming";
    }

    @Override
    public String description() {
      return "A test game";
    }

    @Override
    public double historiesAtLeast(Arguments arguments) {
      return histories;
    }

    @Override
    public State root(Arguments arguments) {
      return Runs.game(Runs.CATALOG.game("liars-dice(sides=3)")).root();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"liars-dice(sides=3)", "goofspiel", "dark-hex(rows=2)"})
  void noGameOrSolverNeedsLessThanTheDecisionAssumes(String game) {
    FlatGame built = Runs.game(Runs.CATALOG.game(game));
    HistoryTree tree = built.histories();
    GameSize size = new GameSize(tree.size(), tree.terminals(), built.payoffs().entries(), true);
    assertThat((double) built.bytes()).isGreaterThanOrEqualTo(size.leastBytes());
    for (String solver : List.of("cfr", "lazy-cfr", "rbp-cfr+")) {
      RunSpec spec = Runs.spec(Runs.CATALOG, "game=" + game + " solver=" + solver);
      assertThat((double) new Engine().estimateBytes(spec, built))
          .isGreaterThanOrEqualTo(BuildLimit.leastSolverBytes(size));
    }
  }

  /** At 24 bytes for each history, the heap holds the game, but no solver beside it. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "dcfr", "lazy-dcfr"})
  void aGameThatLeavesItsSolverNoRoomIsNeverCompiled(String solver) {
    RunSpec spec =
        Runs.spec(
            Runs.CATALOG.with(new Claiming(HeapGuard.capacity() / 24.0)),
            "game=claiming solver=" + solver);
    List<Form> compiled = new ArrayList<>();
    AutoSolver.prepare(
        new Engine(),
        spec,
        form -> {
          compiled.add(form);
          return Engine.compile(spec.game(), spec.locks(), Forms.GROWING, CompileListener.SILENT);
        },
        1);
    assertThat(compiled).containsExactly(Forms.GROWING);
    assertThat(BuildLimit.buildsMoreThan(spec, 0)).isFalse();
  }
}
