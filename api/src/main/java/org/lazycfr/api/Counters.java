package org.lazycfr.api;

/**
 * A plugin's own counters, which it gets by injection. Their totals are recorded at every
 * evaluation, reach the JSON, the CSV files and the report, and survive a resume.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.EVERYONE)
public interface Counters {
  /**
   * The counter with this name, the same one each time. Results show it as {@code plugin.name}.
   * Look it up once, outside the rule.
   *
   * @param name lower-case letters, digits and underscores
   */
  Counter named(String name);

  /** A total for one run. Several threads may add to it at once. */
  @FunctionalInterface
  interface Counter {
    void add(long amount);

    default void increment() {
      add(1);
    }
  }
}
