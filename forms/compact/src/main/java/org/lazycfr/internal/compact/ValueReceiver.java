package org.lazycfr.internal.compact;

/**
 * Counts the leaves, deals and decisions that have yet to add their values to a row. It is one of
 * the player's decisions, or the first state of a line on a board.
 */
interface ValueReceiver {
  /** An entry's values are read once its board is done, so it counts nothing. */
  ValueReceiver ENTRY =
      new ValueReceiver() {
        @Override
        public void expect() {}

        @Override
        public void arrived() {}
      };

  void expect();

  void arrived();
}
