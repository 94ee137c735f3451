package org.wakeline.du.separated;

/**
 * The factors of a place, as a quadratic B-spline, since a gradient needs slopes that do not jump.
 */
final class PlaceFactors {

  /** The coefficients, by node of the {@link PlaceGrid} and then term. */
  final float[][] nodes;

  PlaceFactors(float[][] nodes) {
    this.nodes = nodes;
  }

  /** Blends the nine nodes around one, from offsets of up to half a row and half a column. */
  void blend(int node, float byRow, float byColumn, float[] factors, int from) {
    float toInner = outerWeight(-byColumn);
    float toOuter = outerWeight(byColumn);
    float toCentre = 1 - toInner - toOuter;
    float toNear = outerWeight(-byRow);
    float toFar = outerWeight(byRow);
    float toMiddle = 1 - toNear - toFar;
    int near = node - PlaceGrid.COLUMNS;
    int far = node + PlaceGrid.COLUMNS;
    float[] nearInner = nodes[near - 1];
    float[] nearCentre = nodes[near];
    float[] nearOuter = nodes[near + 1];
    float[] inner = nodes[node - 1];
    float[] centre = nodes[node];
    float[] outer = nodes[node + 1];
    float[] farInner = nodes[far - 1];
    float[] farCentre = nodes[far];
    float[] farOuter = nodes[far + 1];
    for (int term = 0; term < centre.length; term++) {
      factors[from + term] =
          toNear
                  * (toInner * nearInner[term]
                      + toCentre * nearCentre[term]
                      + toOuter * nearOuter[term])
              + toMiddle * (toInner * inner[term] + toCentre * centre[term] + toOuter * outer[term])
              + toFar
                  * (toInner * farInner[term]
                      + toCentre * farCentre[term]
                      + toOuter * farOuter[term]);
    }
  }

  private static float outerWeight(float offset) {
    return 0.5f * (0.5f + offset) * (0.5f + offset);
  }
}
