package org.lazycfr.testkit;

import org.lazycfr.internal.kuhn.Kuhn;

/** A game's test, as its author writes it. */
class PluginConformanceTest extends PluginConformance {
  PluginConformanceTest() {
    super(new Kuhn(), "", "cards=2", "cards=13");
  }
}
