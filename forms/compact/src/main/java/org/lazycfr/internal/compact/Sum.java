package org.lazycfr.internal.compact;

/**
 * What waits for values to be added to its rows: one of the player's decisions, or a board's entry.
 */
interface Sum {
  /** An entry's values are read once its board is done, so it counts nothing. */
  Sum ENTRY =
      new Sum() {
        @Override
        public void expect() {}

        @Override
        public void arrived() {}
      };

  void expect();

  void arrived();
}
