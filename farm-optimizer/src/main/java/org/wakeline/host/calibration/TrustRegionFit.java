package org.wakeline.host.calibration;

import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * One fit, to the rows that have weight. A trial may take a second, too long for an optimiser that
 * sees the error alone. So the optimiser works on a {@link LinearModel} of the residuals, within a
 * radius that grows or shrinks as the trials bear it out.
 */
final class TrustRegionFit {
  // In the units of a ParameterAxis.
  private static final double FIRST_RADIUS = 0.5;
  private static final double LARGEST_RADIUS = 2;
  private static final double LEAST_RADIUS = 0.004;

  /**
   * Differences span this share of the radius, which steps over a top hat's edges and a table's
   * kinks.
   */
  private static final double DIFFERENCE_SHARE = 0.1;

  private static final double LEAST_DIFFERENCE = 0.01;

  /** The fit ends when a step promises less than this share of the error. */
  private static final double LEAST_GAIN = 2e-4;

  private static final int MOST_STEPS = 60;

  private final Trials trials;
  private final double[] weights;
  private final RandomGenerator random;
  private double radius = FIRST_RADIUS;

  /**
   * Where a fit ended.
   *
   * @param model about the best trial
   * @param converged whether no further step would have helped
   */
  record Outcome(LinearModel model, boolean converged) {}

  TrustRegionFit(Trials trials, double[] weights, RandomGenerator random) {
    this.trials = trials;
    this.weights = weights;
    this.random = random;
  }

  Outcome from(Trials.Trial start) {
    LinearModel model = linearised(start);
    boolean fresh = true;
    for (int step = 0; step < MOST_STEPS; step++) {
      double error = Rows.error(weights, model.centre().residuals);
      double[] point = model.bestWithin(radius, weights, random);
      double promised = error - model.errorAt(point, weights);
      double length = MathArrays.distanceInf(point, model.centre().point);
      boolean worthTrying = promised > LEAST_GAIN * error && length >= LEAST_RADIUS;
      Optional<Trials.Trial> better =
          worthTrying
              ? trials.attempt(point).filter(trial -> Rows.error(weights, trial.residuals) < error)
              : Optional.empty();
      if (better.isPresent()) {
        double kept = (error - Rows.error(weights, better.get().residuals)) / promised;
        radius =
            Math.min(
                LARGEST_RADIUS,
                kept > 0.6 ? Math.max(radius, 2 * length) : kept > 0.25 ? radius : length / 2);
        model.moveTo(better.get());
        fresh = false;
      } else if (!fresh) {
        radius = worthTrying ? length / 2 : radius;
        model = linearised(model.centre());
        fresh = true;
      } else if (worthTrying) {
        radius = length / 3;
      } else {
        return new Outcome(model, true);
      }
    }
    return new Outcome(model, false);
  }

  private LinearModel linearised(Trials.Trial centre) {
    return new LinearModel(
        trials.axes,
        centre,
        trials.slopes(centre, Math.max(LEAST_DIFFERENCE, DIFFERENCE_SHARE * radius)));
  }
}
