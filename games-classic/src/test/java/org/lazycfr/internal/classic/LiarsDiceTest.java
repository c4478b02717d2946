package org.lazycfr.internal.classic;

import org.lazycfr.testkit.PluginConformance;

class LiarsDiceTest extends PluginConformance {
  LiarsDiceTest() {
    super(new LiarsDice(), "sides=2", "sides=4");
  }
}
