package org.lazycfr.internal.wiring;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Round;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.State;
import org.lazycfr.api.Storage;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;

/**
 * Makes one run's rules from its plugin objects. A rule and those that it wraps get their storage
 * side by side.
 */
@Singleton
public final class RuleFactory {
  public static final int DEEPEST_WRAPPING = 20;

  private final Catalog catalog;
  private final PluginUsage usage;
  private final PluginObjects objects;
  private final Provider<InfosetNames> names;

  /** The layout of the outermost rule of each kind that is being created. */
  private final Map<Kind<?>, StorageLayout> layouts = new HashMap<>();

  /** By a rule's spec and its place among those that wrap each other. */
  private final Map<String, RunStorage> runStorage = new LinkedHashMap<>();

  /** The values of {@link #runStorage}, to go through in every round without allocating. */
  private RunStorage[] roundListeners = {};

  /** The plugins whose {@code create} is under way, innermost first. */
  private final Deque<Configured<?>> creating = new ArrayDeque<>();

  private boolean allRulesAllowThreads = true;

  @Inject
  RuleFactory(
      Catalog catalog, PluginUsage usage, PluginObjects objects, Provider<InfosetNames> names) {
    this.names = names;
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
        chosen,
        RegretMinimizer::create,
        (rule, slots) -> {
          if (rule.storage().perRun() > 0) {
            throw new BadInputException(
                chosen.installed().title()
                    + " declares storage for the whole run, which only a policy can have: minimizers run on several threads");
          }
          StorageLayout.Share share = slots.take(rule.storage(), round -> {});
          return share.isPlain() ? rule : new MinimizerAdapter(rule, share);
        });
  }

  public synchronized SegmentationPolicy.Rule policy(Configured<SegmentationPolicy> chosen) {
    return policy(chosen, chosen.plugin().usesLabels());
  }

  /** A policy's rule behind an adapter, which tells what the rule has read. */
  public synchronized PolicyAdapter watchedPolicy(Configured<SegmentationPolicy> chosen) {
    return (PolicyAdapter) policy(chosen, true);
  }

  private SegmentationPolicy.Rule policy(
      Configured<SegmentationPolicy> chosen, boolean needsAdapter) {
    return laidOut(
        chosen,
        SegmentationPolicy::create,
        (rule, slots) -> {
          allRulesAllowThreads &=
              rule.allowsThreads()
                  || (chosen.installed().isBuiltIn() && rule.storage().perRun() == 0);
          StorageLayout.Share share = slots.take(rule.storage(), rule::beginRound);
          return share.isPlain() && !needsAdapter
              ? rule
              : new PolicyAdapter(rule, share, chosen.plugin().usesLabels() ? names.get() : null);
        });
  }

  public synchronized RangePolicy.RangeRule rangeRule(Configured<SegmentationPolicy> chosen) {
    if (!(chosen.plugin() instanceof RangePolicy)) {
      throw new BadInputException(
          chosen.installed().title()
              + " has no range rule. Add --form histories, or 'form: histories' in a suite.");
    }
    return laidOut(
        chosen,
        (policy, arguments) -> ((RangePolicy) policy).createForRanges(arguments),
        (rule, slots) -> {
          allRulesAllowThreads &= rule.storage().perRun() == 0;
          StorageLayout.Share share = slots.take(rule.storage(), rule::beginRound);
          return share.isPlain() ? rule : new RangeRuleAdapter(rule, share);
        });
  }

  /** Tells each policy's rule that a round begins, the innermost first. */
  public void beginRound(long round) {
    for (RunStorage stored : roundListeners) {
      stored.begin(round);
    }
  }

  /**
   * Whether the policy and those that it wraps can all be asked on several threads. Only a rule can
   * tell, so this makes one.
   */
  public synchronized boolean allowsThreads(
      Configured<SegmentationPolicy> chosen, boolean onRanges) {
    if (onRanges) {
      rangeRule(chosen);
    } else {
      policy(chosen);
    }
    return allRulesAllowThreads;
  }

  public synchronized Averaging.Rule averaging(Configured<Averaging> chosen) {
    return create(chosen, Averaging::create);
  }

  /**
   * Has the plugins filled anew when they are next needed, since what they may ask for has changed.
   */
  public synchronized void renewPlugins() {
    runStorage.values().forEach(RunStorage::forgetRules);
    objects.forget();
  }

  /** Saves or restores what policies keep for the whole run. */
  public synchronized void transfer(Checkpoint checkpoint) {
    runStorage.values().forEach(stored -> stored.transfer(checkpoint));
  }

  synchronized State root(Configured<Game> chosen) {
    return create(chosen, Game::root);
  }

  synchronized boolean isCreating(Installed<?> plugin) {
    return !creating.isEmpty() && plugin.equals(creating.element().installed());
  }

  /** Whether the plugin that is being created has told the engine what it wraps. */
  synchronized boolean declaresWrapping() {
    return !creating.isEmpty()
        && creating.element().plugin() instanceof SegmentationPolicy policy
        && policy.wrapped(creating.element()).isPresent();
  }

  Catalog catalog() {
    return catalog;
  }

  public PluginUsage usage() {
    return usage;
  }

  /** Gives the rule that has just been made its slots. */
  private interface Slots {
    StorageLayout.Share take(Storage storage, Consumer<Round> beginRound);
  }

  private <P extends Plugin, R> R laidOut(
      Configured<P> chosen,
      BiFunction<P, Arguments, @Nullable R> maker,
      BiFunction<R, Slots, R> adapter) {
    Kind<P> kind = chosen.installed().kind();
    boolean outermost = !layouts.containsKey(kind);
    StorageLayout layout = layouts.computeIfAbsent(kind, key -> new StorageLayout());
    try {
      return adapter.apply(
          create(chosen, maker),
          (storage, beginRound) -> {
            RunStorage stored =
                runStorage.computeIfAbsent(
                    kind.word() + layout.size() + " " + chosen.fullSpec(),
                    key -> new RunStorage(storage));
            stored.listen(beginRound);
            roundListeners = runStorage.values().toArray(RunStorage[]::new);
            return layout.add(storage, stored, outermost);
          });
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
