package org.wakeline.host.records;

import java.util.function.IntToDoubleFunction;

/**
 * Each recorded turbine's loss of speed against the farm's mean, summed by whole degree of
 * direction. The speed is the one that the power tells.
 */
final class LossPattern {
  static final int DEGREES = 360;

  /** More records than this add time, and no precision that matters. */
  static final int MOST_RECORDS = 1_000_000;

  final int[] turbines;

  // By degree, and then by recorded turbine.
  final double[][] counts;
  final double[][] sums;
  final double[][] squares;

  /** Sums the steps from one number up to another. One whose direction is NaN is skipped. */
  LossPattern(TurbineRecords records, int from, int to, IntToDoubleFunction directionAt) {
    turbines = records.recorded();
    counts = new double[DEGREES][turbines.length];
    sums = new double[DEGREES][turbines.length];
    squares = new double[DEGREES][turbines.length];
    for (int step :
        Robust.sample(to - from, MOST_RECORDS / turbines.length).map(i -> from + i).toArray()) {
      double direction = directionAt.applyAsDouble(step);
      double[] losses = Double.isNaN(direction) ? new double[0] : lossesIn(records, turbines, step);
      int degree = Math.floorMod(Math.round(direction), DEGREES);
      for (int i = 0; i < losses.length; i++) {
        if (!Double.isNaN(losses[i])) {
          counts[degree][i]++;
          sums[degree][i] += losses[i];
          squares[degree][i] += losses[i] * losses[i];
        }
      }
    }
  }

  /**
   * Returns the losses of some turbines, with NaN for one that does not run freely. There are none
   * unless two run, and half of those that do are on the rising part of their curves.
   */
  static double[] lossesIn(TurbineRecords records, int[] turbines, int step) {
    int running = 0;
    int rising = 0;
    for (int turbine : turbines) {
      if (records.runs(step, turbine)) {
        running++;
        rising += records.curve(turbine).tellsSpeed(records.watts(step, turbine)) ? 1 : 0;
      }
    }
    if (running < 2 || 2 * rising < running) {
      return new double[0];
    }
    double[] losses = new double[turbines.length];
    double sum = 0;
    for (int i = 0; i < losses.length; i++) {
      boolean runs = records.runs(step, turbines[i]);
      losses[i] =
          runs ? records.curve(turbines[i]).speedAt(records.watts(step, turbines[i])) : Double.NaN;
      sum += runs ? losses[i] : 0;
    }
    for (int i = 0; i < losses.length; i++) {
      losses[i] = 1 - losses[i] * running / sum;
    }
    return losses;
  }
}
