package org.lazycfr.internal.classic;

import org.lazycfr.testkit.PluginConformance;

class GoofspielTest extends PluginConformance {
  GoofspielTest() {
    super(new Goofspiel(), "", "cards=2", "bids=open", "cards=3,prize_order=random");
  }
}
