package org.wakeline.host.layout;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What one turbine's wake adds to another's sum of deficits, tabulated inside a cone. */
final class PairKernel {

  /** The deficit at which the cone ends. */
  private static final double FAINT = 3e-5;

  private static final int COLUMNS = 96;
  private static final int STRIDE = COLUMNS + 2;
  private static final int MAX_ROWS = 512;

  /** The cone's half width at the rotor, in m. */
  final double width;

  /** Its growth with distance. */
  final double spread;

  private final double rowsPerMetre;
  private final float[] terms;

  /** Tabulates a deficit, by distance downstream and sideways, up to a length in m. */
  PairKernel(
      DoubleBinaryOperator deficit, DoubleUnaryOperator term, double diameter, double length) {
    int rows = (int) Math.min(MAX_ROWS, 8 + 4 * length / diameter);
    rowsPerMetre = rows / length;
    DoubleUnaryOperator distance = row -> Math.max(1e-3, row / rowsPerMetre);
    double[] edges =
        IntStream.rangeClosed(0, rows + 1)
            .mapToDouble(row -> edge(deficit, distance.applyAsDouble(row), diameter, length))
            .toArray();
    width = Math.max(edges[0], edges[1]) + diameter / 8;
    spread =
        IntStream.rangeClosed(1, rows + 1)
            .mapToDouble(row -> (edges[row] - width) / distance.applyAsDouble(row))
            .reduce(0, Math::max);
    terms = new float[(rows + 2) * STRIDE];
    for (int i = 0; i < terms.length; i++) {
      int row = i / STRIDE;
      double x = distance.applyAsDouble(row);
      terms[i] =
          (float)
              term.applyAsDouble(
                  deficit.applyAsDouble(x, (width + spread * x) * (i % STRIDE) / COLUMNS));
    }
  }

  double at(double downstream, double sideways) {
    double column = COLUMNS * sideways / (width + spread * downstream);
    if (column >= COLUMNS) {
      return 0;
    }
    double row = downstream * rowsPerMetre;
    int at = ((int) row) * STRIDE + (int) column;
    double across = column - (int) column;
    double near = terms[at] + across * (terms[at + 1] - terms[at]);
    double far = terms[at + STRIDE] + across * (terms[at + STRIDE + 1] - terms[at + STRIDE]);
    return near + (row - (int) row) * (far - near);
  }

  private static double edge(
      DoubleBinaryOperator deficit, double x, double diameter, double length) {
    double y = diameter;
    while (y < length && deficit.applyAsDouble(x, y) > FAINT) {
      y *= 1.03;
    }
    return y;
  }
}
