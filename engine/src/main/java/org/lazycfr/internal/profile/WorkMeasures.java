package org.lazycfr.internal.profile;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The names of a profile's measures, as profile.csv and run.json have them. */
public final class WorkMeasures {
  /** What starts the name of each part of the touched nodes. */
  public static final String NODES = "nodes_";

  /** The nodes that the solver booked to no part. They have no depth, and are one number. */
  public static final String UNDIVIDED = NODES + "undivided";

  /** What starts the names of a question's two counts. */
  public static final String ASKED = "asked_";

  public static final String YES = "yes_";

  /** The last depth includes all deeper ones. */
  public static final int DEPTHS = 32;

  private WorkMeasures() {}

  /** The measures whose names have the prefix, by the rest of their names. */
  public static <T> SortedMap<String, T> under(String prefix, Map<String, T> measures) {
    SortedMap<String, T> found = new TreeMap<>();
    measures.forEach(
        (name, value) -> {
          // A counter, which has a dot, starts with its plugin's name, and that may be anything.
          if (name.startsWith(prefix) && !isCounter(name)) {
            found.put(name.substring(prefix.length()), value);
          }
        });
    return found;
  }

  public static boolean isCounter(String measure) {
    return measure.contains(".");
  }
}
