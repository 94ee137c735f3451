package org.wakeline.host.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.host.compare.ModelParameter;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.ObservedCase;

/**
 * Fits numeric parameters of any providers to observed cases. It lowers the mean absolute error, in
 * which every source weighs the same, and stays within each parameter's range.
 *
 * <p>The fit is repeated with each source left out, or with blocks of directions or distances where
 * there is only one. No such fit sees its held-out data, though the starting values may have been
 * chosen with them.
 */
public final class Calibrator {
  /** Starting points that are tried for each parameter, lest a fit end in a poor local minimum. */
  private static final int SCATTERED_AN_AXIS = 6;

  /** They lie within this many units of the start, which is a factor of about 7. */
  private static final double SCATTER_RADIUS = 2;

  /** About the share of the trials that goes into them. */
  private static final double SCATTER_SHARE = 0.1;

  private final Models models;
  private final ModelChoice choice;
  private final ModelSet before;
  private final List<ParameterAxis> axes;
  private final Rows rows;

  /**
   * Checks the parameters and the cases.
   *
   * @param choice the models, whose values are the start
   * @param parameters the names of those to fit, as {@code ID.KEY}
   */
  public Calibrator(
      Models models,
      ModelChoice choice,
      List<String> parameters,
      List<? extends ObservedCase> cases) {
    this.models = models;
    this.choice = choice;
    if (parameters.isEmpty()
        || cases.isEmpty()
        || Set.copyOf(parameters).size() < parameters.size()) {
      throw new BadInputException(
          "A fit needs at least one case and one parameter, and each parameter once.");
    }
    before = ModelSet.of(models, choice);
    List<ModelParameter> inUse = ModelParameter.allIn(models, before);
    axes = parameters.stream().map(name -> ParameterAxis.of(name, inUse)).toList();
    rows = new Rows(cases, before);
    if (rows.weights.length <= axes.size()) {
      throw new BadInputException(
          "There are %s observation(s) for %s parameter(s). A fit that can be checked needs more observations than parameters."
              .formatted(rows.weights.length, axes.size()));
    }
  }

  /**
   * Fits and cross-validates. One seed gives one result, on any number of threads.
   *
   * @throws BadInputException if a parameter has no effect on the observations
   */
  public Calibration fit(long seed, Workers workers) {
    Trials trials = new Trials(models, choice, axes, rows);
    Trials.Trial start = trials.run(new double[axes.size()]);
    IntStream.range(0, axes.size()).forEach(axis -> requireEffect(trials, start, axis));
    List<BitSet> folds = Folds.of(rows);
    List<double[]> weights =
        Stream.concat(
                Stream.of(rows.weights),
                folds.stream().map(fold -> rows.weightsOf(row -> !fold.get(row))))
            .toList();
    List<Trials.Trial> starts =
        bestStarts(trials, start, weights, seed, workers.reportingPart(0, SCATTER_SHARE));
    List<TrustRegionFit.Outcome> fits = new ArrayList<>();
    workers
        .reportingPart(SCATTER_SHARE, 1)
        .inOrder(
            weights.size(),
            i ->
                new TrustRegionFit(trials, weights.get(i), new Well19937c(seed + i + 1))
                    .from(starts.get(i)),
            (i, outcome) -> fits.add(outcome));
    return summary(trials, fits, folds);
  }

  private void requireEffect(Trials trials, Trials.Trial start, int axis) {
    for (double step : new double[] {0.5, -0.5, Double.MAX_VALUE, -Double.MAX_VALUE}) {
      if (trials
          .attempt(trials.moved(start.point, axis, step))
          .filter(trial -> !Arrays.equals(trial.residuals, start.residuals))
          .isPresent()) {
        return;
      }
    }
    throw new BadInputException(
        "%s has no effect on these observations, so it cannot be fitted. Leave it out, or add a case that it changes.%s"
            .formatted(
                axes.get(axis).name,
                trials.notice().map(failure -> " " + failure.message()).orElse("")));
  }

