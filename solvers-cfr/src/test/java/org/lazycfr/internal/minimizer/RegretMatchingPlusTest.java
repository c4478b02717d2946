package org.lazycfr.internal.minimizer;

import org.lazycfr.testkit.PluginConformance;

class RegretMatchingPlusTest extends PluginConformance {
  RegretMatchingPlusTest() {
    super(new RegretMatchingPlus());
  }
}
