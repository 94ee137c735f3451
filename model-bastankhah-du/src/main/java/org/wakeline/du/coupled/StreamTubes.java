package org.wakeline.du.coupled;

import org.apache.commons.math3.special.Erf;

/**
 * The finite volumes of the march: rings that each carry a fixed flow, and so narrow as the wake
 * recovers. No flow crosses them, which leaves plain diffusion and conserves momentum exactly.
 */
final class StreamTubes {
  /** The width of the wake's first edge, in diameters. */
  private static final double EDGE_WIDTH = 0.04;

  // The rings start evenly spaced in asinh((r - edge) / CROWDED_WIDTH), out to OUTER_RADIUS.
  private static final double CROWDED_WIDTH = 0.06;
  private static final double SPACING = 0.05;
  private static final double OUTER_RADIUS = 800;

  final int count;

  /** The first deficit in each ring, over momentum theory's. */
  final double[] firstDeficit;

  /** The integral of {@code u r dr} over each ring. */
  final double[] flow;

  // The present shape of each ring: its mean radius, its integral of r dr, and its outer radius.
  final double[] centre;
  final double[] area;
  final double[] face;

  /** One over the distance from each centre to the next. Nothing crosses the last face. */
  final double[] perGap;

  private final double rotorDeficit;

  StreamTubes(double rotorDeficit) {
    this.rotorDeficit = rotorDeficit;
    double edge = edgeRadius(rotorDeficit);
    double inside = Math.log(edge / CROWDED_WIDTH + Math.hypot(1, edge / CROWDED_WIDTH));
    count = (int) ((inside + Math.log(2 * OUTER_RADIUS / CROWDED_WIDTH)) / SPACING);
    firstDeficit = new double[count];
    flow = new double[count];
    centre = new double[count];
    area = new double[count];
    face = new double[count];
    perGap = new double[count];
    double inner = 0;
    for (int j = 0; j < count; j++) {
      double outer = edge + CROWDED_WIDTH * Math.sinh((j + 1) * SPACING - inside);
      double beyondEdge = ((inner + outer) / 2 - edge) / EDGE_WIDTH;
      // Further out, erfc is its limit to a double's precision.
      firstDeficit[j] = beyondEdge > 6 ? 0 : Erf.erfc(Math.max(-6, beyondEdge)) / 2;
      flow[j] = (1 - rotorDeficit * firstDeficit[j]) * (outer * outer - inner * inner) / 2;
      inner = outer;
    }
  }

  /** Gives each ring the size at which it carries its flow at this deficit. */
  void fitTo(double[] deficit) {
    double enclosed = 0;
    double inner = 0;
    for (int j = 0; j < count; j++) {
      area[j] = flow[j] / (1 - rotorDeficit * deficit[j]);
      enclosed += area[j];
      face[j] = Math.sqrt(2 * enclosed);
      centre[j] = (inner + face[j]) / 2;
      inner = face[j];
    }
    for (int j = 0; j < count - 1; j++) {
      perGap[j] = 1 / (centre[j + 1] - centre[j]);
    }
  }

  /** Returns a field's value on the axis, where it is even in r. */
  double onAxis(double[] values) {
    double first = centre[0] * centre[0];
    return values[0] + (values[0] - values[1]) * first / (centre[1] * centre[1] - first);
  }

  /**
   * Solves {@code ∫ W (1 - W) r dr = CT / 16}, which for an erfc edge is a quadratic in its radius.
   */
  private static double edgeRadius(double rotorDeficit) {
    double speed = 1 - rotorDeficit;
    double linear = rotorDeficit * EDGE_WIDTH / Math.sqrt(2 * Math.PI);
    double constant = (2 - rotorDeficit) / 16 - speed * EDGE_WIDTH * EDGE_WIDTH / 4;
    return (Math.sqrt(linear * linear + 2 * speed * constant) - linear) / speed;
  }
}