  /** Returns for each set of weights the best of the start and of a Latin hypercube around it. */
  private List<Trials.Trial> bestStarts(
      Trials trials, Trials.Trial start, List<double[]> weights, long seed, Workers workers) {
    RandomGenerator random = new Well19937c(seed);
    int count = SCATTERED_AN_AXIS * axes.size();
    double[][] points = new double[count][axes.size()];
    for (int axis = 0; axis < axes.size(); axis++) {
      double from = Math.max(-SCATTER_RADIUS, axes.get(axis).lowest);
      double to = Math.min(SCATTER_RADIUS, axes.get(axis).highest);
      int[] strata = MathArrays.natural(count);
      MathArrays.shuffle(strata, random);
      for (int i = 0; i < count; i++) {
        points[i][axis] = from + (to - from) * (strata[i] + random.nextDouble()) / count;
      }
    }
    List<Trials.Trial> best = new ArrayList<>(Collections.nCopies(weights.size(), start));
    workers.inOrder(
        count,
        i -> trials.attempt(points[i]),
        (i, trial) -> {
          for (int fit = 0; trial.isPresent() && fit < best.size(); fit++) {
            if (Rows.error(weights.get(fit), trial.get().residuals)
                < Rows.error(weights.get(fit), best.get(fit).residuals)) {
              best.set(fit, trial.get());
            }
          }
        });
    return best;
  }

  /** The first fit is the one to all the data. */
  private Calibration summary(
      Trials trials, List<TrustRegionFit.Outcome> fits, List<BitSet> folds) {
    LinearModel whole = fits.get(0).model();
    List<Trials.Trial> ofFolds = fits.stream().skip(1).map(fit -> fit.model().centre()).toList();
    double[] initial = rows.residuals(before);
    double[] heldOut = new double[initial.length];
    for (int fold = 0; fold < folds.size(); fold++) {
      double[] residuals = ofFolds.get(fold).residuals;
      folds.get(fold).stream().forEach(row -> heldOut[row] = residuals[row]);
    }
    Function<double[], Calibration.Errors> errorsOf =
        weights ->
            new Calibration.Errors(
                Rows.error(weights, initial),
                Rows.error(weights, whole.centre().residuals),
                Rows.error(weights, heldOut));
    Calibration.Errors errors = errorsOf.apply(rows.weights);
    List<Notice> notices = new ArrayList<>(FitNotices.ofCarryOver(errors).stream().toList());
    List<Calibration.Fitted> fitted = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      int place = i;
      ParameterAxis axis = axes.get(i);
      double value = axis.valueAt(whole.centre().point[i]);
      DoubleSummaryStatistics range =
          ofFolds.stream()
              .mapToDouble(trial -> axis.valueAt(trial.point[place]))
              .summaryStatistics();
      fitted.add(
          new Calibration.Fitted(axis.name, axis.start, value, range.getMin(), range.getMax()));
      FitNotices.ofBound(axis, value).ifPresent(notices::add);
    }
    notices.addAll(FitNotices.ofTrades(axes, whole.slopes(), rows.weights));
    trials.notice().ifPresent(notices::add);
    if (!fits.stream().allMatch(TrustRegionFit.Outcome::converged)) {
      notices.add(
          new Notice(
              "unconverged",
              "A fit was still gaining at its last step. Start again from the fitted values."));
    }
    return new Calibration(
        before,
        trials.modelsAt(whole.centre().point),
        fitted,
        errors,
        parts(errorsOf),
        folds.size(),
        trials.count(),
        notices);
  }

  private List<Calibration.Part> parts(Function<double[], Calibration.Errors> errorsOf) {
    Map<List<Object>, Calibration.Part> parts = new LinkedHashMap<>();
    for (Rows.Group group : rows.groups) {
      BitSet alike =
          rows.rowsOf(
              other ->
                  other.source() == group.source() && other.quantity().equals(group.quantity()));
      parts.computeIfAbsent(
          List.of(group.source(), group.quantity()),
          key ->
              new Calibration.Part(
                  rows.sources.get(group.source()),
                  group.quantity(),
                  errorsOf.apply(rows.weightsOf(alike::get))));
    }
    return List.copyOf(parts.values());
  }
}
