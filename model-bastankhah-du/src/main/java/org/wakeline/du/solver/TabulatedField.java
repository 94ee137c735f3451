package org.wakeline.du.solver;

import org.wakeline.du.parts.MeanTke;

/** One wake, as a blend of the four slices around its thrust and intensity. */
final class TabulatedField implements MeanTke {

  private final TableSolver table;
  private final int index;
  private final double pace;

  // By the corners of a cell. They include the amplitude.
  private final double weight0;
  private final double weight1;
  private final double weight2;
  private final double weight3;

  TabulatedField(
      TableSolver table,
      int index,
      double byThrust,
      double byIntensity,
      double rotorDeficit,
      double totalIntensity) {
    this.table = table;
    this.index = index;
    this.pace = Similarity.pace(rotorDeficit, totalIntensity);
    double amplitude = Similarity.amplitude(rotorDeficit, pace);
    weight0 = amplitude * (1 - byThrust) * (1 - byIntensity);
    weight1 = amplitude * (1 - byThrust) * byIntensity;
    weight2 = amplitude * byThrust * (1 - byIntensity);
    weight3 = amplitude * byThrust * byIntensity;
  }

  @Override
  public double at(double x, double r) {
    return atPlusPeak(x, r, 0);
  }

  @Override
  public double peak(double x) {
    return atPlusPeak(x, 0, 1) - atPlusPeak(x, 0, 0);
  }

  @Override
  public double atPlusPeak(double x, double r, double share) {
    double widening = Similarity.widening(pace, x);
    double column = Slice.COLUMNS * Similarity.columnShare(r * r, Slice.SPREAD * widening);
    return x < Budget.END
        ? blend(table.points(index).values, Slice.STRIDE, widening, column, share)
        : 0;
  }

  @Override
  public double discMean(double x, double offset, double radius) {
    return discMeanPlusPeak(x, offset, radius, 0);
  }

  @Override
  public double discMeanPlusPeak(double x, double offset, double radius, double share) {
    if (x >= Budget.END) {
      return 0;
    }
    double widening = Similarity.widening(pace, x);
    double column =
        DiscSheet.COLUMNS
            * Similarity.columnShare(
                offset * offset, DiscSheet.SPREAD * widening + radius * radius);
    if (radius == 0.5) {
      return blend(
          table.discs(index, DiscSheet.OWN_SIZE).values, DiscSheet.STRIDE, widening, column, share);
    }
    if (radius < DiscSheet.MIN_RADIUS || radius >= DiscSheet.MAX_RADIUS) {
      return MeanTke.super.discMean(x, offset, radius) + share * peak(x);
    }
    double size = DiscSheet.size(radius);
    double smaller =
        blend(table.discs(index, (int) size).values, DiscSheet.STRIDE, widening, column, share);
    double larger =
        blend(table.discs(index, (int) size + 1).values, DiscSheet.STRIDE, widening, column, share);
    return smaller + (size - (int) size) * (larger - smaller);
  }

  @Override
  public double reach(double x) {
    return table.reaches(index)[(int) Similarity.row(Math.sqrt(1 / Similarity.widening(pace, x)))];
  }

  private double blend(float[] values, int stride, double widening, double column, double share) {
    double q2 = 1 / widening;
    // The root and the division are slow, and this way neither waits for the other.
    double row = Similarity.ROWS - Similarity.ROWS * q2 * Math.sqrt(widening);
    int step = Cell.CORNERS * stride;
    int start = ((int) row) * step;
    int at = start + Cell.CORNERS * (int) column;
    int peak = start + step - Cell.CORNERS;
    double across = column - (int) column;
    double near =
        (1 - across) * mix(values, at)
            + across * mix(values, at + Cell.CORNERS)
            + share * mix(values, peak);
    double far =
        (1 - across) * mix(values, at + step)
            + across * mix(values, at + step + Cell.CORNERS)
            + share * mix(values, peak + step);
    double toFar = (row - (int) row) * (q2 * q2);
    return near * (q2 * q2 - toFar) + far * toFar;
  }

  private double mix(float[] values, int at) {
    return (weight3 * values[at + 3] + weight0 * values[at])
        + (weight1 * values[at + 1] + weight2 * values[at + 2]);
  }
}
