package org.wakeline.python;

import org.wakeline.api.WakeField;

/**
 * The distance from the axis, at hub height, at which a deficit has fallen to exp(-2) of its peak.
 * That is 2 σ of a Gaussian, and the edge of a top hat.
 */
final class WakeRadius {

  private static final double EDGE_OVER_PEAK = Math.exp(-2);

  /** In diameters. A field is zero in the rotor's plane, so the radius there is taken behind it. */
  private static final double NEAREST = 1e-6;

  /** In diameters. The search ends here for a wake that does not fade sideways. */
  private static final double WIDEST = 1e4;

  private static final double TOLERANCE = 1e-9;
  private static final int MAX_STEPS = 60;

  private WakeRadius() {}

  /** Returns the radius in m. Where there is no deficit, it is the rotor's own. */
  static double of(WakeField deficit, double distance, double diameter) {
    double x = Math.max(distance, NEAREST * diameter);
    double inner = 0;
    double innerValue = deficit.at(x, inner, 0);
    double peak = innerValue;
    // The peak can lie off the axis, so the search walks outwards.
    for (double outer = diameter / 2; outer < WIDEST * diameter; outer *= 1.5) {
      double outerValue = deficit.at(x, outer, 0);
      peak = Math.max(peak, outerValue);
      if (peak <= 0) {
        return diameter / 2;
      }
      if (outerValue <= EDGE_OVER_PEAK * peak) {
        return crossing(deficit, x, EDGE_OVER_PEAK * peak, inner, innerValue, outer, outerValue);
      }
      inner = outer;
      innerValue = outerValue;
    }
    return WIDEST * diameter;
  }

  /** Interpolates the logarithm over r², which finds a Gaussian's edge in one step. */
  private static double crossing(
      WakeField deficit,
      double x,
      double edge,
      double inner,
      double innerValue,
      double outer,
      double outerValue) {
    double above = Math.log(innerValue / edge);
    double below = Math.log(outerValue / edge);
    double radius = outer;
    for (int step = 0; step < MAX_STEPS && outer - inner > TOLERANCE * outer; step++) {
      double share = Double.isFinite(below) ? above / (above - below) : 0.5;
      radius = Math.sqrt(inner * inner + share * (outer * outer - inner * inner));
      double excess = Math.log(deficit.at(x, radius, 0) / edge);
      if (Math.abs(excess) < TOLERANCE) {
        break;
      }
      // Shrinking the far end's weight keeps that end from standing still.
      if (excess > 0) {
        below *= excess < above ? 1 - excess / above : 0.5;
        inner = radius;
        above = excess;
      } else {
        above *= excess > below ? 1 - excess / below : 0.5;
        outer = radius;
        below = excess;
      }
    }
    return radius;
  }
}
