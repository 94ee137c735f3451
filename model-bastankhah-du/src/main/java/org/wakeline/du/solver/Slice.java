package org.wakeline.du.solver;

import org.wakeline.du.parts.MeanTke;

/**
 * One marched field in {@link Similarity} coordinates. In a sheet, each row holds its columns, a
 * zero for infinity, and then the cross-plane's peak.
 */
final class Slice {

  static final int COLUMNS = 94;
  static final int STRIDE = COLUMNS + 2;

  /** Half of the columns lie within the rotor's radius. */
  static final double SPREAD = 0.25;

  private final float[] points = new float[(Similarity.ROWS + 1) * STRIDE];
  private final float[] reaches = new float[Similarity.ROWS];

  Slice(MeanTke field, double rotorDeficit, double totalIntensity) {
    double pace = Similarity.pace(rotorDeficit, totalIntensity);
    double amplitude = Similarity.amplitude(rotorDeficit, pace);
    double[] radii = new double[COLUMNS];
    double[] values = new double[COLUMNS];
    for (int row = 1; row < Similarity.ROWS; row++) {
      double q = Similarity.narrownessOfRow(row);
      double x = (1 / (q * q) - 1) / pace;
      for (int column = 0; column < COLUMNS; column++) {
        radii[column] =
            Math.sqrt(Similarity.scaledRadiusSquared((double) column / COLUMNS, SPREAD)) / q;
      }
      field.at(x, radii, values, COLUMNS);
      store(row, radii, values, field.peak(x), 1 / (amplitude * q * q * q * q));
    }
  }

  float[] points() {
    return points;
  }

  /** Returns the reach, in diameters, between a row and the next. */
  float reach(int row) {
    return reaches[row];
  }

  long bytes() {
    return 4L * (points.length + reaches.length);
  }

  private void store(int row, double[] radii, double[] values, double peak, double scale) {
    int edge = 0;
    for (int column = 0; column < COLUMNS; column++) {
      points[row * STRIDE + column] = (float) (values[column] * scale);
      edge = values[column] > MarchedField.TAIL * peak ? column + 1 : edge;
    }
    points[row * STRIDE + STRIDE - 1] = (float) (peak * scale);
    // A column's radius grows towards the next row, and at the last column is infinite.
    double next = Similarity.narrownessOfRow(row + 1);
    double reach =
        edge == COLUMNS
            ? Double.POSITIVE_INFINITY
            : radii[edge] * Similarity.narrownessOfRow(row) / Math.max(next, 1e-3);
    reaches[row - 1] = (float) Math.max(reaches[row - 1], edge == COLUMNS ? reach : radii[edge]);
    reaches[row] = (float) Math.max(reaches[row - 1], reach);
  }
}
