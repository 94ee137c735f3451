package org.wakeline.empirical;

import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Disc;
import org.wakeline.api.WakeField;

/** A Gaussian deficit, whose width σ never shrinks downstream. */
abstract class Bell implements AxisymmetricProfile {

  abstract double width(double x);

  abstract double centre(double x, double width);

  @Override
  public double at(double x, double r) {
    double sigma = width(x);
    return centre(x, sigma) * Math.exp(-r * r / (2 * sigma * sigma));
  }

  @Override
  public double discMean(double x, double offset, double radius) {
    double sigma = width(x);
    return centre(x, sigma) * Disc.meanOfGaussian(offset, radius, sigma);
  }

  /** A Gaussian falls to {@link WakeField#NEGLIGIBLE} at 4.29 σ. */
  @Override
  public double reach(double x) {
    return 4.3 * width(x);
  }
}
