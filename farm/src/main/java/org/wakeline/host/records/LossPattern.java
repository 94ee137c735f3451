package org.wakeline.host.records;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Each recorded turbine's loss of speed against the farm's mean, summed by whole degree of
 * direction. The speed is the one that the power tells.
 */
final class LossPattern {
  static final int DEGREES = 360;

  final int[] turbines;
  final double[] counts = new double[DEGREES];

  // By degree, and then by recorded turbine.
  final double[][] sums;
  final double[][] squares;

  /** Sums some steps, of which one whose direction is NaN is skipped. */
  LossPattern(TurbineRecords records, int[] steps, IntToDoubleFunction directionAt) {
    turbines = records.recorded();
    sums = new double[DEGREES][turbines.length];
    squares = new double[DEGREES][turbines.length];
    for (int step : steps) {
      double direction = directionAt.applyAsDouble(step);
      if (!Double.isNaN(direction)) {
        add(
            Math.floorMod(Math.round(direction), DEGREES),
            Arrays.stream(turbines)
                .mapToDouble(
                    turbine -> records.curve(turbine).speedAt(records.watts(step, turbine)))
                .toArray());
      }
    }
  }

  private void add(int degree, double[] speeds) {
    double mean = Arrays.stream(speeds).average().orElseThrow();
    counts[degree]++;
    for (int i = 0; i < speeds.length; i++) {
      double loss = 1 - speeds[i] / mean;
      sums[degree][i] += loss;
      squares[degree][i] += loss * loss;
    }
  }
}
