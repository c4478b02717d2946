package org.lazycfr.internal.minimizer;

import org.lazycfr.testkit.PluginConformance;

class RegretMatchingTest extends PluginConformance {
  RegretMatchingTest() {
    super(new RegretMatching());
  }
}
