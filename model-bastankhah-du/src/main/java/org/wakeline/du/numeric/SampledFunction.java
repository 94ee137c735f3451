package org.wakeline.du.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A costly function of one variable, sampled once and interpolated linearly. */
public final class SampledFunction {

  private final double nodesPerUnit;
  private final double firstNode;

  /** Each interval's line, as intercept and slope, which is quicker to evaluate than two nodes. */
  private final double[] lines;

  /** Samples at {@code intervals + 1} even nodes. */
  public SampledFunction(DoubleUnaryOperator function, double from, double to, int intervals) {
    this.nodesPerUnit = intervals / (to - from);
    this.firstNode = from * nodesPerUnit;
    // One spare line lets a query fall exactly on the upper end.
    this.lines = new double[2 * intervals + 2];
    double[] values =
        IntStream.rangeClosed(0, intervals)
            .mapToDouble(i -> function.applyAsDouble(from + i / nodesPerUnit))
            .toArray();
    for (int i = 0; i <= intervals; i++) {
      double slope = i < intervals ? (values[i + 1] - values[i]) * nodesPerUnit : 0;
      lines[2 * i] = values[i] - slope * (from + i / nodesPerUnit);
      lines[2 * i + 1] = slope;
    }
  }

  /** Returns the value at an argument within the sampled range. */
  public double at(double argument) {
    int line = 2 * (int) (argument * nodesPerUnit - firstNode);
    return lines[line] + lines[line + 1] * argument;
  }
}
