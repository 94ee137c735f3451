package org.wakeline.empirical;

import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Disc;

/**
 * A value that is uniform inside a radius, and zero outside. The radius never shrinks downstream.
 */
abstract class TopHat implements AxisymmetricProfile {

  abstract double value(double x);

  @Override
  public abstract double reach(double x);

  @Override
  public double at(double x, double r) {
    return r < reach(x) ? value(x) : 0;
  }

  @Override
  public double discMean(double x, double offset, double radius) {
    double share = Disc.overlap(offset, radius, reach(x));
    return share == 0 ? 0 : share * value(x);
  }
}
