package org.wakeline.du.table;

import java.util.Arrays;
import org.wakeline.api.WakeField;
import org.wakeline.du.parts.MeanTke;

/** One marched field, sampled in {@link Similarity} coordinates. It is one node of a table. */
public final class TableNode {
  /**
   * Under half of {@link WakeField#NEGLIGIBLE}, which leaves room for the ground correction's tail.
   */
  public static final double TAIL = 4e-5;

  /** Half of the columns lie within the wake's first radius. */
  static final double SPREAD = 0.25;

  private final Similarity similarity;
  private final double area;
  private final float[] points;
  private final float[] peaks;

  /** In diameters, from each row up to the next. */
  private final float[] reaches;

  /** Samples a field that has these scales. */
  public TableNode(MeanTke field, Similarity similarity, Similarity.Scales scales) {
    this.similarity = similarity;
    area = scales.area();
    points = new float[(similarity.rows() + 1) * similarity.stride()];
    peaks = new float[similarity.rows() + 1];
    reaches = new float[similarity.rows() + 1];
    int columns = similarity.columns();
    double[] scaledRadii = new double[columns];
    Arrays.setAll(
        scaledRadii,
        column -> Math.sqrt(Similarity.scaledRadiusSquared((double) column / columns, SPREAD)));
    double[] radii = new double[columns];
    double[] values = new double[columns];
    for (int row = 0; row <= similarity.rows(); row++) {
      double widening = similarity.wideningOfRow(row);
      double x = (widening - 1) / scales.pace();
      double width = width(row);
      for (int column = 0; column < columns; column++) {
        radii[column] = scaledRadii[column] * width;
      }
      field.at(x, radii, values, columns);
      double peak = field.peak(x);
      store(row, values, peak, 1 / (scales.amplitude() * similarity.decay().left(1 / widening)));
      extendReach(row, edge(radii, values, TAIL * peak));
    }
  }

  long bytes() {
    return 4L * (points.length + peaks.length + reaches.length);
  }

  Similarity similarity() {
    return similarity;
  }

  float[] points() {
    return points;
  }

  float[] peaks() {
    return peaks;
  }

  float[] reaches() {
    return reaches;
  }

  /** Returns what radii are divided by in a row. */
  double width(int row) {
    return Math.sqrt(area * similarity.wideningOfRow(row));
  }

  private void store(int row, double[] values, double peak, double scale) {
    int start = row * similarity.stride();
    for (int column = 0; column < values.length; column++) {
      points[start + column] = (float) (values[column] * scale);
    }
    peaks[row] = (float) (peak * scale);
  }

  /** Returns the first radius from which the values are negligible. */
  private static double edge(double[] radii, double[] values, double least) {
    int column = values.length;
    while (column > 0 && values[column - 1] <= least) {
      column--;
    }

    return column == values.length ? Double.POSITIVE_INFINITY : radii[column];
  }

  /** A row's values are used on both sides of it, and its radii grow towards the next row. */
  private void extendReach(int row, double edge) {
    if (row > 0) {
      reaches[row - 1] = (float) Math.max(reaches[row - 1], edge);
      reaches[row] = reaches[row - 1];
    }
    reaches[row] = (float) Math.max(reaches[row], edge * width(row + 1) / width(row));
  }
}
