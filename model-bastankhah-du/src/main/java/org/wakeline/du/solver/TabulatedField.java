package org.wakeline.du.solver;

import org.wakeline.du.parts.MeanTke;

/** One wake, as a blend of the four slices around its thrust and intensity. */
final class TabulatedField implements MeanTke {

  private final TableSolver table;
  private final int index;
  private final int nextThrust;
  private final double pace;

  // The suffixes count nodes in thrust and in intensity. The weights include the amplitude.
  private final Slice slice00;
  private final Slice slice01;
  private final Slice slice10;
  private final Slice slice11;
  private final double weight00;
  private final double weight01;
  private final double weight10;
  private final double weight11;

  TabulatedField(
      TableSolver table,
      int index,
      int nextThrust,
      double byThrust,
      double byIntensity,
      double rotorDeficit,
      double totalIntensity) {
    this.table = table;
    this.index = index;
    this.nextThrust = nextThrust;
    this.pace = Similarity.pace(rotorDeficit, totalIntensity);
    double amplitude = Similarity.amplitude(rotorDeficit, pace);
    slice00 = table.sliceAt(index);
    slice01 = table.sliceAt(index + 1);
    slice10 = table.sliceAt(index + nextThrust);
    slice11 = table.sliceAt(index + nextThrust + 1);
    weight00 = amplitude * (1 - byThrust) * (1 - byIntensity);
    weight01 = amplitude * (1 - byThrust) * byIntensity;
    weight10 = amplitude * byThrust * (1 - byIntensity);
    weight11 = amplitude * byThrust * byIntensity;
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
    double q2 = Similarity.narrownessSquared(pace, x);
    double column = Slice.COLUMNS * Similarity.columnShare(r * r * q2, Slice.SPREAD);
    return x < Budget.END
        ? blend(
            slice00.points(),
            slice01.points(),
            slice10.points(),
            slice11.points(),
            Slice.STRIDE,
            q2,
            column,
            share)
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
    double q2 = Similarity.narrownessSquared(pace, x);
    double column =
        DiscSheet.COLUMNS
            * Similarity.columnShare(offset * offset * q2, DiscSheet.spread(radius * radius * q2));
    if (Math.abs(radius - 0.5) < 1e-12) {
      return blend(
          slice00.ownDisc(),
          slice01.ownDisc(),
          slice10.ownDisc(),
          slice11.ownDisc(),
          DiscSheet.STRIDE,
          q2,
          column,
          share);
    }
    if (radius < DiscSheet.MIN_RADIUS || radius >= DiscSheet.MAX_RADIUS) {
      return MeanTke.super.discMean(x, offset, radius) + share * peak(x);
    }
    double size = DiscSheet.size(radius);
    double smaller = overDisc((int) size, q2, column, share);
    return smaller + (size - (int) size) * (overDisc((int) size + 1, q2, column, share) - smaller);
  }

  @Override
  public double reach(double x) {
    int row =
        Math.min(
            (int) Similarity.row(Math.sqrt(Similarity.narrownessSquared(pace, x))),
            Similarity.ROWS - 1);
    return Math.max(
        Math.max(slice00.reach(row), slice01.reach(row)),
        Math.max(slice10.reach(row), slice11.reach(row)));
  }

  private double overDisc(int size, double q2, double column, double share) {
    return blend(
        table.discSheetAt(index, size),
        table.discSheetAt(index + 1, size),
        table.discSheetAt(index + nextThrust, size),
        table.discSheetAt(index + nextThrust + 1, size),
        DiscSheet.STRIDE,
        q2,
        column,
        share);
  }

  private double blend(
      float[] a,
      float[] b,
      float[] c,
      float[] d,
      int stride,
      double q2,
      double column,
      double share) {
    double row = Similarity.row(Math.sqrt(q2));
    int start = ((int) row) * stride;
    int left = Math.min((int) column, stride - 3);
    double along = row - (int) row;
    double across = column - left;
    int at = start + left;
    int peak = start + stride - 1;
    double near =
        (1 - across) * mix(a, b, c, d, at)
            + across * mix(a, b, c, d, at + 1)
            + share * mix(a, b, c, d, peak);
    at += stride;
    double far =
        (1 - across) * mix(a, b, c, d, at)
            + across * mix(a, b, c, d, at + 1)
            + share * mix(a, b, c, d, peak + stride);
    return (near + along * (far - near)) * q2 * q2;
  }

  private double mix(float[] a, float[] b, float[] c, float[] d, int at) {
    return (weight00 * a[at] + weight01 * b[at]) + (weight10 * c[at] + weight11 * d[at]);
  }
}
