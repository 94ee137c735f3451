package org.wakeline.tabulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds the few patterns that best span the rows of a matrix, by subspace iteration. A whole SVD
 * would take minutes.
 */
final class LowRank {

  private static final int ITERATIONS = 6;

  private LowRank() {}

  /**
   * Returns orthonormal patterns, as long as the rows, for the least squares with each row
   * weighted.
   */
  static double[][] patterns(double[][] rows, double[] weights, int rank) {
    SplittableRandom random = new SplittableRandom(0);
    double[][] patterns = new double[rank][];
    Arrays.setAll(patterns, term -> random.doubles(rows[0].length, -1, 1).toArray());
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[][] next = new double[rank][rows[0].length];
      for (int row = 0; row < rows.length; row++) {
        for (int term = 0; term < rank; term++) {
          add(next[term], weights[row] * weights[row] * dot(rows[row], patterns[term]), rows[row]);
        }
      }
      orthonormalise(next);
      patterns = next;
    }
    return patterns;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * Returns what turns values at some rows into the least-squares coefficients of the columns: one
   * row of weights for each column.
   *
   * @param damping keeps small the coefficients that the rows hardly determine
   */
  static double[][] leastSquares(double[][] columns, double damping) {
    int count = columns.length;
    double[][] normal = new double[count][count];
    double[][] solved = new double[count][];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        normal[i][j] = dot(columns[i], columns[j]);
      }
      normal[i][i] = normal[i][i] == 0 ? 1 : normal[i][i] * (1 + damping);
      solved[i] = columns[i].clone();
    }
    // The normal equations are positive definite, so Gauss and Jordan's method needs no pivoting.
    for (int pivot = 0; pivot < count; pivot++) {
      for (int i = 0; i < count; i++) {
        double factor = (i == pivot ? 1 : 0) - normal[i][pivot];
        add(solved[i], factor / normal[pivot][pivot], solved[pivot]);
        add(normal[i], factor / normal[pivot][pivot], normal[pivot]);
      }
    }
    return solved;
  }

  /** Gram and Schmidt's method, twice over, since the vectors start out nearly parallel. */
  private static void orthonormalise(double[][] vectors) {
    for (int i = 0; i < vectors.length; i++) {
      double[] vector = vectors[i];
      for (int j = 0; j < 2 * i; j++) {
        add(vector, -dot(vector, vectors[j % i]), vectors[j % i]);
      }
      double length = Math.sqrt(dot(vector, vector));
      Arrays.setAll(vector, at -> length == 0 ? 0 : vector[at] / length);
    }
  }

  static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
