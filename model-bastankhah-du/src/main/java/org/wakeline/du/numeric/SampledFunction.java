package org.wakeline.du.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A costly function of one variable, sampled once and interpolated linearly. */
public final class SampledFunction {

  private final double from;
  private final double nodesPerUnit;
  private final double[] values;

  /** Samples at {@code intervals + 1} even nodes. */
  public SampledFunction(DoubleUnaryOperator function, double from, double to, int intervals) {
    this.from = from;
    this.nodesPerUnit = intervals / (to - from);
    // One spare node lets a query fall exactly on the upper end.
    this.values = new double[intervals + 2];
    Arrays.setAll(
        values, i -> function.applyAsDouble(from + Math.min(i, intervals) / nodesPerUnit));
  }

  /** Returns the value at an argument within the sampled range. */
  public double at(double argument) {
    double position = (argument - from) * nodesPerUnit;
    int node = (int) position;
    return values[node] + (position - node) * (values[node + 1] - values[node]);
  }
}
