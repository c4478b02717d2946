package org.example;

import org.lazycfr.testkit.PluginConformance;

class SubmarineTest extends PluginConformance {
  SubmarineTest() {
    super(new Submarine(), "", "cells=2,shots=1");
  }
}
