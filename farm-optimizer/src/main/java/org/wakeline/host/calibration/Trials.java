package org.wakeline.host.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.ModelSet;

/** Runs the models at points of the search. Safe across threads. */
final class Trials {
  /** A point of the search, and the residuals there. */
  static final class Trial {
    final double[] point;
    final double[] residuals;

    Trial(double[] point, double[] residuals) {
      this.point = point;
      this.residuals = residuals;
    }
  }

  final List<ParameterAxis> axes;

  private final Models models;
  private final ModelChoice choice;
  private final Rows rows;
  private final AtomicInteger count = new AtomicInteger();

  /** Sorted, so that the one that is shown does not depend on the threads. */
  private final NavigableSet<String> failures = new ConcurrentSkipListSet<>();

  Trials(Models models, ModelChoice choice, List<ParameterAxis> axes, Rows rows) {
    this.models = models;
    this.choice = choice;
    this.axes = axes;
    this.rows = rows;
  }

  ModelSet modelsAt(double[] point) {
    ModelChoice set = choice;
    for (int i = 0; i < point.length; i++) {
      set = set.withSetting(axes.get(i).name, Numbers.exact(axes.get(i).valueAt(point[i])));
    }
    return ModelSet.of(models, set);
  }

  Trial run(double[] point) {
    count.incrementAndGet();
    return new Trial(point, rows.residuals(modelsAt(point)));
  }

  /**
   * A provider may refuse a mix of values that each lie in range. The search then goes elsewhere.
   */
  Optional<Trial> attempt(double[] point) {
    try {
      return Optional.of(run(point));
    } catch (BadInputException | ProviderException e) {
      failures.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Returns the change in each residual for a unit of each axis, by one-sided differences. */
  double[][] slopes(Trial at, double step) {
    double[][] slopes = new double[axes.size()][at.residuals.length];
    for (int i = 0; i < slopes.length; i++) {
      int axis = i;
      double inward = at.point[i] + step <= axes.get(i).highest ? step : -step;
      Optional<Trial> near =
          attempt(moved(at.point, i, inward)).or(() -> attempt(moved(at.point, axis, -inward)));
      if (near.isPresent()) {
        double run = near.get().point[i] - at.point[i];
        Arrays.setAll(
            slopes[i], row -> run == 0 ? 0 : (near.get().residuals[row] - at.residuals[row]) / run);
      }
    }
    return slopes;
  }

  /** Returns a point moved along one axis, but not past its ends. */
  double[] moved(double[] point, int axis, double step) {
    double[] moved = point.clone();
    moved[axis] =
        Math.max(axes.get(axis).lowest, Math.min(axes.get(axis).highest, point[axis] + step));
    return moved;
  }

  int count() {
    return count.get();
  }

  Optional<Notice> notice() {
    return failures.stream()
        .findFirst()
        .map(
            first ->
                new Notice(
                    "failed trials",
                    "The models failed at some of the values that were tried, which the fit avoids."
                        + " One failure: "
                        + first));
  }
}
