package org.wakeline.du.table;

/**
 * The coordinates of a table, in which wakes of any thrust and intensity look much alike. They are
 * a numerical device: a poor fit costs accuracy, and changes no physics.
 *
 * <p>A wake's cross-section grows with its widening, {@code 1 + pace x}. Rows are even in {@code 1
 * / sqrt(1 + crowding pace x)}, which falls from 1 at the rotor to 0. Columns are even in {@code s
 * / (s + spread)}, where s is r² over the cross-section. Values are divided by their {@link Decay}.
 *
 * @param rows the intervals from the rotor to infinity
 * @param columns the intervals from the axis to infinity
 * @param crowding above 1, it moves rows towards the rotor
 * @param decay that of the tabulated quantity
 * @param end the distance, in diameters, from which the field is zero
 */
public record Similarity(int rows, int columns, double crowding, Decay decay, double end) {

  private static final double LAST_ROW = 1e-6;

  /** About how a quantity falls in the far wake. */
  public enum Decay {
    /** As one over the cross-section, like anything that is only spread. */
    DILUTED,
    /** As the square of that. */
    DILUTED_SQUARED;

    double left(double perWidening) {
      return this == DILUTED ? perWidening : perWidening * perWidening;
    }
  }

  /**
   * What takes one wake into these coordinates.
   *
   * @param pace how fast it widens, per diameter
   * @param area its first cross-section, over the rotor's
   * @param amplitude what its values are divided by
   */
  public record Scales(double pace, double area, double amplitude) {}

  /** Returns the row, with its fraction, at which the widening has grown by {@code pace x}. */
  double row(double growth) {
    double stretch = 1 + crowding * growth;
    // The root and the division are slow, and this way neither waits for the other.
    return rows - rows * (1 / stretch) * Math.sqrt(stretch);
  }

  double wideningOfRow(int row) {
    double share = Math.max(LAST_ROW, 1 - (double) row / rows);
    return 1 + (1 / (share * share) - 1) / crowding;
  }

  /** A row holds its columns, and two zeros for a look-up at infinity. */
  int stride() {
    return columns + 2;
  }

  /** Disc means are smoother than points, so half as many columns do. */
  int discColumns() {
    return columns / 2 - 1;
  }

  int discStride() {
    return discColumns() + 2;
  }

  /** From 0 on the axis to 1 at infinity. */
  static double columnShare(double scaledRadiusSquared, double spread) {
    return scaledRadiusSquared / (scaledRadiusSquared + spread);
  }

  /** The inverse of {@link #columnShare}. */
  static double scaledRadiusSquared(double columnShare, double spread) {
    return spread * columnShare / (1 - columnShare);
  }
}
