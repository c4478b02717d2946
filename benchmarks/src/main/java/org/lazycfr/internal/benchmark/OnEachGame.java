package org.lazycfr.internal.benchmark;

import org.openjdk.jmh.annotations.Param;

/** A benchmark that is run on each of the standard games. */
public abstract class OnEachGame extends BenchmarkSettings {
  @Param({"leduc", "liars-dice", "leduc-10", "leduc-12"})
  public String game = "";
}
