package org.wakeline.host.solver;

import org.wakeline.host.plant.TurbineType;

/** The steps by which a gradient finds local slopes. */
final class DifferenceStep {
  /** The share by which a value is changed. It is large enough for models that keep floats. */
  static final double SHARE = 1e-4;

  private DifferenceStep() {}

  /**
   * Returns a step in m/s from a speed. It goes down, as wakes do, since an undisturbed speed often
   * lies on a kink of the curves. It never starts or stops the turbine.
   */
  static double ofSpeed(TurbineType type, double from) {
    return ofSpeed(type, from, SHARE);
  }

  private static double ofSpeed(TurbineType type, double from, double share) {
    double step = -share * from;
    boolean crosses =
        (from >= type.cutIn() && from + step < type.cutIn())
            || (from > type.cutOut() && from + step <= type.cutOut());
    return crosses ? -step : step;
  }

  /**
   * Returns a step in m/s along a curve. That is exact, so the step can be too small to cross a
   * kink.
   */
  static double ofCurve(TurbineType type, double from) {
    return ofSpeed(type, from, SHARE * SHARE);
  }

  /** Returns a step in m²/s² from some TKE. It is above 0 wherever there is wind. */
  static double ofTke(double from, double ambientSpeed) {
    return SHARE * (from + 1e-6 * ambientSpeed * ambientSpeed);
  }
}
