package org.lazycfr.internal.eager;

import org.lazycfr.testkit.PluginConformance;

class EagerSolverTest extends PluginConformance {
  EagerSolverTest() {
    super(new EagerSolver(), "", "pruning=false");
  }
}
