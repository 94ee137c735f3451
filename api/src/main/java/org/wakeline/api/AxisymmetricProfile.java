package org.wakeline.api;

import java.util.List;

/**
 * A quantity that depends only on the distance x downstream and the distance r from the axis, both
 * in <b>rotor diameters</b>. Callers keep x positive and r at or above zero, both finite. Only
 * {@link #at(double, double)} is mandatory.
 */
@FunctionalInterface
public interface AxisymmetricProfile {

  /** Returns the value, which is finite. */
  double at(double x, double r);

  /**
   * Fills the first {@code count} values of one cross-plane. Override it to do the work for x once.
   */
  default void at(double x, double[] r, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = at(x, r[i]);
    }
  }

  /** Returns the derivative with respect to r. The default is a central difference. */
  default double slope(double x, double r) {
    double step = 1e-5 * (1 + r);
    return (at(x, r + step) - at(x, Math.abs(r - step))) / (2 * step);
  }

  /**
   * Returns the mean over a disc of some radius, whose centre lies {@code offset} from the axis.
   */
  default double discMean(double x, double offset, double radius) {
    return Disc.meanOfProfile(this, x, offset, radius);
  }

  /** Returns what {@link WakeField#reach} does, in rotor diameters. */
  default double reach(double x) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns each x at which the formula changes, so that a solver can split its integrals there.
   */
  default List<Double> breakpoints() {
    return List.of();
  }

  /** Returns this profile times {@code scale}, behind a rotor of some diameter in m. */
  default WakeField toField(double diameter, double scale) {
    return new ProfileField(this, diameter, scale);
  }
}
