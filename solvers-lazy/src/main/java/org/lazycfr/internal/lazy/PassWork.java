package org.lazycfr.internal.lazy;

import java.util.List;
import org.lazycfr.api.Tally;

/**
 * Books a pass's nodes to what they were touched for. It goes over the flushed histories after the
 * pass, and so takes no part in the hot loops.
 *
 * <p>A node counts once a pass, though a pass may both flush and refresh it, and for both players.
 * So it goes to the first of the parts that applies.
 */
record PassWork(Arena arena, Tally tally, boolean bothDescend) {
  private static final String UPDATING = "updating";
  private static final String REFRESHING = "refreshing";
  private static final String ASKING = "asking";
  private static final List<String> PARTS = List.of(UPDATING, REFRESHING, ASKING);

  void book(List<PassLevel[]> levels) {
    for (String part : PARTS) {
      int depth = 0;
      for (PassLevel[] level : levels) {
        // Only a player's first level starts with an action's step.
        depth = level[0].steps() > 0 && level[0].isAction(0) ? 0 : depth + 1;
        for (PassLevel share : level) {
          book(part, share, part.equals(UPDATING) ? depth - 1 : depth);
        }
      }
    }
    for (PassLevel[] level : levels) {
      for (PassLevel share : level) {
        share.clearCounted(arena);
      }
    }
  }

  private void book(String part, PassLevel share, int depth) {
    for (int i = 0; i < share.flushed.size(); i++) {
      int entry = share.flushed.get(i);
      if (partOf(share, share.flushed.step(i)).equals(part)
          && (!bothDescend || arena.markCounted(entry))) {
        tally.nodes(part, depth, arena.actions(arena.record(arena.block(entry))));
      }
    }
  }

  private static String partOf(PassLevel share, int step) {
    if (!share.isAction(step)) {
      return UPDATING;
    }
    return share.changedAtOrBelow(step) ? REFRESHING : ASKING;
  }
}
