package org.lazycfr.internal.sampling;

import org.lazycfr.testkit.PluginConformance;

class SamplingSolverTest extends PluginConformance {
  SamplingSolverTest() {
    super(new SamplingSolver(), "", "sampling=outcome");
  }
}
