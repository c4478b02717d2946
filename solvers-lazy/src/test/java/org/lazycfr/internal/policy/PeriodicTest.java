package org.lazycfr.internal.policy;

import org.lazycfr.testkit.PluginConformance;

class PeriodicTest extends PluginConformance {
  PeriodicTest() {
    super(new Periodic());
  }
}
