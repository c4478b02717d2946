package org.lazycfr.internal.minimizer;

import org.lazycfr.testkit.PluginConformance;

class DiscountedTest extends PluginConformance {
  DiscountedTest() {
    super(new Discounted());
  }
}
