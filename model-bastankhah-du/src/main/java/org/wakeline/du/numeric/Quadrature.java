package org.wakeline.du.numeric;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Eight-point Gauss-Legendre panels, on [0, 1]. */
public final class Quadrature {

  public static final int POINTS = 8;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS, 0, 1);

  private Quadrature() {}

  /** Returns a node, from 0 to 1. */
  public static double node(int index) {
    return RULE.getPoint(index);
  }

  /** Returns a weight; they sum to 1. */
  public static double weight(int index) {
    return RULE.getWeight(index);
  }

  /** Integrates over panels that end at each breakpoint, and double in length away from zero. */
  public static double graded(
      DoubleUnaryOperator function, double from, double to, List<Double> breakpoints) {
    double sum = 0;
    for (double start = from; start < to; ) {
      double end = panelEnd(start, Math.min(to, 2 * start + 0.5), breakpoints);
      for (int i = 0; i < POINTS; i++) {
        sum += (end - start) * weight(i) * function.applyAsDouble(start + (end - start) * node(i));
      }
      start = end;
    }
    return sum;
  }

  /** Returns the first breakpoint after {@code start}, or {@code limit} if that comes sooner. */
  public static double panelEnd(double start, double limit, List<Double> breakpoints) {
    double end = limit;
    for (int i = 0; i < breakpoints.size(); i++) {
      double breakpoint = breakpoints.get(i);
      end = breakpoint > start ? Math.min(end, breakpoint) : end;
    }
    return end;
  }
}
