package org.wakeline.du.solver;

import java.util.Arrays;

/**
 * Means of a {@link Slice} over discs of one radius, laid out like the slice.
 *
 * <p>With {@code F(r) = ∫ k r dr} from the axis, Green's theorem turns the integral over a disc
 * into one of {@code F dθ} along its rim. That is periodic, so a few even points give it closely.
 */
final class DiscSheet {

  static final int COLUMNS = 46;
  static final int STRIDE = COLUMNS + 2;

  /** Wider than that of the points, and a disc's own radius squared is added to it. */
  static final double SPREAD = 2 * Slice.SPREAD;

  // Disc radii that have sheets, in diameters of the rotor that sheds the wake.
  static final double MIN_RADIUS = 0.125;
  static final double MAX_RADIUS = 1.5;
  private static final int SIZES_PER_DIAMETER = 32;
  static final int SIZES = (int) size(MAX_RADIUS) + 1;

  /** That of a disc as large as the rotor. */
  static final int OWN_SIZE = (int) size(0.5);

  private DiscSheet() {}

  static double size(double radius) {
    return (radius - MIN_RADIUS) * SIZES_PER_DIAMETER;
  }

  static double radius(int size) {
    return MIN_RADIUS + (double) size / SIZES_PER_DIAMETER;
  }

  static float[] of(float[] points, double radius) {
    float[] sheet = new float[(Similarity.ROWS + 1) * STRIDE];
    double[] cumulative = new double[Slice.COLUMNS + 1];
    double[] rim = new double[(int) Math.ceil(4 + 16 * radius)];
    Arrays.setAll(rim, i -> Math.cos(Math.PI * (i + 0.5) / rim.length));
    for (int row = 1; row < Similarity.ROWS; row++) {
      accumulate(points, row * Slice.STRIDE, cumulative);
      double scaledRadius = radius * Similarity.narrownessOfRow(row);
      double spread = SPREAD + scaledRadius * scaledRadius;
      for (int column = 0; column < COLUMNS; column++) {
        double offset =
            Math.sqrt(Similarity.scaledRadiusSquared((double) column / COLUMNS, spread));
        sheet[row * STRIDE + column] = (float) mean(cumulative, rim, offset, scaledRadius);
      }
      sheet[row * STRIDE + STRIDE - 1] = points[(row + 1) * Slice.STRIDE - 1];
    }
    return sheet;
  }

  /** Fills in 2 F at each column, by the trapezoidal rule in r². */
  private static void accumulate(float[] points, int start, double[] cumulative) {
    double inner = 0;
    for (int column = 1; column < Slice.COLUMNS; column++) {
      double outer = Similarity.scaledRadiusSquared((double) column / Slice.COLUMNS, Slice.SPREAD);
      cumulative[column] =
          cumulative[column - 1]
              + (outer - inner) * (points[start + column - 1] + points[start + column]) / 2;
      inner = outer;
    }
    cumulative[Slice.COLUMNS] = cumulative[Slice.COLUMNS - 1];
  }

  private static double mean(double[] cumulative, double[] rim, double offset, double radius) {
    double sum = 0;
    for (double cosine : rim) {
      double squared = offset * offset + radius * radius + 2 * offset * radius * cosine;
      double position = Slice.COLUMNS * Similarity.columnShare(squared, Slice.SPREAD);
      int column = (int) position;
      double integral =
          cumulative[column] + (position - column) * (cumulative[column + 1] - cumulative[column]);
      sum += integral * (radius + offset * cosine) / squared;
    }
    return Math.max(0, sum / (rim.length * radius));
  }
}
