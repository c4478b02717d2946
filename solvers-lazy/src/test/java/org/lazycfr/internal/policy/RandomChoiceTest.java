package org.lazycfr.internal.policy;

import org.lazycfr.testkit.PluginConformance;

class RandomChoiceTest extends PluginConformance {
  RandomChoiceTest() {
    super(new RandomChoice());
  }
}
