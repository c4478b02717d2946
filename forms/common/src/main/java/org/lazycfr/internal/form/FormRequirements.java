package org.lazycfr.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lazycfr.api.Game;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;

/**
 * What a run asks of its form.
 *
 * @param solver empty while it is still to be chosen
 * @param policies the segmentation policy, if there is one, and those that it wraps
 * @param asker the name of a plugin that has a member of the given type injected, if there is one
 */
public record FormRequirements(
    Game game,
    boolean locks,
    boolean exact,
    RecordingPlan recording,
    String solverName,
    Optional<Solver> solver,
    List<SegmentationPolicy> policies,
    Function<Class<?>, Optional<String>> asker) {

  /** Says which plugin must be given an object of this type, if one must. */
  public Optional<String> needFor(Class<?> type) {
    return asker.apply(type).map(name -> name + " asks for the " + type.getSimpleName());
  }
}
