package org.lazycfr.internal.holdem;

/**
 * What the sizes of a bet or a raise depend on, at one decision. Amounts are in the unit of {@link
 * Stakes}.
 *
 * @param laterStreets the number of streets after this one
 * @param position 0 for the player who is out of position, and 1 for the other
 * @param isDonk whether the player is out of position, and opens the street after closing the last
 *     with a call
 * @param raises the number of raises in this street so far, not counting its bet
 * @param faced the highest total of this street so far, which is 0 before its bet
 * @param least the least that a wager may add to that total
 * @param behind the most that it may add, which is all-in
 */
record WagerSpot(
    int laterStreets,
    int position,
    boolean isDonk,
    int raises,
    long faced,
    long least,
    long behind,
    double potAfterCall) {}
