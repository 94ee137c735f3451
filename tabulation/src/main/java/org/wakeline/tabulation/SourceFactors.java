package org.wakeline.tabulation;

/** The factors of a source for one {@link Scale}, which are interpolated linearly. */
final class SourceFactors {

  final Scale scale;

  /** By node of the {@link SourceGrid}, and then term. */
  final float[][] nodes;

  SourceFactors(Scale scale, float[][] nodes) {
    this.scale = scale;
    this.nodes = nodes;
  }

  /** Takes each term's value at every node. */
  static SourceFactors through(Scale scale, double[][] byTerm) {
    float[][] nodes = new float[SourceGrid.NODES][byTerm.length];
    for (int term = 0; term < byTerm.length; term++) {
      // A line between two nodes lies off a curve by a twelfth of its bend on average.
      double[] byNode = Grids.sharpened(byTerm[term], SourceGrid.INTENSITIES, 1.0 / 12);
      for (int node = 0; node < nodes.length; node++) {
        nodes[node][term] = (float) byNode[node];
      }
    }
    return new SourceFactors(scale, nodes);
  }

  /**
   * Blends the three nearest of the four nodes from one on, with shares of the way to the next
   * thrust and the next intensity.
   */
  void blend(int node, float byThrust, float byIntensity, float size, float[] factors, int from) {
    // The choice of the middle node cannot be predicted, so it is made without a branch.
    int intensityLeads = Float.floatToRawIntBits(byThrust - byIntensity) >>> 31;
    float toMiddle = size * Math.abs(byThrust - byIntensity);
    float toLast = 0.5f * (size * (byThrust + byIntensity) - toMiddle);
    float toFirst = size - toMiddle - toLast;
    float[] first = nodes[node];
    float[] middle =
        nodes[node + SourceGrid.INTENSITIES - intensityLeads * (SourceGrid.INTENSITIES - 1)];
    float[] last = nodes[node + SourceGrid.INTENSITIES + 1];
    for (int term = 0; term < first.length; term++) {
      factors[from + term] = toFirst * first[term] + toMiddle * middle[term] + toLast * last[term];
    }
  }
}
