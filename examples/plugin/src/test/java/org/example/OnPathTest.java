package org.example;

import org.lazycfr.testkit.PluginConformance;

class OnPathTest extends PluginConformance {
  OnPathTest() {
    super(new OnPath());
  }
}
