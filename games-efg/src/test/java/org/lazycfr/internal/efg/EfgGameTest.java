package org.lazycfr.internal.efg;

import org.lazycfr.testkit.PluginConformance;

class EfgGameTest extends PluginConformance {
  EfgGameTest() {
    super(new EfgGame(), "path=src/test/resources/forms.efg");
  }
}
