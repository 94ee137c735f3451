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
    double[] all = values.toArray();
    return median(all, all.length);
  }

  /** Returns the median of the first so many values, which it sorts. */
  static double median(double[] values, int count) {
    Arrays.sort(values, 0, count);
    int numbers = count;
    while (numbers > 0 && Double.isNaN(values[numbers - 1])) {
      numbers--;
    }
    return numbers == 0 ? Double.NaN : (values[numbers / 2] + values[(numbers - 1) / 2]) / 2;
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
        east += roughSine(angle);
        north += roughSine(angle + 90);
      }
    }
    double mean = Math.toDegrees(Math.atan2(east, north));
    double[] turns = new double[degrees.length];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = turn(degrees[i] - mean);
    }
    return mean + median(turns, turns.length);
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

  /**
   * Two parabolas. The mean only says where to cut the circle, and true sines would take longer
   * than all else.
   */
  private static double roughSine(double degrees) {
    double halfTurns = turn(degrees) / 180;
    return 4 * halfTurns * (1 - Math.abs(halfTurns));
  }
}
