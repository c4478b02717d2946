package org.lazycfr.internal.form;

/**
 * How a player goes on after an action whose value is wanted. The opponent keeps to the profile.
 */
public enum Continuation {
  /** As the profile says. */
  PROFILE {
    @Override
    public double combine(double soFar, int action, double probability, double reward) {
      return (action == 0 ? 0 : soFar) + probability * reward;
    }
  },
  /**
   * With a best response, wherever the game is not locked. An action that is neither played nor
   * best may get any lesser value.
   */
  BEST {
    @Override
    public double combine(double soFar, int action, double probability, double reward) {
      return action == 0 ? reward : Math.max(soFar, reward);
    }
  };

  /** An infoset's reward, from what its earlier actions gave and one more. */
  public abstract double combine(double soFar, int action, double probability, double reward);
}
