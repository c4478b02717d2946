package org.lazycfr.internal.wiring;

import com.google.common.collect.Sets;
import com.google.inject.ConfigurationException;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import com.google.inject.spi.Message;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.plugin.Installed;
import org.objenesis.ObjenesisStd;

/**
 * One injector's plugin objects. A plugin with members to fill gets a new object here, so that runs
 * share nothing.
 */
@Singleton
final class PluginObjects {
  private final Injector injector;
  private final IdentityHashMap<Plugin, Plugin> filled = new IdentityHashMap<>();
  private final Deque<Installed<?>> underWay = new ArrayDeque<>();
  private final PluginUsage usage;

  @Inject
  PluginObjects(Injector injector, PluginUsage usage) {
    this.injector = injector;
    this.usage = usage;
  }

  synchronized <P extends Plugin> P of(Installed<P> entry) {
    usage.note(entry);
    if (!Wiring.injects(entry.plugin())) {
      return entry.plugin();
    }
    if (!filled.containsKey(entry.plugin())) {
      if (underWay.stream()
          .anyMatch(
              other -> other.kind().equals(entry.kind()) && other.name().equals(entry.name()))) {
        throw new BadInputException(
            entry.title() + " would need itself. Ask for a Provider of it instead.");
      }
      underWay.push(entry);
      try {
        filled.put(entry.plugin(), fill(entry));
      } finally {
        underWay.pop();
      }
    }
    return entry.kind().type().cast(Objects.requireNonNull(filled.get(entry.plugin())));
  }

  synchronized void forget() {
    filled.clear();
  }

  /** The plugin whose members are being filled. */
  synchronized Installed<?> asking() {
    if (underWay.isEmpty()) {
      throw new BadInputException(
          "Plugins and Counters are one plugin's own, so they go straight into its members, not through a Provider or an eager singleton");
    }
    return underWay.element();
  }

  private Plugin fill(Installed<?> entry) {
    Class<? extends Plugin> type = entry.plugin().getClass();
    InjectedMembers.of(type).forEach(member -> check(entry, member));
    try {
      InjectionPoint.forInstanceMethodsAndFields(type).stream()
          .flatMap(point -> point.getDependencies().stream())
          .forEach(dependency -> DuplicateClasses.refuse(injector, dependency.getKey()));
      Plugin plugin = entry.isService() ? injector.getInstance(type) : shallowCopy(entry.plugin());
      if (!entry.isService()) {
        injector.injectMembers(plugin);
      }
      // What Guice made by itself on the way may be a duplicate too.
      Sets.difference(injector.getAllBindings().keySet(), injector.getBindings().keySet())
          .forEach(key -> DuplicateClasses.refuse(injector, key));
      return plugin;
    } catch (ConfigurationException e) {
      throw fault(entry, e.getErrorMessages(), e);
    } catch (ProvisionException e) {
      throw fault(entry, e.getErrorMessages(), e);
    }
  }

  /** Guice would pass over a static member in silence. */
  private static void check(Installed<?> entry, Member member) {
    if (Modifier.isStatic(member.getModifiers())) {
      throw fault(entry, member, "it is static, so runs would share it");
    }
    if (member instanceof Field && Modifier.isFinal(member.getModifiers())) {
      throw fault(entry, member, "it is final");
    }
  }

  private static BadInputException fault(
      Installed<?> entry, Collection<Message> messages, RuntimeException cause) {
    Message first = messages.iterator().next();
    List<Member> own = InjectedMembers.of(entry.plugin().getClass());
    String members =
        first.getSources().stream()
            .map(PluginObjects::memberOf)
            .flatMap(Optional::stream)
            .filter(own::contains)
            .findFirst()
            .map(List::of)
            .orElse(own)
            .stream()
            .map(InjectedMembers::describe)
            .collect(Collectors.joining(" or "));
    String advice =
        cause instanceof ConfigurationException
            ? " A plugin can ask for Plugins, Counters, the CompiledGame, and whatever a Guice module binds."
            : "";
    return new BadInputException(
        "cannot inject "
            + members
            + " of "
            + entry.title()
            + ": "
            + Wiring.describe(first)
            + advice,
        cause);
  }

  private static BadInputException fault(Installed<?> entry, Member member, String why) {
    return new BadInputException(
        "cannot inject " + InjectedMembers.describe(member) + " of " + entry.title() + ": " + why);
  }

  private static Optional<Member> memberOf(Object source) {
    Object point =
        source instanceof Dependency<?> dependency ? dependency.getInjectionPoint() : source;
    Object member = point instanceof InjectionPoint injection ? injection.getMember() : point;
    return member instanceof Member found ? Optional.of(found) : Optional.empty();
  }

  /**
   * An object that was made in code may hold its maker's settings, which a constructor would not
   * give back.
   */
  private static Plugin shallowCopy(Plugin original) {
    Plugin copy = new ObjenesisStd(false).newInstance(original.getClass());
    try {
      for (Class<?> level = original.getClass(); level != null; level = level.getSuperclass()) {
        for (Field field : level.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            field.setAccessible(true);
            field.set(copy, field.get(original));
          }
        }
      }
    } catch (IllegalAccessException | InaccessibleObjectException e) {
      throw new BadInputException(
          original.getClass().getName()
              + " has @Inject members, so each run needs a copy of it, and it cannot be copied. Make it an ordinary class.",
          e);
    }
    return copy;
  }
}
