package org.wakeline.du.table;

import org.wakeline.du.parts.MeanTke;

/** One wake, as a blend of the four nodes around its thrust and intensity. */
final class TabulatedField implements MeanTke {

  private final WakeTable table;
  private final Similarity similarity;

  /** A block holds this many values for each place, and this quantity's start at the first. */
  private final int place;

  private final int first;

  private final int block;
  private final float[] peaks;
  private final float[] reaches;
  private final double pace;
  private final double area;

  // By the corners of a block. They include the amplitude.
  private final double weight0;
  private final double weight1;
  private final double weight2;
  private final double weight3;

  TabulatedField(
      WakeTable table,
      int quantity,
      int block,
      double byThrust,
      double byIntensity,
      Similarity.Scales scales) {
    this.table = table;
    place = table.valuesAPlace();
    first = CornerBlock.CORNERS * quantity;
    this.block = block;
    peaks = table.peaks(block);
    reaches = table.reaches(block, quantity);
    similarity = table.similarity();
    pace = scales.pace();
    area = scales.area();
    weight0 = scales.amplitude() * (1 - byThrust) * (1 - byIntensity);
    weight1 = scales.amplitude() * (1 - byThrust) * byIntensity;
    weight2 = scales.amplitude() * byThrust * (1 - byIntensity);
    weight3 = scales.amplitude() * byThrust * byIntensity;
  }

  @Override
  public double at(double x, double r) {
    return atPlusPeak(x, r, 0);
  }

  @Override
  public double peak(double x) {
    if (x >= similarity.end()) {
      return 0;
    }
    double row = similarity.row(pace * x);

    int at = place * ((int) row) + first;
    return betweenRows(mix(peaks, at), mix(peaks, at + place), row, x);
  }

  @Override
  public double atPlusPeak(double x, double r, double share) {
    double column =
        similarity.columns() * Similarity.columnShare(r * r, TableNode.SPREAD * crossSection(x));
    return x < similarity.end()
        ? blend(table.points(block), similarity.stride(), x, column, share)
        : 0;
  }

  @Override
  public double discMean(double x, double offset, double radius) {
    return discMeanPlusPeak(x, offset, radius, 0);
  }

  @Override
  public double discMeanPlusPeak(double x, double offset, double radius, double share) {
    if (x >= similarity.end()) {
      return 0;
    }

    double column =
        similarity.discColumns()
            * Similarity.columnShare(
                offset * offset, DiscSheet.SPREAD * crossSection(x) + radius * radius);
    int stride = similarity.discStride();
    if (Math.abs(radius - 0.5) < 1e-12) {
      return blend(table.discs(block, DiscSheet.OWN_SIZE), stride, x, column, share);
    }
    if (radius < DiscSheet.MIN_RADIUS || radius >= DiscSheet.MAX_RADIUS) {
      return MeanTke.super.discMean(x, offset, radius) + share * peak(x);
    }
    double size = DiscSheet.size(radius);
    double smaller = blend(table.discs(block, (int) size), stride, x, column, share);
    double larger = blend(table.discs(block, (int) size + 1), stride, x, column, share);
    return smaller + (size - (int) size) * (larger - smaller);
  }

  @Override
  public double reach(double x) {
    return reaches[(int) similarity.row(pace * (x < similarity.end() ? x : similarity.end()))];
  }

  private double crossSection(double x) {
    return area * (1 + pace * x);
  }

  private double blend(float[] values, int stride, double x, double column, double share) {
    double row = similarity.row(pace * x);

    int at = place * (((int) row) * stride + (int) column) + first;
    int next = at + place * stride;
    double across = column - (int) column;
    double near = (1 - across) * mix(values, at) + across * mix(values, at + place);
    double far = (1 - across) * mix(values, next) + across * mix(values, next + place);
    if (share != 0) {

      int peak = place * ((int) row) + first;
      near += share * mix(peaks, peak);
      far += share * mix(peaks, peak + place);
    }
    return betweenRows(near, far, row, x);
  }

  private double betweenRows(double near, double far, double row, double x) {
    double left = similarity.decay().left(1 / (1 + pace * x));
    double toFar = (row - (int) row) * left;
    return near * (left - toFar) + far * toFar;
  }

  private double mix(float[] values, int at) {
    return (weight3 * values[at + 3] + weight0 * values[at])
        + (weight1 * values[at + 1] + weight2 * values[at + 2]);
  }
}
