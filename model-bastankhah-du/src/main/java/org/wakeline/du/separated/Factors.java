package org.wakeline.du.separated;

/**
 * The two factors of each product of one {@link Scale}, at the nodes of their grids. Each node has
 * an array of its terms.
 */
final class Factors {

  final Scale scale;

  /** These are interpolated linearly. */
  final float[][] ofSources;

  /**
   * These are the coefficients of a quadratic B-spline, since a gradient needs slopes that do not
   * jump.
   */
  final float[][] ofPlaces;

  Factors(Scale scale, float[][] ofSources, float[][] ofPlaces) {
    this.scale = scale;
    this.ofSources = ofSources;
    this.ofPlaces = ofPlaces;
  }

  /**
   * Blends the three nearest of the four nodes from one on, with shares of the way to the next
   * thrust and the next intensity.
   */
  void ofSource(
      int node, float byThrust, float byIntensity, float size, float[] factors, int from) {
    // The choice of the middle node cannot be predicted, so it is made without a branch.
    int intensityLeads = Float.floatToRawIntBits(byThrust - byIntensity) >>> 31;
    float toMiddle = size * Math.abs(byThrust - byIntensity);
    float toLast = 0.5f * (size * (byThrust + byIntensity) - toMiddle);
    float toFirst = size - toMiddle - toLast;
    float[] first = ofSources[node];
    float[] middle =
        ofSources[node + SourceGrid.INTENSITIES - intensityLeads * (SourceGrid.INTENSITIES - 1)];
    float[] last = ofSources[node + SourceGrid.INTENSITIES + 1];
    for (int term = 0; term < first.length; term++) {
      factors[from + term] = toFirst * first[term] + toMiddle * middle[term] + toLast * last[term];
    }
  }

  /** Blends the nine nodes around one, from offsets of up to half a row and half a column. */
  void ofPlace(int node, float byRow, float byColumn, float[] factors, int from) {
    float toInner = outerWeight(-byColumn);
    float toOuter = outerWeight(byColumn);
    float toCentre = 1 - toInner - toOuter;
    float toNear = outerWeight(-byRow);
    float toFar = outerWeight(byRow);
    float toMiddle = 1 - toNear - toFar;
    int near = node - PlaceGrid.COLUMNS;
    int far = node + PlaceGrid.COLUMNS;
    float[] nearInner = ofPlaces[near - 1];
    float[] nearCentre = ofPlaces[near];
    float[] nearOuter = ofPlaces[near + 1];
    float[] inner = ofPlaces[node - 1];
    float[] centre = ofPlaces[node];
    float[] outer = ofPlaces[node + 1];
    float[] farInner = ofPlaces[far - 1];
    float[] farCentre = ofPlaces[far];
    float[] farOuter = ofPlaces[far + 1];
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
