package org.wakeline.du.coupled;

import java.util.Arrays;
import org.wakeline.api.Disc;
import org.wakeline.du.numeric.RadialSamples;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.table.TableNode;

/**
 * One quantity of a march, interpolated linearly along the stream tubes and cubically across them.
 * Past the last station it keeps its shape, and is only spread over a cross-section that grows with
 * the distance.
 */
final class StreamTubeField implements MeanTke {
  // In diameters. Within these, the tubes are much thinner than the disc.
  private static final double SMALLEST_STACKED_DISC = 0.1;
  private static final double WIDEST_STACKED_WAKE = 1;

  /** Where the cross-planes lie. */
  static final class Stations {
    private final double[] ages;
    private final float[][] radii;
    private final double mixingRate;

    Stations(double[] ages, float[][] radii, double mixingRate) {
      this.ages = ages;
      this.radii = radii;
      this.mixingRate = mixingRate;
    }

    /**
     * Returns the number of the station before x, and in the fraction the share of the way to the
     * next.
     */
    double position(double x) {
      double age = mixingRate * x;
      int found = Arrays.binarySearch(ages, age);
      int n = Math.min(ages.length - 2, found >= 0 ? found : -found - 2);
      return n + Math.min(1 - 1e-9, (age - ages[n]) / (ages[n + 1] - ages[n]));
    }

    /** Returns the growth of the cross-section since the last station, which is 1 up to it. */
    double widening(double x) {
      return Math.max(1, mixingRate * x / ages[ages.length - 1]);
    }
  }

  private final Stations stations;
  private final float[][] planes;
  private final double amplitude;

  private final double[] peaks;
  private final double[] reaches;

  StreamTubeField(Stations stations, float[][] planes, double amplitude) {
    this.stations = stations;
    this.planes = planes;
    this.amplitude = amplitude;

    peaks = new double[planes.length];
    reaches = new double[planes.length];
    double reach = 0;
    for (int n = 0; n < planes.length; n++) {
      peaks[n] = RadialSamples.peak(planes[n]);
      reach =
          Math.max(
              reach, stations.radii[n][RadialSamples.edge(planes[n], TableNode.TAIL * peaks[n])]);
      reaches[n] = reach;
    }
  }

  @Override
  public double at(double x, double r) {
    double position = stations.position(x);
    double widening = stations.widening(x);
    double radius = r / Math.sqrt(widening);
    return amplitude / widening * across(position, tubeWithin(position, radius), radius);
  }

  @Override
  public void at(double x, double[] r, double[] values, int count) {
    double position = stations.position(x);
    double widening = stations.widening(x);
    int last = planes[0].length - 1;
    int tube = 0;
    for (int i = 0; i < count; i++) {
      double radius = r[i] / Math.sqrt(widening);
      // Radii mostly come in order, so the search goes on from the one before.
      tube = i > 0 && r[i] >= r[i - 1] ? tube : 0;
      while (tube < last && along(stations.radii, position, tube + 1) <= radius) {
        tube++;
      }
      values[i] = amplitude / widening * across(position, tube, radius);
    }
  }

  @Override
  public double peak(double x) {
    double position = stations.position(x);
    int n = (int) position;
    return amplitude
        / stations.widening(x)
        * (peaks[n] + (position - n) * (peaks[n + 1] - peaks[n]));
  }

  /**
   * While the wake is narrow its edge can slip between the default's points, so it is summed as a
   * stack of top hats.
   */
  @Override
  public double discMean(double x, double offset, double radius) {
    if (radius < SMALLEST_STACKED_DISC || reach(x) > WIDEST_STACKED_WAKE) {
      return MeanTke.super.discMean(x, offset, radius);
    }
    double position = stations.position(x);
    double sum = 0;
    for (int tube = 0; tube + 1 < planes[0].length; tube++) {
      double edge =
          (along(stations.radii, position, tube) + along(stations.radii, position, tube + 1)) / 2;
      sum +=
          (along(planes, position, tube) - along(planes, position, tube + 1))
              * Disc.overlap(offset, radius, edge);
    }
    return amplitude * Math.max(0, sum);
  }

  @Override
  public double reach(double x) {
    return reaches[(int) stations.position(x) + 1] * Math.sqrt(stations.widening(x));
  }

  /** Returns the last tube whose centre lies within a radius. */
  private int tubeWithin(double position, double radius) {
    int within = 0;
    int beyond = planes[0].length;
    while (beyond - within > 1) {
      int middle = (within + beyond) >>> 1;
      if (along(stations.radii, position, middle) <= radius) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return within;
  }

  /** Newton's cubic through four tubes, mirrored at the axis. */
  private double across(double position, int tube, double r) {
    if (tube + 2 >= planes[0].length) {
      return 0;
    }
    double r0 =
        tube == 0 ? -along(stations.radii, position, 1) : along(stations.radii, position, tube - 1);
    double r1 = along(stations.radii, position, tube);
    double r2 = along(stations.radii, position, tube + 1);
    double r3 = along(stations.radii, position, tube + 2);
    double start = along(planes, position, tube);
    double end = along(planes, position, tube + 1);
    double slope = (end - start) / (r2 - r1);
    double innerBend =
        (slope - (start - along(planes, position, Math.abs(tube - 1))) / (r1 - r0)) / (r2 - r0);
    double outerBend = ((along(planes, position, tube + 2) - end) / (r3 - r2) - slope) / (r3 - r1);
    double bend = innerBend + (r - r0) * (outerBend - innerBend) / (r3 - r0);
    double value = start + (r - r1) * (slope + (r - r2) * bend);
    // A cubic can undershoot in a steep tail, but the solution is never negative.
    return value > 0 ? value : 0;
  }

  private static double along(float[][] byStation, double position, int tube) {
    int n = (int) position;
    double near = byStation[n][tube];
    return near + (position - n) * (byStation[n + 1][tube] - near);
  }
}
