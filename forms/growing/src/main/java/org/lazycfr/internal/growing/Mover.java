package org.lazycfr.internal.growing;

/** One player's strategy, as a walk asks for it. */
interface Mover {
  Odds at(int decision, Walk walk);
}
