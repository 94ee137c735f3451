package org.wakeline.empirical;

/** One-dimensional momentum theory. */
final class Momentum {

  private Momentum() {}

  /**
   * The deficit {@code 1 - sqrt(1 - CT)}, twice the induction. Past a loading of 1 it stays at 1.
   */
  static double deficit(double loading) {
    return loading < 1 ? loading / (1 + Math.sqrt(1 - loading)) : 1;
  }

  /** The square root of β: the diameter of the expanded wake. */
  static double expansion(double ct) {
    double s = Math.sqrt(1 - ct);
    return Math.sqrt((1 + s) / (2 * s));
  }
}
