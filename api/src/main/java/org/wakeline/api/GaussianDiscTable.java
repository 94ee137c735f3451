package org.wakeline.api;

import java.util.Arrays;

/**
 * The mean of a unit Gaussian over a disc, with lengths in σ. With {@code a = offset² / 2} and
 * {@code b = radius² / 2} it is a non-central chi-squared distribution: {@code Σ Poisson(j; a)
 * P(Poisson(b) > j) / b}.
 */
final class GaussianDiscTable {

  private static final int NODES_PER_SIGMA = 32;
  private static final int MAX_RADIUS = 3;

  /** The Gaussian is below 1e-5 at five σ outside the largest disc. */
  private static final int MAX_OFFSET = MAX_RADIUS + 5;

  private static final int COLUMNS = MAX_OFFSET * NODES_PER_SIGMA + 1;
  private static final int ROWS = MAX_RADIUS * NODES_PER_SIGMA + 1;
  private static final int TERMS = 24;
  private static final float[] MEANS = tabulate();

  private static final AxisymmetricProfile UNIT_GAUSSIAN =
      new AxisymmetricProfile() {
        @Override
        public double at(double x, double r) {
          return Math.exp(-0.5 * r * r);
        }

        @Override
        public double reach(double x) {
          return 6;
        }
      };

  private GaussianDiscTable() {}

  static double mean(double offset, double radius) {
    if (radius >= MAX_RADIUS) {
      return Disc.meanOfProfile(UNIT_GAUSSIAN, 1, offset, radius);
    }
    if (offset >= MAX_OFFSET) {
      return 0;
    }
    double u = offset * NODES_PER_SIGMA;
    double v = radius * NODES_PER_SIGMA;
    int column = (int) u;
    int row = (int) v;
    int at = row * COLUMNS + column;
    double across = u - column;
    double lower = MEANS[at] + across * (MEANS[at + 1] - MEANS[at]);
    double upper = MEANS[at + COLUMNS] + across * (MEANS[at + COLUMNS + 1] - MEANS[at + COLUMNS]);
    return lower + (v - row) * (upper - lower);
  }

  private static float[] tabulate() {
    double[][] byOffset = new double[COLUMNS][];
    Arrays.setAll(byOffset, column -> poisson(halfSquare(column)));
    float[] means = new float[ROWS * COLUMNS];
    for (int row = 0; row < ROWS; row++) {
      // P(Poisson(b) > j) / b, summed from the tail so that b = 0 needs no special case.
      double[] terms = poisson(halfSquare(row));
      double[] tail = new double[TERMS + 1];
      for (int j = TERMS - 1; j >= 0; j--) {
        tail[j] = tail[j + 1] + terms[j] / (j + 1);
      }
      for (int column = 0; column < COLUMNS; column++) {
        means[row * COLUMNS + column] = (float) dot(byOffset[column], tail);
      }
    }
    return means;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < TERMS; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private static double halfSquare(int node) {
    double length = (double) node / NODES_PER_SIGMA;
    return length * length / 2;
  }

  private static double[] poisson(double mean) {
    double[] terms = new double[TERMS];
    terms[0] = Math.exp(-mean);
    for (int j = 1; j < TERMS; j++) {
      terms[j] = terms[j - 1] * mean / j;
    }
    return terms;
  }
}
