package org.wakeline.du.solver;

import java.util.Arrays;
import org.wakeline.du.numeric.RadialSamples;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.table.TableNode;

/** The cross-planes of one march, interpolated linearly in x and cubically in r. */
final class MarchedField implements MeanTke {

  private final double[] stations;
  private final float[][] planes;
  private final double[] peaks;
  private final double[] reaches;

  MarchedField(double[] stations, float[][] planes) {
    this.stations = stations;
    this.planes = planes;
    this.peaks = new double[stations.length];
    this.reaches = new double[stations.length];
    for (int n = 1; n < stations.length; n++) {
      peaks[n] = RadialSamples.peak(planes[n]);
      reaches[n] =
          Math.max(
              reaches[n - 1],
              RadialGrid.radius(RadialSamples.edge(planes[n], TableNode.TAIL * peaks[n])));
    }
  }

  @Override
  public double at(double x, double r) {
    return atPlusPeak(x, r, 0);
  }

  @Override
  public void at(double x, double[] r, double[] values, int count) {
    if (x >= Budget.END) {
      Arrays.fill(values, 0, count, 0);
      return;
    }
    int n = stationBefore(x);
    double along = along(n, x);
    for (int i = 0; i < count; i++) {
      values[i] = between(n, along, r[i]);
    }
  }

  @Override
  public double peak(double x) {
    return atPlusPeak(x, Double.MAX_VALUE / 1e6, 1);
  }

  @Override
  public double atPlusPeak(double x, double r, double share) {
    if (x >= Budget.END) {
      return 0;
    }
    int n = stationBefore(x);
    double along = along(n, x);
    return between(n, along, r) + share * (peaks[n] + along * (peaks[n + 1] - peaks[n]));
  }

  @Override
  public double reach(double x) {
    return reaches[x >= Budget.END ? reaches.length - 1 : stationBefore(x) + 1];
  }

  private int stationBefore(double x) {
    int found = Arrays.binarySearch(stations, x);
    return found >= 0 ? found : -found - 2;
  }

  private double along(int n, double x) {
    return (x - stations[n]) / (stations[n + 1] - stations[n]);
  }

  private double between(int n, double along, double r) {
    double position = RadialGrid.position(r);
    int j = (int) position;
    if (j >= RadialGrid.NODES - 2) {
      return 0;
    }
    double near = cubic(planes[n], j, position - j);
    double value = near + along * (cubic(planes[n + 1], j, position - j) - near);
    // A cubic can undershoot in a steep tail, but the solution is never negative.
    return value > 0 ? value : 0;
  }

  /** Catmull-Rom, mirrored at the axis. */
  private static double cubic(float[] plane, int j, double t) {
    double before = plane[Math.abs(j - 1)];
    double start = plane[j];
    double end = plane[j + 1];
    double after = plane[j + 2];
    return start
        + t
            / 2
            * (end
                - before
                + t
                    * (2 * before
                        - 5 * start
                        + 4 * end
                        - after
                        + t * (3 * (start - end) + after - before)));
  }
}
