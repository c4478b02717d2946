package org.lazycfr.internal.profile;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Tally;

/** What one thread has counted since its counts were last collected. */
final class ThreadTally implements Tally {
  private static final Pattern NAME = Pattern.compile("[a-z0-9_]{1,60}");
  private static final int MOST_NAMES = 20;

  private final Map<String, long[]> nodes = new HashMap<>();
  private final Map<String, long[]> questions = new HashMap<>();
  private final Map<String, long[]> yeses = new HashMap<>();

  @Override
  public void nodes(String part, int depth, long count) {
    add(nodes, part, depth, count);
  }

  @Override
  public void answers(String question, int depth, long asked, long yes) {
    if (asked != 0) {
      add(questions, question, depth, asked);
      add(yeses, question, depth, yes);
    }
  }

  /** Hands over each measure's counts by depth, and starts again from nothing. */
  void drain(BiConsumer<String, long[]> collector) {
    Map.of(WorkMeasures.NODES, nodes, WorkMeasures.ASKED, questions, WorkMeasures.YES, yeses)
        .forEach(
            (prefix, counts) -> {
              counts.forEach((name, byDepth) -> collector.accept(prefix + name, byDepth));
              counts.clear();
            });
  }

  private static void add(Map<String, long[]> counts, String name, int depth, long amount) {
    long[] byDepth = counts.get(name);
    if (byDepth == null) {
      if (!NAME.matcher(name).matches()
          || WorkMeasures.UNDIVIDED.equals(WorkMeasures.NODES + name)
          || counts.size() == MOST_NAMES) {
        throw new BadInputException(
            "the solver's profile cannot have '%s': use at most %s names other than undivided, of up to 60 lower-case letters, digits and _"
                .formatted(name, MOST_NAMES));
      }
      byDepth = new long[WorkMeasures.DEPTHS];
      counts.put(name, byDepth);
    }
    if (depth < 0 || amount < 0) {
      throw new BadInputException(
          "the solver's profile has a count of %s at depth %s for '%s', and neither may be negative"
              .formatted(amount, depth, name));
    }
    byDepth[Math.min(depth, WorkMeasures.DEPTHS - 1)] += amount;
  }
}
