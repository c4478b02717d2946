package org.lazycfr.internal.formula;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Infoset;

/**
 * What the class that is generated for a rule extends. A run has an object of it for each thread.
 */
abstract class CompiledRule {
  /** What a rule is made from. */
  record Parts(RuleDefinition definition, List<Term> cached, DoubleList arguments) {}

  final RuleDefinition definition;
  final double[] arguments;
  final ClockCache[] caches;

  CompiledRule(Parts parts) {
    definition = parts.definition();
    arguments = parts.arguments().toDoubleArray();
    caches = new ClockCache[parts.cached().size()];
    Arrays.setAll(caches, number -> new ClockCache(this, number, parts.cached().get(number)));
  }

  /** Works out the {@link Term.Cached} with this number. */
  double byClock(int number, double updates, double round) {
    return Double.NaN;
  }

  final double cached(Infoset infoset, int number) {
    ClockCache cache = caches[number];
    return cache.at(cache.readsUpdates ? infoset.updates() : 0, infoset.round());
  }
}
