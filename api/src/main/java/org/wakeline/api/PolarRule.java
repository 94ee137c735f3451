package org.wakeline.api;

/** A quadrature over a disc: Gauss-Legendre rings in r², with four spokes for each ring. */
final class PolarRule {

  private final double[] left;
  private final double[] up;
  private final double[] weights;

  PolarRule(int rings) {
    GaussRule radial = new GaussRule(rings);
    int spokes = 4 * rings;
    left = new double[rings * spokes];
    up = new double[left.length];
    weights = new double[left.length];
    for (int i = 0; i < weights.length; i++) {
      int ring = i / spokes;
      double angle = 2 * Math.PI * (i % spokes + 0.5 * (ring % 2)) / spokes;
      left[i] = Math.sqrt(radial.node(ring)) * Math.cos(angle);
      up[i] = Math.sqrt(radial.node(ring)) * Math.sin(angle);
      weights[i] = radial.weight(ring) / spokes;
    }
  }

  double mean(WakeField field, double x, double y, double z, double radius) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * field.at(x, y + radius * left[i], z + radius * up[i]);
    }
    return sum;
  }
}
