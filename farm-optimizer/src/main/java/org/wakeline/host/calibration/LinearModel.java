package org.wakeline.host.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** The residuals as linear functions of the parameters, about one trial. */
final class LinearModel {
  private static final int GENERATIONS_AN_AXIS = 30;

  /**
   * A share of the error for a step of one unit. It keeps a parameter still unless moving it helps.
   */
  private static final double DRAG = 1e-4;

  private final List<ParameterAxis> axes;
  private final double[][] slopes;
  private Trials.Trial centre;

  LinearModel(List<ParameterAxis> axes, Trials.Trial centre, double[][] slopes) {
    this.axes = axes;
    this.centre = centre;
    this.slopes = slopes;
  }

  Trials.Trial centre() {
    return centre;
  }

  double[][] slopes() {
    return slopes;
  }

  /**
   * Returns the point of least error within a radius of the centre, found by CMA-ES, which copes
   * with the kinks of an absolute error.
   */
  double[] bestWithin(double radius, double[] weights, RandomGenerator random) {
    int size = axes.size();
    double[] lower = new double[size];
    double[] upper = new double[size];
    double[] spread = new double[size];
    Arrays.setAll(lower, i -> Math.max(-1, (axes.get(i).lowest - centre.point[i]) / radius));
    Arrays.setAll(upper, i -> Math.min(1, (axes.get(i).highest - centre.point[i]) / radius));
    Arrays.setAll(spread, i -> (upper[i] - lower[i]) / 4);
    double drag = DRAG * radius * radius * Rows.error(weights, centre.residuals);
    MultivariateFunction error =
        shares ->
            errorAt(pointAt(shares, radius), weights)
                + drag * MathArrays.linearCombination(shares, shares);
    // The population is the optimiser's advised one.
    PointValuePair best =
        new CMAESOptimizer(GENERATIONS_AN_AXIS * (size + 1), 0, true, 0, 0, random, false, null)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(error),
                GoalType.MINIMIZE,
                new InitialGuess(new double[size]),
                new SimpleBounds(lower, upper),
                new CMAESOptimizer.Sigma(spread),
                new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(size))));
    return pointAt(best.getPoint(), radius);
  }

  double errorAt(double[] point, double[] weights) {
    return Rows.error(weights, residualsAt(point));
  }

  /** Moves the centre to a trial, and bends the slopes to pass through it, by Broyden's rule. */
  void moveTo(Trials.Trial next) {
    double[] step = MathArrays.ebeSubtract(next.point, centre.point);
    double[] miss = MathArrays.ebeSubtract(next.residuals, residualsAt(next.point));
    double squared = MathArrays.linearCombination(step, step);
    for (int axis = 0; axis < step.length; axis++) {
      for (int row = 0; row < miss.length; row++) {
        slopes[axis][row] += miss[row] * step[axis] / squared;
      }
    }
    centre = next;
  }

  private double[] pointAt(double[] shares, double radius) {
    double[] point = new double[shares.length];
    Arrays.setAll(
        point,
        i ->
            Math.max(
                axes.get(i).lowest,
                Math.min(axes.get(i).highest, centre.point[i] + radius * shares[i])));
    return point;
  }

  private double[] residualsAt(double[] point) {
    double[] residuals = centre.residuals.clone();
    for (int axis = 0; axis < point.length; axis++) {
      double step = point[axis] - centre.point[axis];
      double[] slope = slopes[axis];
      for (int row = 0; row < residuals.length; row++) {
        residuals[row] += step * slope[row];
      }
    }
    return residuals;
  }
}
