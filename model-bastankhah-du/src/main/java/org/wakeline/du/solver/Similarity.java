package org.wakeline.du.solver;

/**
 * The coordinates of the table, in which wakes of any thrust and intensity look much alike. They
 * are a numerical device: a poor fit costs accuracy, and changes no physics.
 *
 * <p>One factor, the narrowness {@code q = 1 / sqrt(1 + pace x)}, falls from 1 at the rotor to 0.
 * Rows are even in q, columns are even in {@code (q r)² / ((q r)² + spread)}, and values are
 * divided by q⁴, which is about how the far wake decays.
 */
final class Similarity {

  static final int ROWS = 120;

  private Similarity() {}

  /** How fast a wake evolves: about inverse to the length of the near wake, Eq. 17. */
  static double pace(double rotorDeficit, double totalIntensity) {
    return 4 * (totalIntensity + 0.01 + 0.04 * rotorDeficit);
  }

  /** Production grows with the square of the deficit, and builds up for longer in a slow wake. */
  static double amplitude(double rotorDeficit, double pace) {
    return rotorDeficit * rotorDeficit / Math.sqrt(pace);
  }

  /** Returns {@code 1 / q²}. */
  static double widening(double pace, double x) {
    return 1 + pace * x;
  }

  static double row(double narrowness) {
    return ROWS * (1 - narrowness);
  }

  static double narrownessOfRow(int row) {
    return 1 - (double) row / ROWS;
  }

  /** From 0 on the axis to 1 at infinity. */
  static double columnShare(double scaledRadiusSquared, double spread) {
    return scaledRadiusSquared / (scaledRadiusSquared + spread);
  }

  /** The inverse of {@link #columnShare}. */
  static double scaledRadiusSquared(double columnShare, double spread) {
    return spread * columnShare / (1 - columnShare);
  }
}
