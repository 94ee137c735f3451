package org.wakeline.host.records;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The ratio of two sums over records, which are kept by period. */
final class RatioSums {
  final int[] counts;
  private final double[] numerators;
  private final double[] denominators;

  RatioSums(int periods) {
    counts = new int[periods];
    numerators = new double[periods];
    denominators = new double[periods];
  }

  void add(Step step, double numerator, double denominator) {
    counts[step.period()]++;
    numerators[step.period()] += numerator;
    denominators[step.period()] += denominator;
  }

  /** Tells whether there is anything to divide by. */
  boolean isKnown() {
    return Arrays.stream(denominators).sum() > 0;
  }

  double ratio() {
    return Arrays.stream(numerators).sum() / Arrays.stream(denominators).sum();
  }

  /** Returns by how much each period moves the ratio, times a factor. */
  double[] shifts(double factor) {
    double ratio = ratio();
    double total = Arrays.stream(denominators).sum();
    return IntStream.range(0, counts.length)
        .mapToDouble(i -> factor * (numerators[i] - ratio * denominators[i]) / total)
        .toArray();
  }
}
