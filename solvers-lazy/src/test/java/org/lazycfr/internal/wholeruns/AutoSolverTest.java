package org.lazycfr.internal.wholeruns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Preset;
import org.lazycfr.api.SolverPreset;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Progress;
import org.lazycfr.engine.Solution;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.run.AutoSolver;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;

/** The solver that is chosen when the user names none. */
class AutoSolverTest {
  private static PreparedRun prepare(String settings) {
    RunSpec spec =
        RunRequest.parse(
                Splitter.on(' ').withKeyValueSeparator(Splitter.on('=').limit(2)).split(settings))
            .spec(Runs.CATALOG);
    return AutoSolver.prepare(
        new Engine(),
        spec,
        form -> Engine.compile(spec.game(), Locks.NONE, form, CompileListener.SILENT),
        1);
  }

  private static CurvePoint solve(PreparedRun prepared) {
    try (Run run = prepared.start(new Engine(), 1)) {
      return run.solve(RunObserver.NONE).last();
    }
  }

  private static String solverOf(PreparedRun prepared) {
    return prepared.spec().method().shortSpec().toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kuhn target=0.01; wary-cfr; ''",
        "liars-dice target=1; wary-cfr; ''",
        "leduc-8 target=0.1; lazy-pdcfr+; ''",
        "leduc-8 target=30; lazy-pdcfr+; ''",
        "holdem(oop=QQ+,ip=JJ+); dcfr; averaging=3 form=compact",
        "holdem(oop=QQ+,ip=JJ+) form=ranges; dcfr; averaging=3",
        "holdem(oop=QQ+,ip=JJ+,bets=) form=histories; wary-cfr; ''",
        "holdem(oop=AA,ip=KK,bets=) target=1e-6; dcfr; averaging=3 form=ranges"
      })
  void givesTheBitsOfTheSolverThatItNames(String game, String solver, String settings) {
    PreparedRun chosen = prepare("game=" + game);
    PreparedRun named = prepare(("game=" + game + " solver=" + solver + " " + settings).strip());
    assertThat(solverOf(chosen)).isEqualTo(solver);
    assertThat(chosen.game().form()).isEqualTo(named.game().form());
    assertThat(solve(chosen))
        .usingRecursiveComparison()
        .comparingOnlyFields("round", "nodesTouched", "nashConv")
        .isEqualTo(solve(named));
    assertThat(chosen.spec().method().policies())
        .map(policy -> policy.installed().name())
        .isEqualTo(solver.startsWith("lazy") ? List.of("thrifty") : List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rounds=3",
        "max_nodes=99",
        "averaging=1",
        "minimizer=rm+",
        "segmentation=always",
        "updates=alternating",
        "profile=true",
        "diagnostics=true"
      })
  void aSettingOfTheMethodKeepsTheOldDefault(String setting) {
    assertThat(solverOf(prepare("game=kuhn target=0.1 " + setting))).isEqualTo("lazy-dcfr");
  }

  @Test
  void canBeAskedForByNameButNotAdjusted() {
    assertThat(solverOf(prepare("game=kuhn solver=auto rounds=3"))).isEqualTo("wary-cfr");
    assertThatThrownBy(() -> prepare("game=kuhn solver=auto averaging=2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("auto chooses the whole method");
    assertThatThrownBy(() -> prepare("game=kuhn form=compact"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a range game");
  }

  @Test
  void aDeepGameThatIsPlayedEverywhereFailsTheTrial() {
    assertThat(prepare("game=leduc(ranks=2,max_raises=3)").reason())
        .contains(
            "chose wary-cfr --minimizer 'wary(until=100000)', since a lazy trial touched too much");
  }

  @Test
  void theLibraryHearsOfTheTrialsEvaluationsToo() {
    List<Progress> heard = new ArrayList<>();
    Solution solution = LazyCfr.game("leduc-8").target(0.1).onProgress(heard::add).solve();
    assertThat(heard)
        .map(Progress::round)
        .isEqualTo(solution.curve().stream().map(Progress::round).toList());
    assertThat(solution.nashConv()).isEqualTo(solve(prepare("game=leduc-8 target=0.1")).nashConv());
  }

  @Test
  void itChoosesTheBuiltInPresetThoughAUsersHasItsName() {
    record Idle(String name, String description, String base) implements SolverPreset {
      @Override
      public Preset adjust(Preset preset) {
        return preset.withSegmentation("periodic(every=1000000)");
      }
    }
    Solution solution =
        LazyCfr.game("kuhn")
            .with(new Idle("wary-cfr", "Never learns", "lazy-dcfr"))
            .maxTime(Duration.ofSeconds(5))
            .solve();
    assertThat(solution.curve())
        .extracting(Progress::nashConv)
        .isEqualTo(LazyCfr.game("kuhn").solve().curve().stream().map(Progress::nashConv).toList());
  }
}
