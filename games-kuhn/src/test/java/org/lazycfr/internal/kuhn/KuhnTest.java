package org.lazycfr.internal.kuhn;

import org.lazycfr.testkit.PluginConformance;

class KuhnTest extends PluginConformance {
  KuhnTest() {
    super(new Kuhn(), "", "cards=2", "cards=13");
  }
}
