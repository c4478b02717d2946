package org.lazycfr.internal.wiring;

import com.google.common.base.Throwables;
import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.ElementSource;
import com.google.inject.spi.Message;
import jakarta.inject.Provider;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;

/**
 * Calls Guice, and turns its reports, which are meant for programmers, into the failures behind
 * them.
 */
public final class Wiring {
  private Wiring() {}

  public static Injector injector(Module... modules) {
    try {
      return Guice.createInjector(modules);
    } catch (CreationException e) {
      Message first = e.getErrorMessages().iterator().next();
      throw new BadInputException("a Guice module is faulty: " + describe(first), e);
    }
  }

  /** What the provider gives. If making that throws, so does this, with the same exception. */
  public static <T> T get(Provider<T> provider) {
    try {
      return provider.get();
    } catch (ProvisionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    }
  }

  /** Whether the plugin has members to fill. One without any is shared by all runs. */
  public static boolean injects(Plugin plugin) {
    return !InjectedMembers.of(plugin.getClass()).isEmpty();
  }

  /** Whether one of the plugin's members is of this type, and not a provider of it. */
  public static boolean asksFor(Plugin plugin, Class<?> type) {
    return InjectedMembers.of(plugin.getClass()).stream()
        .anyMatch(
            member ->
                member instanceof Field field
                    ? field.getType() == type
                    : List.of(((Executable) member).getParameterTypes()).contains(type));
  }

  /**
   * The game with its members filled. It is compiled once for all its runs, so that happens before
   * any.
   */
  public static Configured<Game> game(Catalog catalog, Configured<Game> game) {
    if (!injects(game.plugin())) {
      return game;
    }
    Injector injector = injector(new CatalogModule(catalog), Wiring::withholdTheRun);
    Game filled = injector.getInstance(PluginObjects.class).of(game.installed());
    return new Configured<>(game.installed().withPlugin(filled), game.values(), game.given());
  }

  /** Guice's words, with the place in the user's module where it has one. */
  static String describe(Message message) {
    Throwable cause = message.getCause();
    if (cause instanceof BadInputException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause != null) {
      return PluginFailure.onJar(cause).orElseGet(() -> PluginFailure.cause(cause));
    }
    String place =
        message.getSources().stream()
            .map(Wiring::place)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return message.getMessage() + place;
  }

  private static String place(Object source) {
    Object declared =
        source instanceof ElementSource element ? element.getDeclaringSource() : source;
    return declared instanceof StackTraceElement || declared instanceof Member
        ? " At " + declared
        : "";
  }

  /**
   * Binds a run's objects to a refusal, since a module that uses them for rules must still load.
   */
  private static void withholdTheRun(Binder binder) {
    Stream.<Class<?>>of(
            CompiledGame.class,
            SolverContext.class,
            PublicTree.class,
            RangePolicy.RangeRule.class,
            CounterTotals.class,
            InfosetNames.class,
            Game.class,
            Solver.class,
            RegretMinimizer.class,
            RegretMinimizer.Rule.class,
            SegmentationPolicy.class,
            SegmentationPolicy.Rule.class,
            Averaging.class,
            Averaging.Rule.class)
        .forEach(type -> withhold(binder, type));
  }

  private static <T> void withhold(Binder binder, Class<T> type) {
    binder
        .bind(type)
        .toProvider(
            () -> {
              throw new BadInputException(
                  "that belongs to a run, and a game is compiled before its runs. A game can have Plugins, and what a module binds.");
            });
  }
}
