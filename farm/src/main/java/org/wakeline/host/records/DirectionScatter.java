package org.wakeline.host.records;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the random error of the recorded direction, even one that all vanes share. Among steps with
 * one recorded direction, an error σ scatters a turbine's loss where the loss changes with
 * direction: its variance is about {@code σ² slope²}. So σ² comes from a regression, with a
 * constant for noise and a term in the squared loss for wakes of varying depth.
 */
final class DirectionScatter {
  private static final int DEGREES = LossPattern.DEGREES;

  /** In degrees. A Gaussian of this width steadies the slopes, and adds its own variance. */
  private static final double SMOOTHING = 1.5;

  private static final int SMOOTHING_REACH = 6;

  /** In degrees squared, from rounding to whole degrees. */
  private static final double ROUNDING_VARIANCE = 1.0 / 12;

  /** A mean of fewer steps has a slope that is mostly noise. */
  private static final double LEAST_STEPS = 5;

  /** In degrees. Beyond it the wakes are smeared out, and the estimate means nothing. */
  private static final double LARGEST = 15;

  private DirectionScatter() {}

  /** Returns the standard deviation in degrees, if there are steps enough to tell. */
  static OptionalDouble of(LossPattern pattern) {
    // The weighted sums of the products of 1, slope², loss² and the variance.
    double[][] sums = new double[4][4];
    for (int i = 0; i < pattern.turbines.length; i++) {
      int turbine = i;
      double[] counts = smoothed(degree -> pattern.counts[degree][turbine]);
      double[] losses = smoothed(degree -> pattern.sums[degree][turbine]);
      double[] squares = smoothed(degree -> pattern.squares[degree][turbine]);
      for (int degree = 0; degree < DEGREES; degree++) {
        int before = (degree + DEGREES - 1) % DEGREES;
        int after = (degree + 1) % DEGREES;
        if (Math.min(counts[before], counts[after]) >= LEAST_STEPS) {
          double slope = (losses[after] / counts[after] - losses[before] / counts[before]) / 2;
          double loss = losses[degree] / counts[degree];
          add(
              sums,
              counts[degree],
              1,
              slope * slope,
              loss * loss,
              squares[degree] / counts[degree] - loss * loss);
        }
      }
    }
    double deviation =
        Math.sqrt(Math.max(0, slopeCoefficient(sums) - SMOOTHING * SMOOTHING - ROUNDING_VARIANCE));
    return deviation <= LARGEST ? OptionalDouble.of(deviation) : OptionalDouble.empty();
  }

  /** Returns sums over neighbouring degrees, in which the middle one weighs 1. */
  private static double[] smoothed(IntToDoubleFunction byDegree) {
    double[] sums = new double[DEGREES];
    for (int away = -SMOOTHING_REACH; away <= SMOOTHING_REACH; away++) {
      double weight = Math.exp(-away * away / (2 * SMOOTHING * SMOOTHING));
      for (int degree = 0; degree < DEGREES; degree++) {
        sums[degree] += weight * byDegree.applyAsDouble(Math.floorMod(degree + away, DEGREES));
      }
    }
    return sums;
  }

  private static void add(double[][] sums, double weight, double... terms) {
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < terms.length; j++) {
        sums[i][j] += weight * terms[i] * terms[j];
      }
    }
  }

  /** Solves the normal equations by Cramer's rule. Without data that gives NaN. */
  private static double slopeCoefficient(double[][] sums) {
    IntToDoubleFunction withSlope = term -> sums[1][term] - sums[0][1] * sums[0][term] / sums[0][0];
    IntToDoubleFunction withLoss = term -> sums[2][term] - sums[0][2] * sums[0][term] / sums[0][0];
    double shared = withSlope.applyAsDouble(2);
    return (withSlope.applyAsDouble(3) * withLoss.applyAsDouble(2)
            - withLoss.applyAsDouble(3) * shared)
        / (withSlope.applyAsDouble(1) * withLoss.applyAsDouble(2) - shared * shared);
  }
}
