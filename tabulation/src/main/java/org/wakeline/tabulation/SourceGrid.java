package org.wakeline.tabulation;

/**
 * The nodes of thrust and intensity at which the factors of a source are kept. The intensity runs
 * fastest.
 */
final class SourceGrid {

  // Total intensities at the rotor. A wider range would take more terms.
  static final double LEAST_INTENSITY = 0.025;
  static final double MOST_INTENSITY = 0.35;

  static final int THRUSTS = 27;
  static final int INTENSITIES = 49;
  static final int NODES = THRUSTS * INTENSITIES;

  /** Momentum theory fails as CT nears 1. A larger CT takes the factors of this one. */
  static final double MOST_THRUST = 0.9;

  /** Nodes are even in momentum theory's deficit. */
  private static final double DEFICIT_STEP = deficitOf(MOST_THRUST) / (THRUSTS - 1);

  /** Stands in for the node at zero thrust, where the scaled field has a finite limit. */
  private static final double LIGHTEST_DEFICIT = 1e-4;

  /**
   * Nodes are even in one over the sum of the intensity and this, which is nearly logarithmic and
   * costs less.
   */
  private static final double INTENSITY_OFFSET = 0.08;

  private static final double FIRST_RECIPROCAL = 1 / (LEAST_INTENSITY + INTENSITY_OFFSET);
  private static final double RECIPROCAL_STEP =
      (FIRST_RECIPROCAL - 1 / (MOST_INTENSITY + INTENSITY_OFFSET)) / (INTENSITIES - 1);

  private SourceGrid() {}

  /** Returns momentum theory's deficit, in a form that is exact for light loads. */
  static double deficitOf(double thrustCoefficient) {
    double loading = thrustCoefficient < MOST_THRUST ? thrustCoefficient : MOST_THRUST;
    return loading / (1 + Math.sqrt(1 - loading));
  }

  static double rotorDeficit(double position) {
    return Math.max(LIGHTEST_DEFICIT, position * DEFICIT_STEP);
  }

  static double intensity(double position) {
    return 1 / (FIRST_RECIPROCAL - position * RECIPROCAL_STEP) - INTENSITY_OFFSET;
  }

  static double thrustPosition(double rotorDeficit) {
    return rotorDeficit * (1 / DEFICIT_STEP);
  }

  static double intensityPosition(double totalIntensity) {
    return (FIRST_RECIPROCAL - 1 / (totalIntensity + INTENSITY_OFFSET)) * (1 / RECIPROCAL_STEP);
  }
}
