package org.wakeline.api;

/**
 * The way that one wake takes, in the <a href="package-summary.html#units">wake frame</a>. Safe
 * across threads.
 *
 * @since SPI 3
 */
@FunctionalInterface
public interface CentreLine {
  /**
   * Returns how far the centre lies to the left, in m, at a finite distance downstream in m. It is
   * 0 for x ≤ 0, and its size never shrinks downstream. A positive yaw makes it negative.
   */
  double offset(double x);

  /**
   * Returns the speed towards the right, over the source's speed, where this wake's deficit has
   * some value. A host sums it at each rotor behind, for that one's {@linkplain
   * WakeSource#crossflow crossflow}. By default there is none.
   */
  default double sideFlow(double deficit) {
    return 0;
  }

  /** Returns the line of a wake that is not deflected. */
  static CentreLine straight() {
    return StraightLine.INSTANCE;
  }
}
