package org.lazycfr.internal.tuning;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.WorkUnit;

/**
 * One choice of values, and how it did on the tuning games.
 *
 * @param values the value of each span, by column
 * @param score the geometric mean of its work to the target
 * @param spent what each run had used when it ended, in the terms of the limit that cuts others
 *     short
 */
public record Trial(
    Map<String, Double> values, Status status, double score, List<Double> spent, String error) {
  /** From the best to the worst. */
  public enum Status {
    REACHED,
    /** A run was stopped short of the target, so the score is an estimate. */
    CUT,
    FAILED
  }

  /** An estimate never beats a score that was measured. */
  static final Comparator<Trial> BEST_FIRST =
      Comparator.comparing(Trial::status).thenComparingDouble(Trial::score);

  static Trial of(Map<String, Double> values, List<Tables.Row> runs, WorkUnit by) {
    Optional<RunRecord> failed =
        runs.stream()
            .map(Tables.Row::record)
            .filter(record -> record.curve().isEmpty())
            .findFirst();
    if (failed.isPresent()) {
      String error =
          failed.get().error().isEmpty() ? failed.get().caveat().orElse("") : failed.get().error();
      return new Trial(values, Status.FAILED, Double.POSITIVE_INFINITY, List.of(), error);
    }
    double logarithms = 0;
    boolean isCut = false;
    for (Tables.Row run : runs) {
      double target = Objects.requireNonNull(run.task().spec().limits().target());
      Curve curve = Curve.of(run.record().curve(), by);
      double work = curve.reaches(target);
      if (Double.isInfinite(work)) {
        // As if NashConv went on falling in inverse proportion to the work.
        work = curve.works().last() * curve.last() / target;
        isCut = true;
      }
      logarithms += Math.log(Math.max(work, Double.MIN_NORMAL));
    }
    List<Double> spent =
        runs.stream()
            .map(
                run ->
                    by.at(run.record().last())
                        + (by == WorkUnit.SECONDS ? run.record().evalSeconds() : 0))
            .toList();
    return new Trial(
        values, isCut ? Status.CUT : Status.REACHED, Math.exp(logarithms / runs.size()), spent, "");
  }

  /** The values as they are written in a spec. */
  public Map<String, String> texts() {
    return ImmutableMap.copyOf(Maps.transformValues(values, Spec::format));
  }
}
