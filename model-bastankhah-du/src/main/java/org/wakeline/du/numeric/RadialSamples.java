package org.wakeline.du.numeric;

/** Features of a profile that was sampled from the axis outward, at smoothly varying distances. */
public final class RadialSamples {
  private RadialSamples() {}

  /** Returns the top of the parabola through the largest sample and its neighbours. */
  public static double peak(float[] plane) {
    int top = 0;
    for (int j = 1; j < plane.length - 1; j++) {
      if (plane[j] > plane[top]) {
        top = j;
      }
    }
    double before = plane[Math.abs(top - 1)];
    double after = plane[top + 1];
    double curvature = 2.0 * plane[top] - before - after;
    return curvature > 0
        ? plane[top] + (after - before) * (after - before) / (8 * curvature)
        : plane[top];
  }

  /** Returns the index from which no sample exceeds a threshold, or else the last. */
  public static int edge(float[] plane, double threshold) {
    int j = plane.length - 2;
    while (j > 0 && plane[j] <= threshold) {
      j--;
    }
    return j + 1;
  }
}
