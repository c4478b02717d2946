package org.lazycfr.internal.policy;

import org.lazycfr.testkit.PluginConformance;

class ThresholdTest extends PluginConformance {
  ThresholdTest() {
    super(new Threshold());
  }
}
