package org.lazycfr.internal.compact;

import org.lazycfr.internal.vectors.VectorSupport;

/**
 * All of a pass's arithmetic. The plain kernels and the vector ones give the same bits. Rows are
 * places in one array, and their length is a whole number of vectors, of which the last may end in
 * numbers that mean nothing.
 *
 * <p>No vector kernel's method takes or returns a vector, so some code is written out twice.
 * Whether the JIT inlines a helper is a matter of timing, and where it does not, every vector is
 * allocated.
 */
record Kernels(Decisions decisions, Transposes transposes, LeafValues leaves) {
  /** Sixteen are no quicker with AVX-512: transposing them costs what the other kernels save. */
  static final int LANES = 8;

  /** Added to each action's weight, so that regrets of which none is positive give uniform play. */
  static final float LEAST_WEIGHT = 1e-22f;

  /**
   * Adding this and taking it away makes reach of under 1e-16 be 0, before its products can turn
   * subnormal.
   */
  static final float REACH_FLUSH = 1e-9f;

  /**
   * Added to each advantage, so that a regret which only decays stops short of the subnormal
   * numbers.
   */
  static final float DRIFT = 1e-27f;

  static final Kernels PLAIN =
      new Kernels(new PlainKernels(), new PlainKernels(), new PlainKernels());

  interface Decisions {
    /**
     * At the opponent's decision: splits its reach into a row for each action, and adds those,
     * weighted, to its average.
     */
    void spread(DecisionRows decision, float[] averages, float weight);

    /**
     * At the player's decision: adds what its strategy earns to the row of values, and updates its
     * regrets.
     */
    void learn(DecisionRows decision, float keepPositive, float keepNegative);
  }

  interface Transposes {
    /** Turns a row for each lane into a vector for each hand. */
    void interleave(float[] rows, int[] byLane, int length, float[] byHand);

    /** Adds a vector for each hand to a row for each lane. */
    void separate(float[] byHand, int length, float[] rows, int[] byLane);
  }

  interface LeafValues {
    /** Values showdowns and folds that have the same reach, each into values of their own. */
    void valueApart(ClassSumPlan plan, FloatLeafBatch batch);

    /**
     * Values showdowns and, if asked, adds folds of another reach to their values. If not, the
     * folds' payoffs must be 0.
     */
    void valueTogether(ClassSumPlan plan, FloatLeafBatch batch, boolean withFolds);
  }

  static Kernels quickest() {
    return VectorSupport.ifQuick(VectorSupport.NARROW, Kernels::vector).orElse(PLAIN);
  }

  static Kernels vector() throws ReflectiveOperationException {
    return new Kernels(
        VectorSupport.load(Decisions.class, "VectorDecisions"),
        VectorSupport.load(Transposes.class, "VectorTransposes"),
        VectorSupport.load(LeafValues.class, "VectorLeaves"));
  }

  static int padded(int hands) {
    return (hands + LANES - 1) & -LANES;
  }
}
