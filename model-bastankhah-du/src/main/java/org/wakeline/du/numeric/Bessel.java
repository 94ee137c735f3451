package org.wakeline.du.numeric;

/** The modified Bessel function that Commons Math lacks. */
public final class Bessel {

  private static final double ASYMPTOTIC_FROM = 15;
  private static final double PRECISION = 1e-12;

  private Bessel() {}

  /** Returns {@code exp(-q) I0(q)} for q ≥ 0, to 1e-11 (DLMF 10.25.2 and 10.40.1). */
  public static double scaledI0(double q) {
    double term = 1;
    double sum = 1;
    if (q < ASYMPTOTIC_FROM) {
      for (int k = 1; term > PRECISION * sum; k++) {
        term *= q * q / (4.0 * k * k);
        sum += term;
      }
      return sum * Math.exp(-q);
    }
    for (int k = 1; term > PRECISION; k++) {
      term *= (2.0 * k - 1) * (2.0 * k - 1) / (8 * k * q);
      sum += term;
    }
    return sum / Math.sqrt(2 * Math.PI * q);
  }
}
