package org.lazycfr.internal.policy;

import org.lazycfr.testkit.PluginConformance;

class AdaptiveTest extends PluginConformance {
  AdaptiveTest() {
    super(new Adaptive());
  }
}
