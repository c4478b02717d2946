package org.lazycfr.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.FileNames;

/**
 * Series, or points of a sweep, whose work can share a chart. Each form counts nodes in its own
 * way, so nodes of two forms never do.
 *
 * @param form what sets the items apart in a name or a title, or empty
 */
record ComparableRuns<T>(WorkUnit work, String form, List<T> items) {
  /** One group for seconds or rounds, and otherwise one for each form. */
  static <T> List<ComparableRuns<T>> split(
      WorkUnit work, List<T> items, Function<T, Series> series) {
    List<T> measured = items.stream().filter(item -> series.apply(item).hasData()).toList();
    Map<String, List<T>> forms =
        ReportData.grouped(
            measured,
            item -> work.dependsOnForm() ? series.apply(item).form() : ReportData.HISTORIES);
    boolean plain = forms.keySet().equals(Set.of(ReportData.HISTORIES));
    return forms.entrySet().stream()
        .map(form -> new ComparableRuns<>(work, plain ? "" : form.getKey(), form.getValue()))
        .toList();
  }

  /** The chart's part of a file name. History form adds no suffix, even beside other forms. */
  String name() {
    return work.key() + suffix();
  }

  /** The end of a file name, which names any form but histories. */
  String suffix() {
    return form.isEmpty() || form.equals(ReportData.HISTORIES) ? "" : "-" + FileNames.slug(form);
  }

  /** The axis of the work. Even a title of the user's says the form. */
  Chart.Axis axis(FigurePlan.Axis plan, String goal) {
    Chart.Axis axis = Chart.Axis.of(plan, work.title() + goal, true);
    return new Chart.Axis(qualify(axis.label()), axis.logarithmic(), axis.range());
  }

  String tab() {
    return qualify(work == WorkUnit.SECONDS ? "Seconds" : work.title());
  }

  String qualify(String words) {
    return form.isEmpty() ? words : words + " (" + form + ")";
  }
}
