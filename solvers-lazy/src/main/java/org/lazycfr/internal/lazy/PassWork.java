package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.lazycfr.api.Tally;

/**
 * Books a pass's nodes to what they were touched for. It goes over the flushed histories after the
 * descent, and so takes no part in the hot loops.
 *
 * <p>A node counts once a pass, though a pass may both flush and refresh it, and for both players.
 * So it goes to the first of the parts that applies.
 */
final class PassWork {
  private static final String UPDATING = "updating";
  private static final String REFRESHING = "refreshing";
  private static final String ASKING = "asking";
  private static final List<String> PARTS = List.of(UPDATING, REFRESHING, ASKING);

  private final Arena arena;
  private final Tally tally;
  private final boolean bothDescend;

  /** The steps above each step. Actions' steps and infosets' take turns, so an infoset's is odd. */
  private final IntArrayList levels = new IntArrayList();

  PassWork(Arena arena, Tally tally, boolean bothDescend) {
    this.arena = arena;
    this.tally = tally;
    this.bothDescend = bothDescend;
  }

  void book(PassSteps passSteps, EntryList flushed) {
    levels.clear();
    for (int step = 0; step < passSteps.steps(); step++) {
      levels.add(
          passSteps.parent(step) == PassSteps.NO_STEP
              ? 0
              : levels.getInt(passSteps.parent(step)) + 1);
    }
    for (String part : PARTS) {
      for (int i = 0; i < flushed.size(); i++) {
        int entry = flushed.entry(i);
        int step = flushed.step(i);
        if (partOf(passSteps, step).equals(part) && (!bothDescend || arena.takeCounted(entry))) {
          tally.nodes(
              part, levels.getInt(step) / 2, arena.actions(arena.record(arena.block(entry))));
        }
      }
    }
  }

  private String partOf(PassSteps passSteps, int step) {
    if (levels.getInt(step) % 2 == 1) {
      return UPDATING;
    }
    return passSteps.changedAtOrBelow(step) ? REFRESHING : ASKING;
  }
}
