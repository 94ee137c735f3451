package org.wakeline.host.records;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Statistics that a few wild values do not move. Each skips NaN, and gives NaN for no values. */
final class Robust {
  /** The standard deviation of a normal distribution, over its median absolute deviation. */
  private static final double NORMAL_SCALE = 1.4826;

  private Robust() {}

  static double median(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Returns the standard deviation of values that scatter about 0. */
  static double deviation(DoubleStream values) {
    return NORMAL_SCALE * median(values.map(Math::abs));
  }

  /** Returns the median of angles in degrees, taken about their circular mean. */
  static double medianAngle(double[] degrees) {
    double east = 0;
    double north = 0;
    for (double angle : degrees) {
      if (!Double.isNaN(angle)) {
        east += Math.sin(Math.toRadians(angle));
        north += Math.cos(Math.toRadians(angle));
      }
    }
    double mean = Math.toDegrees(Math.atan2(east, north));
    return mean + median(Arrays.stream(degrees).map(angle -> turn(angle - mean)));
  }

  /** Returns an angle as the shortest turn, from -180 to 180 degrees. */
  static double turn(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }

  /** Returns at most some of a range's numbers, evenly spread. */
  static IntStream sample(int count, int most) {
    int stride = 1 + (count - 1) / most;
    return IntStream.iterate(0, i -> i < count, i -> i + stride);
  }
}
