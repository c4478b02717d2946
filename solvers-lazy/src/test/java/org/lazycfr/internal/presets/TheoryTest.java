package org.lazycfr.internal.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.RunObserver;

/** The paper's theory, measured by the diagnostics. */
class TheoryTest {
  private static List<CurvePoint> curve(String settings) {
    return Runs.solve("diagnostics=true rounds=400 " + settings).curve();
  }

  @ParameterizedTest
  @CsvSource({
    "cfr, rm",
    "cfr, hedge",
    "cfr+, rm+",
    "lazy-cfr, rm",
    "lazy-cfr, hedge",
    "lazy-dcfr, rm",
    "lazy-dcfr, hedge"
  })
  void regretStaysUnderTheBound(String solver, String minimizer) {
    for (String game : List.of("kuhn", "leduc", "goofspiel")) {
      for (CurvePoint point :
          curve("game=" + game + " solver=" + solver + " minimizer=" + minimizer)) {
        assertThat(point.diagnostics().get("regret_0"))
            .isLessThanOrEqualTo(point.diagnostics().get("bound_0"));
        assertThat(point.diagnostics().get("regret_1"))
            .isLessThanOrEqualTo(point.diagnostics().get("bound_1"));
      }
    }
  }

  @Test
  void theBoundAfterOneRoundOfKuhnIsTheOneWorkedOutOnPaper() {
    // Against uniform play, each of player 1's six infosets has mass 1/6, and is reached whatever
    // that player does. Its two actions differ in value by 0.5, 0.5, 0.5 after a check, and 1, 1, 3
    // after a bet. Each adds (mass * difference)^2 / 2 / mass to eta, and the masses add up to 1.
    double eta = DoubleStream.of(0.5, 0.5, 0.5, 1, 1, 3).map(gap -> gap * gap / 12).sum();
    CurvePoint first = curve("game=kuhn solver=cfr updates=simultaneous").get(0);
    assertThat(first.diagnostics().get("bound_1")).isCloseTo(Math.sqrt(eta), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solver=dcfr", "solver=mccfr", "solver=cfr minimizer=hedge(eta=1)"})
  void noBoundIsClaimedWhereNoneIsProven(String settings) {
    assertThat(curve("game=kuhn " + settings).get(0).diagnostics())
        .containsKey("regret_0")
        .doesNotContainKey("bound_0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solver=cfr",
        "solver=lazy-cfr",
        "solver=lazy-dcfr",
        "solver=lazy-cfr segmentation=random"
      })
  void nashConvIsTheSumOfTheAverageRegrets(String settings) {
    for (CurvePoint point : curve("game=leduc updates=simultaneous averaging=0 " + settings)) {
      double regrets = point.diagnostics().get("regret_0") + point.diagnostics().get("regret_1");
      assertThat(regrets / point.round()).isCloseTo(point.nashConv(), within(1e-9));
      assertThat(point.diagnostics().get("updates_per_round") * point.round())
          .isCloseTo(point.infosetUpdates(), within(1e-6));
    }
  }

  @Test
  void diagnosticsChangeNoResult() {
    assertThat(Runs.solve("game=leduc rounds=400 diagnostics=true").last().nashConv())
        .isEqualTo(Runs.solve("game=leduc rounds=400").last().nashConv());
  }

  @ParameterizedTest
  @CsvSource({"1, simultaneous", "0.1, simultaneous", "3, alternating"})
  void noSegmentOutgrowsItsThresholdTimesItsDepth(double reach, String updates) {
    MassRecorder recorder = new MassRecorder();
    String settings = "game=leduc-5 solver=lazy-cfr diagnostics=true rounds=400 updates=" + updates;
    Runs.start(
            Runs.spec(
                Runs.CATALOG.with(recorder),
                settings + " segmentation=recorder(reach=" + reach + ")"),
            1)
        .solve(RunObserver.NONE);
    assertThat(recorder.largest.keySet()).contains(1, 2, 3);
    recorder.largest.forEach(
        (depth, mass) -> assertThat(mass).isBetween(0.0, 1 + reach * depth + 1e-9));

    double measured =
        Runs.solve(settings + " segmentation=threshold(reach=" + reach + ")")
            .last()
            .diagnostics()
            .get("max_segment_mass");
    int deepest = Collections.max(recorder.largest.keySet());
    assertThat(measured)
        .isBetween(Collections.max(recorder.largest.values()) - 1e-9, 1 + reach * deepest);
  }

  /** The threshold policy, noting the largest mass that it is shown at each depth. */
  private static final class MassRecorder implements SegmentationPolicy {
    private final SegmentationPolicy threshold =
        Runs.CATALOG.resolve(Kind.POLICY, "threshold").plugin();
    private final Map<Integer, Double> largest = new HashMap<>();

    @Override
    public String name() {
      return "recorder";
    }

    @Override
    public String description() {
      return "Records masses";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return threshold.parameters();
    }

    @Override
    public Rule create(Arguments arguments) {
      Rule rule = threshold.create(arguments);
      return infoset -> {
        largest.merge(infoset.depth(), infoset.waitingMass(), Math::max);
        return rule.due(infoset);
      };
    }
  }
}
