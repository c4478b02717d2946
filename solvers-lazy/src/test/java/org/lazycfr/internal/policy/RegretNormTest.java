package org.lazycfr.internal.policy;

import org.lazycfr.testkit.PluginConformance;

class RegretNormTest extends PluginConformance {
  RegretNormTest() {
    super(new RegretNorm());
  }
}
