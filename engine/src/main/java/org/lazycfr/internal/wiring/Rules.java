package org.lazycfr.internal.wiring;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.State;
import org.lazycfr.api.Storage;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;

/**
 * Makes one run's rules from its plugin objects. A rule and those that it wraps get their storage
 * side by side.
 */
@Singleton
public final class Rules {
  public static final int DEEPEST_WRAPPING = 20;

  private final Catalog catalog;
  private final Usage usage;
  private final PluginObjects objects;

  /** The layout of the outermost rule of each kind that is being created. */
  private final Map<Kind<?>, SharedStorage> layouts = new HashMap<>();

  /**
   * Policies' doubles for the whole run. A solver makes a rule for each player, and both get the
   * same.
   */
  private final Map<String, double[]> runStorage = new LinkedHashMap<>();

  /** The plugins whose {@code create} is under way, innermost first. */
  private final Deque<Configured<?>> creating = new ArrayDeque<>();

  @Inject
  Rules(Catalog catalog, Usage usage, PluginObjects objects) {
    this.catalog = catalog;
    this.usage = usage;
    this.objects = objects;
  }

  /** The run's own object of the plugin, with its members filled. */
  public <P extends Plugin> P plugin(Configured<P> chosen) {
    return objects.of(chosen.installed());
  }

  public synchronized RegretMinimizer.Rule minimizer(Configured<RegretMinimizer> chosen) {
    return laidOut(
        Kind.MINIMIZER,
        (layout, outermost) -> {
          RegretMinimizer.Rule rule = create(chosen, RegretMinimizer::create);
          if (rule.storage().perRun() > 0) {
            throw new BadInputException(
                chosen.installed().title()
                    + " declares storage for the whole run, which only a policy can have: minimizers run on several threads");
          }
          return outermost && layout.isEmpty()
              ? rule
              : new SharingMinimizer(rule, layout.add(rule.storage(), outermost));
        });
  }

  public synchronized SegmentationPolicy.Rule policy(Configured<SegmentationPolicy> chosen) {
    return laidOut(
        Kind.POLICY,
        (layout, outermost) -> {
          SegmentationPolicy.Rule rule = create(chosen, SegmentationPolicy::create);
          return needsSharing(rule.storage(), layout, outermost)
              ? new SharingPolicy(
                  rule,
                  forRun(chosen, rule.storage(), layout),
                  layout.add(rule.storage(), outermost))
              : rule;
        });
  }

  public synchronized RangePolicy.RangeRule rangeRule(Configured<SegmentationPolicy> chosen) {
    if (!(chosen.plugin() instanceof RangePolicy)) {
      throw new BadInputException(
          chosen.installed().title()
              + " has no range rule. Add --form histories, or 'form: histories' in a suite.");
    }
    return laidOut(
        Kind.POLICY,
        (layout, outermost) -> {
          RangePolicy.RangeRule rule =
              create(
                  chosen, (policy, arguments) -> ((RangePolicy) policy).createForRanges(arguments));
          return needsSharing(rule.storage(), layout, outermost)
              ? new SharingRangeRule(
                  rule,
                  forRun(chosen, rule.storage(), layout),
                  layout.add(rule.storage(), outermost))
              : rule;
        });
  }

  /**
   * Whether the policy's range rule, or one that it wraps, keeps numbers for the whole run. Only a
   * rule can tell, so this makes one.
   */
  public synchronized boolean rangeRuleStoresForRun(Configured<SegmentationPolicy> chosen) {
    rangeRule(chosen);
    return runStorage.values().stream().anyMatch(values -> values.length > 0);
  }

  private static boolean needsSharing(Storage storage, SharedStorage layout, boolean outermost) {
    return !outermost || !layout.isEmpty() || storage.perRun() > 0;
  }

  private double[] forRun(Configured<?> chosen, Storage storage, SharedStorage layout) {
    return runStorage.computeIfAbsent(
        layout.size() + " " + chosen.fullSpec(), key -> new double[storage.perRun()]);
  }

  public synchronized Averaging.Rule averaging(Configured<Averaging> chosen) {
    return create(chosen, Averaging::create);
  }

  /** Saves or restores what policies keep for the whole run. */
  public synchronized void transfer(Checkpoint checkpoint) {
    runStorage.values().forEach(values -> checkpoint.transfer(values, 0, values.length));
  }

  synchronized State root(Configured<Game> chosen) {
    return create(chosen, Game::root);
  }

  synchronized boolean isCreating(Installed<?> plugin) {
    return !creating.isEmpty() && plugin.equals(creating.element().installed());
  }

  /** Whether the plugin that is being created has told the engine what it wraps. */
  synchronized boolean wrapsOpenly() {
    return !creating.isEmpty()
        && creating.element().plugin() instanceof SegmentationPolicy policy
        && policy.wrapped(creating.element()).isPresent();
  }

  Catalog catalog() {
    return catalog;
  }

  public Usage usage() {
    return usage;
  }

  private <R> R laidOut(Kind<?> kind, BiFunction<SharedStorage, Boolean, R> maker) {
    boolean outermost = !layouts.containsKey(kind);
    try {
      return maker.apply(layouts.computeIfAbsent(kind, key -> new SharedStorage()), outermost);
    } finally {
      if (outermost) {
        layouts.remove(kind);
      }
    }
  }

  private <P extends Plugin, R> R create(
      Configured<P> chosen, BiFunction<P, Arguments, @Nullable R> maker) {
    P plugin = plugin(chosen);
    creating.push(chosen);
    try {
      if (creating.size() > DEEPEST_WRAPPING) {
        throw new BadInputException(
            chosen.installed().title()
                + " wraps itself, or is wrapped more than "
                + DEEPEST_WRAPPING
                + " times");
      }
      R made = maker.apply(plugin, chosen);
      if (made == null) {
        throw new BadInputException(chosen.installed().title() + " creates null");
      }
      return made;
    } finally {
      creating.pop();
    }
  }
}
