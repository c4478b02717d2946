package org.lazycfr.internal.minimizer;

import org.lazycfr.testkit.PluginConformance;

class PredictiveTest extends PluginConformance {
  PredictiveTest() {
    super(new Predictive());
  }
}
