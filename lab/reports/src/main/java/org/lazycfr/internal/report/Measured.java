package org.lazycfr.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lazycfr.internal.report.Results.Series;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.FileNames;

/**
 * Items whose work can be compared. Each form counts nodes in its own way, so every chart of work
 * is made from one of these.
 *
 * @param form what sets the items apart in a name or a title, or empty
 */
record Measured<T>(WorkUnit work, String form, List<T> items) {
  /** One group for seconds or rounds, and otherwise one for each form. */
  static <T> List<Measured<T>> split(WorkUnit work, List<T> items, Function<T, Series> series) {
    List<T> measured = items.stream().filter(item -> series.apply(item).hasData()).toList();
    Map<String, List<T>> forms =
        Results.grouped(
            measured, item -> work.dependsOnForm() ? series.apply(item).form() : Results.HISTORIES);
    boolean plain = forms.keySet().equals(Set.of(Results.HISTORIES));
    return forms.entrySet().stream()
        .map(form -> new Measured<>(work, plain ? "" : form.getKey(), form.getValue()))
        .toList();
  }

  /** Its part of a file name. That of histories stays the same whatever else there is. */
  String name() {
    return work.key() + suffix();
  }

  /** What a file name has for the form. */
  String suffix() {
    return form.isEmpty() || form.equals(Results.HISTORIES) ? "" : "-" + FileNames.slug(form);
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
