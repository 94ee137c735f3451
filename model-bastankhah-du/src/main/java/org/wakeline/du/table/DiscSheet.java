package org.wakeline.du.table;

import java.util.Arrays;

/**
 * Means of a {@link TableNode} over discs of one radius, laid out like the node.
 *
 * <p>With {@code F(r) = ∫ k r dr} from the axis, Green's theorem turns the integral over a disc
 * into one of {@code F dθ} along its rim. That is periodic, so a few even points give it closely.
 */
final class DiscSheet {

  /** Wider than that of the points, and a disc's own radius squared is added to it. */
  static final double SPREAD = 2 * TableNode.SPREAD;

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

  static float[] of(TableNode node, double radius) {
    Similarity similarity = node.similarity();
    int columns = similarity.discColumns();
    int stride = similarity.discStride();
    float[] sheet = new float[(similarity.rows() + 1) * stride];
    double[] squares = new double[similarity.columns()];
    Arrays.setAll(
        squares,
        column ->
            Similarity.scaledRadiusSquared((double) column / squares.length, TableNode.SPREAD));
    double[] cumulative = new double[squares.length + 1];
    double[] rim = new double[0];
    for (int row = 0; row <= similarity.rows(); row++) {
      accumulate(node.points(), row * similarity.stride(), squares, cumulative);
      double scaledRadius = radius / node.width(row);
      // Many columns are there to hold a thin edge, which takes more points until it has spread.
      double fineness =
          Math.max(1, similarity.columns() / (128 * Math.pow(similarity.wideningOfRow(row), 4)));
      int rimPoints = (int) Math.ceil((4 + 16 * radius) * fineness);
      rim = rim.length == rimPoints ? rim : cosines(rimPoints);
      double spread = SPREAD + scaledRadius * scaledRadius;
      for (int column = 0; column < columns; column++) {
        double offset =
            Math.sqrt(Similarity.scaledRadiusSquared((double) column / columns, spread));
        sheet[row * stride + column] = (float) mean(cumulative, rim, offset, scaledRadius);
      }
    }
    return sheet;
  }

  /** Fills in 2 F at each column, by the trapezoidal rule in r². */
  private static void accumulate(float[] points, int start, double[] squares, double[] cumulative) {
    for (int column = 1; column < squares.length; column++) {
      cumulative[column] =
          cumulative[column - 1]
              + (squares[column] - squares[column - 1])
                  * (points[start + column - 1] + points[start + column])
                  / 2;
    }
    cumulative[squares.length] = cumulative[squares.length - 1];
  }

  private static double mean(double[] cumulative, double[] rim, double offset, double radius) {
    double sum = 0;
    for (double cosine : rim) {
      double squared = offset * offset + radius * radius + 2 * offset * radius * cosine;
      double position = (cumulative.length - 1) * Similarity.columnShare(squared, TableNode.SPREAD);
      int column = (int) position;
      double integral =
          cumulative[column] + (position - column) * (cumulative[column + 1] - cumulative[column]);
      sum += integral * (radius + offset * cosine) / squared;
    }
    return Math.max(0, sum / (rim.length * radius));
  }

  private static double[] cosines(int points) {
    double[] cosines = new double[points];
    Arrays.setAll(cosines, i -> Math.cos(Math.PI * (i + 0.5) / points));
    return cosines;
  }
}
