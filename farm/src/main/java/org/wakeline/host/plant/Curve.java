package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SortedMap;
import org.wakeline.api.BadInputException;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;

/** A quantity by wind speed, interpolated linearly. */
public final class Curve implements Serializable {

  private static final long serialVersionUID = 1L;
  private static final int BUCKETS = 512;

  private final double[] speeds;
  private final double[] values;
  private final double[] slopes;

  /** The interval in which each even bucket of speed starts, which saves a search. */
  private final int[] firstInterval = new int[BUCKETS + 1];

  private final double bucketsPerSpeed;

  /** Makes a curve from at least two rising speeds in m/s, and a finite value for each. */
  public Curve(double[] speeds, double[] values) {
    Require.sameLength("speeds", speeds.length, "values", values.length);
    if (speeds.length < 2) {
      throw new BadInputException(
          "A curve needs at least two speeds, but has " + speeds.length + ".");
    }
    for (int i = 0; i < speeds.length; i++) {
      Require.within("speed", speeds[i], 0, WakeSource.MAX_SPEED, " m/s");
      Require.within("value at " + Numbers.show(speeds[i]) + " m/s", values[i], -1e12, 1e12, "");
      if (i > 0 && speeds[i] <= speeds[i - 1]) {
        throw new BadInputException(
            "The speed %s m/s follows %s m/s. Sort the curve by rising speed, with each speed once."
                .formatted(Numbers.show(speeds[i]), Numbers.show(speeds[i - 1])));
      }
    }
    this.speeds = speeds.clone();
    this.values = values.clone();
    slopes = new double[speeds.length - 1];
    Arrays.setAll(slopes, i -> (values[i + 1] - values[i]) / (speeds[i + 1] - speeds[i]));
    bucketsPerSpeed = BUCKETS / (to() - from());
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
      firstInterval[bucket] =
          interval(firstInterval[bucket - 1], from() + (bucket - 1e-6) / bucketsPerSpeed);
    }
  }

  /** Returns the first speed. */
  public double from() {
    return speeds[0];
  }

  /** Returns the last speed. */
  public double to() {
    return speeds[speeds.length - 1];
  }

  /** Returns the value at a speed, or at the nearer end. */
  public double at(double speed) {
    if (speed <= from() || speed >= to()) {
      return values[speed <= from() ? 0 : values.length - 1];
    }
    int i = intervalOf(speed);
    return values[i] + (speed - speeds[i]) * slopes[i];
  }

  /** Returns a copy of the speeds. */
  public double[] speeds() {
    return speeds.clone();
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the node at or below a speed, but never the last. The speed must lie on the curve. */
  int intervalOf(double speed) {
    return interval(
        firstInterval[Math.min(BUCKETS, (int) ((speed - from()) * bucketsPerSpeed))], speed);
  }

  double speed(int node) {
    return speeds[node];
  }

  double value(int node) {
    return values[node];
  }

  /** Returns the nodes' speeds outside which no value is above 0. */
  double[] positiveRange() {
    int first = 0;
    int last = speeds.length - 1;
    while (first < last && values[first] <= 0 && values[first + 1] <= 0) {
      first++;
    }
    while (first < last && values[last] <= 0 && values[last - 1] <= 0) {
      last--;
    }
    return new double[] {speeds[first], speeds[last]};
  }

  private int interval(int start, double speed) {
    int i = start;
    while (i < speeds.length - 2 && speed >= speeds[i + 1]) {
      i++;
    }
    return i;
  }

  /** Returns the curve through values by speed. A lone value holds at every speed. */
  static Curve through(SortedMap<Double, Double> values) {
    double[] speeds = values.keySet().stream().mapToDouble(speed -> speed).toArray();
    double[] heights = values.values().stream().mapToDouble(value -> value).toArray();
    return speeds.length == 1
        ? new Curve(new double[] {0, 1}, new double[] {heights[0], heights[0]})
        : new Curve(speeds, heights);
  }
}
