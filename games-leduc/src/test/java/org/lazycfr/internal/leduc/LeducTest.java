package org.lazycfr.internal.leduc;

import org.lazycfr.testkit.PluginConformance;

class LeducTest extends PluginConformance {
  LeducTest() {
    super(
        new Leduc(),
        "",
        "bet_max=1",
        "bet_max=5",
        "ranks=13,suits=1,max_raises=0",
        "suit_isomorphism=false");
  }
}
