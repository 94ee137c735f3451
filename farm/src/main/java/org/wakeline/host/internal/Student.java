package org.wakeline.host.internal;

/** Student's t distribution. */
public final class Student {
  /** The normal distribution's 95th percentile. */
  private static final double Z = 1.6448536;

  private Student() {}

  /**
   * Returns the half width of a 90 % interval, in standard errors. It is Abramowitz and Stegun's
   * 26.7.5, which is good to 0.3 % from 2 degrees of freedom on, and to 3 % at 1.
   */
  public static double halfWidth90(double degreesOfFreedom) {
    double s = Z * Z;
    double v = 1 / degreesOfFreedom;
    double first = (s + 1) / 4;
    double second = ((5 * s + 16) * s + 3) / 96;
    double third = (((3 * s + 19) * s + 17) * s - 15) / 384;
    double fourth = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
    return Z * (1 + v * (first + v * (second + v * (third + v * fourth))));
  }
}
