package org.lazycfr.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.MapBinder;
import jakarta.inject.Provider;
import org.lazycfr.api.Counters;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Plugins;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;

/**
 * What every injector has: the installed plugins as maps by name, what plugins may ask for, and
 * users' modules.
 */
public final class CatalogModule extends AbstractModule {
  private final Catalog catalog;

  public CatalogModule(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  protected void configure() {
    binder().disableCircularProxies();
    bind(Catalog.class).toInstance(catalog);
    Kind.all().forEach(this::bindMap);
    catalog.modules().forEach(this::install);
  }

  @Provides
  Plugins plugins(RuleFactory rules, PluginObjects objects) {
    return new BorrowedRules(objects.asking(), rules);
  }

  @Provides
  Counters counters(CounterTotals totals, PluginObjects objects) {
    return totals.of(objects.asking().plugin());
  }

  /**
   * Entries are providers, so a plugin that is never chosen is never injected, and cannot fail a
   * run.
   */
  private <P extends Plugin> void bindMap(Kind<P> kind) {
    // Without a source, Guice walks the stack for each binding, which doubles the time to wire a
    // run.
    MapBinder<String, P> byName =
        MapBinder.newMapBinder(binder().withSource(kind.word()), String.class, kind.type());
    Provider<PluginObjects> objects = getProvider(PluginObjects.class);
    for (Installed<P> entry : catalog.ofKind(kind)) {
      byName.addBinding(entry.name()).toProvider(() -> objects.get().of(entry));
    }
  }
}
