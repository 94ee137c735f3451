package org.wakeline.tabulation;

/**
 * The factors of a place, as a quadratic B-spline, since a gradient needs slopes that do not jump.
 */
final class PlaceFactors implements Places {

  /** The coefficients, by node of the {@link PlaceGrid} and then term. */
  final float[][] nodes;

  PlaceFactors(float[][] nodes) {
    this.nodes = nodes;
  }

  /** Takes each term's value at every node. */
  static PlaceFactors through(double[][] byTerm) {
    float[][] nodes = new float[PlaceGrid.NODES][byTerm.length];
    for (int term = 0; term < byTerm.length; term++) {
      // A quadratic B-spline lies off a curve by an eighth of its bend.
      double[] byNode = Grids.sharpened(byTerm[term], PlaceGrid.COLUMNS, 1.0 / 8);
      for (int node = 0; node < nodes.length; node++) {
        nodes[node][term] = (float) byNode[node % PlaceGrid.COLUMNS == 0 ? node + 2 : node];
      }
    }
    return new PlaceFactors(nodes);
  }

  @Override
  public void at(double x, double offset, float[] factors, int from) {
    double row = PlaceGrid.row(x);
    double column = PlaceGrid.column(x, offset);
    int i = (int) (row + 0.5);
    int j = (int) (column + 0.5);
    blend(i * PlaceGrid.COLUMNS + j, (float) (row - i), (float) (column - j), factors, from);
  }

  /** Blends the nine nodes around one, from offsets of up to half a row and half a column. */
  private void blend(int node, float byRow, float byColumn, float[] factors, int from) {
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
