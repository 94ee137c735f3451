package org.wakeline.du.ground;

import org.wakeline.du.numeric.SampledFunction;

/**
 * The shape {@code a(θ) g(r)} of Eqs. 29 to 31. Its factors are sampled, which costs under 1e-6.
 */
final class GroundShape {

  /** The height of the upper lobe of Eq. 29. */
  private static final double B = 0.22;

  /** The sine of the angle below the horizontal at which the correction changes sign. */
  private static final double SIGN_CHANGE = -Math.sin(Math.PI / 8);

  /** The bell is cut where it is 2e-8. */
  private static final double CUT_IN_WIDTHS = 6;

  /**
   * This many widths outside the ring the bell is 3e-5, which leaves room for the tail of the mean.
   */
  private static final double REACH_IN_WIDTHS = 4.6;

  // Eq. 31, in diameters.
  private static final double RING_RADIUS_AT_ROTOR = 0.48;
  private static final double RING_RADIUS_GROWTH = 0.015;
  private static final double RING_WIDTH_AT_ROTOR = 0.15;
  private static final double RING_WIDTH_GROWTH = 0.02;

  /** The upper lobe's slope in sin θ at the top, over B: (4/5)². */
  private static final double SLOPE_AT_TOP = 0.64;

  // Eq. 29 is symmetric in y, so sin θ is enough. A node lies on the kink at the sign change.
  private static final int ANGLE_INTERVALS = 3072;
  private static final int INTERVALS_BELOW_SIGN_CHANGE = 944;
  private static final double ANGLE_STEP = (1 + SIGN_CHANGE) / INTERVALS_BELOW_SIGN_CHANGE;
  private static final SampledFunction AZIMUTHAL =
      new SampledFunction(
          GroundShape::azimuthal, -1, -1 + ANGLE_INTERVALS * ANGLE_STEP, ANGLE_INTERVALS);
  private static final SampledFunction RISE =
      new SampledFunction(t -> Math.sin(Math.PI / 2 * t), 0, 1, 512);
  private static final SampledFunction BELL =
      new SampledFunction(u -> Math.exp(-u * u / 2), 0, CUT_IN_WIDTHS, 2048);

  private GroundShape() {}

  static double at(double x, double y, double z) {
    double r = Math.sqrt(y * y + z * z);
    double ring = ringRadius(x);
    // Reciprocals, because they need not wait for the root.
    double widthsOff = Math.abs(r - ring) * (1 / ringWidth(x));
    if (widthsOff >= CUT_IN_WIDTHS || r < 1e-100) {
      return 0;
    }
    double shape = AZIMUTHAL.at(z * (1 / (y * y + z * z)) * r) * BELL.at(widthsOff);
    return r < ring ? shape * RISE.at(r * (1 / ring)) : shape;
  }

  static double reach(double x) {
    return ringRadius(x) + REACH_IN_WIDTHS * ringWidth(x);
  }

  private static double ringRadius(double x) {
    return RING_RADIUS_GROWTH * x + RING_RADIUS_AT_ROTOR;
  }

  private static double ringWidth(double x) {
    return RING_WIDTH_GROWTH * x + RING_WIDTH_AT_ROTOR;
  }

  /** Eq. 29, for θ on the side where y is positive. */
  private static double azimuthal(double sine) {
    if (sine > 1) {
      // The last nodes lie past the top, and follow the tangent there.
      return B * (1 + SLOPE_AT_TOP * (sine - 1));
    }
    double theta = Math.asin(sine);
    return sine >= SIGN_CHANGE
        ? B * Math.sin((theta + Math.PI / 8) * 4 / 5)
        : 5.0 / 3 * B * Math.sin((theta + 2 * Math.PI - 9 * Math.PI / 8) * 4 / 3 + Math.PI);
  }
}
