package org.wakeline.tabulation;

import java.util.Arrays;

/** Operations on the values at the nodes of an even grid, in which the column runs fastest. */
final class Grids {

  private Grids() {}

  /**
   * Returns the values on a grid with the same corners and other nodes, by cubics through the
   * nearest four.
   */
  static double[] refined(double[] grid, int columns, int newRows, int newColumns) {
    int rows = grid.length / columns;
    double[] across = new double[rows * newColumns];
    Arrays.setAll(
        across,
        at -> cubic(grid, at / newColumns * columns, 1, columns, at % newColumns, newColumns));
    double[] both = new double[newRows * newColumns];
    Arrays.setAll(
        both, at -> cubic(across, at % newColumns, newColumns, rows, at / newColumns, newRows));
    return both;
  }

  /**
   * Takes a share of the second difference off each node of a grid, along both axes. An end node
   * takes its neighbour's.
   */
  static double[] sharpened(double[] grid, int columns, double share) {
    int rows = grid.length / columns;
    double[] across = new double[grid.length];
    Arrays.setAll(
        across, at -> grid[at] - share * bend(grid, at + inward(at % columns, columns), 1));
    double[] both = new double[grid.length];
    Arrays.setAll(
        both,
        at ->
            across[at] - share * bend(across, at + columns * inward(at / columns, rows), columns));
    return both;
  }

  private static int inward(int position, int count) {
    return Math.max(1, Math.min(count - 2, position)) - position;
  }

  private static double bend(double[] values, int at, int stride) {
    return values[at - stride] - 2 * values[at] + values[at + stride];
  }

  /** Interpolates a line of the grid, at one of another number of nodes. */
  private static double cubic(
      double[] values, int start, int stride, int count, int node, int nodes) {
    if (count == nodes) {
      return values[start + node * stride];
    }
    double position = node * (count - 1.0) / (nodes - 1);
    int first = Math.max(0, Math.min(count - 4, (int) position - 1));
    double t = position - first;
    int at = start + first * stride;
    return (t - 2) * (t - 3) * (3 * t * values[at + stride] - (t - 1) * values[at]) / 6
        + t
            * (t - 1)
            * ((t - 2) * values[at + 3 * stride] - 3 * (t - 3) * values[at + 2 * stride])
            / 6;
  }
}
