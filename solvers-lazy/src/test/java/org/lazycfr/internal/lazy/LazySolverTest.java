package org.lazycfr.internal.lazy;

import org.lazycfr.testkit.PluginConformance;

class LazySolverTest extends PluginConformance {
  LazySolverTest() {
    super(new LazySolver());
  }
}
