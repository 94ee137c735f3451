package org.wakeline.du.deficit;

import java.util.List;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Disc;
import org.wakeline.api.WakeField;

/**
 * The far wake of Eqs. 17, 22 and 23: a Gaussian that widens linearly and conserves momentum.
 *
 * @param ct the thrust coefficient, at most 0.9
 * @param growth k*
 * @param intercept ε
 * @param minWidth the least σ
 */
record GaussianWake(double ct, double growth, double intercept, double minWidth)
    implements AxisymmetricProfile {

  /** A Gaussian falls to {@link WakeField#NEGLIGIBLE} at 4.29 σ. */
  private static final double REACH_IN_WIDTHS = 4.3;

  static GaussianWake of(double ct, double streamwiseIntensity, double minWidth) {
    double s = Math.sqrt(1 - ct);
    return new GaussianWake(
        ct,
        0.01 + 0.28 * streamwiseIntensity,
        (0.1 + 0.1 * ct) * Math.sqrt((1 + s) / (2 * s)),
        minWidth);
  }

  @Override
  public double at(double x, double r) {
    double sigma = width(x);
    double centre = centre(sigma);
    return r == 0 ? centre : centre * Math.exp(-r * r / (2 * sigma * sigma));
  }

  @Override
  public void at(double x, double[] r, double[] values, int count) {
    double sigma = width(x);
    double centre = centre(sigma);
    double falloff = -1 / (2 * sigma * sigma);
    for (int i = 0; i < count; i++) {
      values[i] = centre * Math.exp(falloff * r[i] * r[i]);
    }
  }

  @Override
  public double slope(double x, double r) {
    double sigma = width(x);
    return -r / (sigma * sigma) * at(x, r);
  }

  @Override
  public double discMean(double x, double offset, double radius) {
    double sigma = width(x);
    return centre(sigma) * Disc.meanOfGaussian(offset, radius, sigma);
  }

  @Override
  public double reach(double x) {
    return REACH_IN_WIDTHS * width(x);
  }

  @Override
  public List<Double> breakpoints() {
    return minWidth > intercept ? List.of((minWidth - intercept) / growth) : List.of();
  }

  private double width(double x) {
    double sigma = growth * x + intercept;
    return sigma > minWidth ? sigma : minWidth;
  }

  private double centre(double sigma) {
    // Thrust.deficit(ct / area), with one division fewer.
    double area = 8 * sigma * sigma;
    return ct / (area + Math.sqrt(area * (area - ct)));
  }
}
