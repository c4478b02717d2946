package org.lazycfr.internal.policy;

import org.lazycfr.testkit.PluginConformance;

class AlwaysTest extends PluginConformance {
  AlwaysTest() {
    super(new Always());
  }
}
