package org.lazycfr.internal.minimizer;

import org.lazycfr.testkit.PluginConformance;

class HedgeTest extends PluginConformance {
  HedgeTest() {
    super(new Hedge(), "", "eta=1");
  }
}
