package org.wakeline.du.solver;

/** The finite volumes of the march: fine at the rotor's edge, and stretching to infinity. */
final class RadialGrid {

  /** The node after the last lies at infinity. */
  static final int NODES = 200;

  /** In diameters: half of the nodes lie within it. */
  private static final double MIDDLE = 2;

  /** The outer face of each node's ring. */
  static final double[] FACE = new double[NODES];

  /** One over the width of each ring. */
  static final double[] PER_WIDTH = new double[NODES];

  /** The weights of a node's neighbours in {@code (1/r) d/dr(r dk/dr)}. */
  static final double[] INWARD = new double[NODES];

  static final double[] OUTWARD = new double[NODES];

  static {
    for (int j = 0; j < NODES; j++) {
      FACE[j] = radius(j + 0.5);
      double inner = j == 0 ? 0 : FACE[j - 1];
      double area = (FACE[j] * FACE[j] - inner * inner) / 2;
      PER_WIDTH[j] = 1 / (FACE[j] - inner);
      INWARD[j] = j == 0 ? 0 : inner / (area * (radius(j) - radius(j - 1)));
      OUTWARD[j] = j == NODES - 1 ? 0 : FACE[j] / (area * (radius(j + 1) - radius(j)));
    }
  }

  private RadialGrid() {}

  static double radius(double position) {
    return MIDDLE * position / (NODES - position);
  }

  /** The inverse of {@link #radius}. */
  static double position(double r) {
    return NODES * r / (r + MIDDLE);
  }
}
