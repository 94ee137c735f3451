package org.wakeline.du.deficit;

import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.du.numeric.BoundedCache;

/**
 * Means of {@code exp(-r^n)} over discs, to about 1e-3, with lengths in the profile's own scale. A
 * quadrature for each pair of turbines would cost more than the rest of a farm's solve.
 */
final class NearWakeDiscs {

  static final double MAX_RADIUS = 4;

  /** The profile is below 1e-5 beyond this. */
  private static final double EDGE = 3.5;

  private static final int NODES_PER_UNIT = 24;
  private static final int RADII = (int) (MAX_RADIUS * NODES_PER_UNIT) + 1;

  /** Nodes are even in 1 / n, from n = 2 to a little past 6. */
  private static final int SHAPES_PER_UNIT = 72;

  private static final int SHAPES = SHAPES_PER_UNIT / 3 + 2;
  private static final BoundedCache<float[]> ROWS =
      BoundedCache.ofDerived(SHAPES * RADII, NearWakeDiscs::row);

  private NearWakeDiscs() {}

  static double mean(double exponent, double offset, double radius) {
    double shape = SHAPES_PER_UNIT * (0.5 - 1 / exponent);
    double size = radius * NODES_PER_UNIT;
    int index = ((int) shape) * RADII + (int) size;
    double rounder = betweenSizes(index, size - (int) size, offset);
    return rounder
        + (shape - (int) shape)
            * (betweenSizes(index + RADII, size - (int) size, offset) - rounder);
  }

  private static double betweenSizes(int index, double growth, double offset) {
    double smaller = along(ROWS.get(index), offset * NODES_PER_UNIT);
    return smaller + growth * (along(ROWS.get(index + 1), offset * NODES_PER_UNIT) - smaller);
  }

  private static double along(float[] row, double position) {
    int node = (int) position;
    return node < row.length - 1 ? row[node] + (position - node) * (row[node + 1] - row[node]) : 0;
  }

  private static float[] row(int index) {
    int shapeNode = index / RADII;
    double exponent = 1 / (0.5 - (double) shapeNode / SHAPES_PER_UNIT);
    double radius = (double) (index % RADII) / NODES_PER_UNIT;
    AxisymmetricProfile profile = (x, r) -> Math.exp(-Math.pow(r, exponent));
    float[] row = new float[(int) ((radius + EDGE) * NODES_PER_UNIT)];
    for (int node = 0; node < row.length; node++) {
      row[node] = (float) profile.discMean(1, (double) node / NODES_PER_UNIT, radius);
    }
    return row;
  }
}
