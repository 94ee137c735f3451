package org.wakeline.tabulation;

import java.util.function.DoubleBinaryOperator;

/**
 * The nodes of distance and offset at which the factors of a place are kept, in diameters. Rows are
 * even in the fourth root of one over the distance, and columns in the offset over its sum with a
 * typical width. The column runs fastest.
 */
final class PlaceGrid {

  static final double NEAREST = 2;
  static final double FARTHEST = 2000;

  /** A spline reads one node beyond each end, so the first and last rows lie outside the range. */
  static final int ROWS = 64;

  /** The first column mirrors the third, which gives no slope on the axis. */
  static final int COLUMNS = 34;

  static final int NODES = ROWS * COLUMNS;

  private static final double FIRST_ROOT = root(NEAREST);
  private static final double ROOT_STEP = (FIRST_ROOT - root(FARTHEST)) / (ROWS - 3);

  /** Of the last column but one, where no covered wake is left. */
  private static final double LAST_SHARE = 0.8;

  private static final double SHARE_STEP = LAST_SHARE / (COLUMNS - 3);

  private PlaceGrid() {}

  static double distance(int row) {
    return Math.pow(FIRST_ROOT - (row - 1) * ROOT_STEP, -4);
  }

  private static double offsetAt(double x, int column) {
    double share = (column - 1) * SHARE_STEP;
    return width(x) * share / (1 - share);
  }

  /** Returns a function of distance and offset at every node. */
  static double[] sample(DoubleBinaryOperator function) {
    double[] values = new double[NODES];
    for (int row = 0; row < ROWS; row++) {
      double x = distance(row);
      for (int column = 1; column < COLUMNS; column++) {
        values[row * COLUMNS + column] = function.applyAsDouble(x, offsetAt(x, column));
      }
      values[row * COLUMNS] = values[row * COLUMNS + 2];
    }
    return values;
  }

  /** Returns the share of a row that each column stands for, up to a factor. */
  static double[] columnWidths() {
    double[] widths = new double[COLUMNS];
    for (int column = 1; column < COLUMNS - 1; column++) {
      widths[column] = offsetAt(NEAREST, column + 1) - offsetAt(NEAREST, Math.max(1, column - 1));
    }
    return widths;
  }

  static double row(double x) {
    return 1 + (FIRST_ROOT - root(x)) * (1 / ROOT_STEP);
  }

  /** Offsets beyond the grid take its last column but one. */
  static double column(double x, double offset) {
    double share = offset / (offset + width(x));
    return 1 + (share < LAST_SHARE ? share : LAST_SHARE) * (1 / SHARE_STEP);
  }

  private static double width(double x) {
    return 1.5 + 0.15 * x;
  }

  private static double root(double x) {
    return 1 / Math.sqrt(Math.sqrt(x));
  }
}
