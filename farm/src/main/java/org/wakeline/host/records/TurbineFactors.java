package org.wakeline.host.records;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each turbine's steady factor on what free turbines measure. It is fitted by least squares to
 * {@code log value = of the step + of the turbine}, so turbines that are never free together still
 * compare through others.
 */
final class TurbineFactors {
  /**
   * Gives a turbine's value in a step. NaN leaves the whole step out, lest it be cut one-sidedly.
   */
  interface Measure {
    double of(int step, int turbine);
  }

  /** Six hours of ten-minute records. A turbine with fewer gets no factor. */
  private static final int LEAST_RECORDS = 36;

  private static final int SAMPLED_STEPS = 20_000;
  private static final int MOST_ROUNDS = 500;

  /**
   * A turbine in a gap between wakes may catch their edges, so it counts only if nothing else does.
   */
  private static final double WEIGHT_BETWEEN_WAKES = 0.01;

  // By pair of turbines, and by turbine: the normal equations, with the steps eliminated.
  private final double[][] links;
  private final double[] excess;
  private final int[] counts;
  private final double[] logs;

  /** Takes each step's bin, or null where it has none. */
  TurbineFactors(TurbineRecords records, IntFunction<@Nullable Bin> binAt, Measure measure) {
    int size = records.farm().size();
    links = new double[size][size];
    excess = new double[size];
    counts = new int[size];
    logs = new double[size];
    int[] recorded = records.recorded();
    for (int step : Robust.sample(records.steps(), SAMPLED_STEPS).toArray()) {
      Bin bin = binAt.apply(step);
      if (bin != null) {
        int[] free =
            Arrays.stream(recorded)
                .filter(turbine -> bin.isClear(turbine) && records.runs(step, turbine))
                .toArray();
        add(
            free,
            bin,
            Arrays.stream(free)
                .mapToDouble(turbine -> Math.log(measure.of(step, turbine)))
                .toArray());
      }
    }
    solve();
  }

  /**
   * Returns a turbine's factor. Those that are known have a geometric mean of 1, and the others are
   * 1.
   */
  double of(int turbine) {
    return isKnown(turbine) ? Math.exp(logs[turbine]) : 1;
  }

  boolean isKnown(int turbine) {
    return counts[turbine] >= LEAST_RECORDS;
  }

  private void add(int[] free, Bin bin, double[] values) {
    if (free.length < 2 || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return;
    }
    double[] weights =
        Arrays.stream(free)
            .mapToDouble(turbine -> bin.isUnwaked(turbine) ? 1 : WEIGHT_BETWEEN_WAKES)
            .toArray();
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < free.length; i++) {
      counts[free[i]]++;
      for (int j = 0; j < free.length; j++) {
        double link = i == j ? 0 : weights[i] * weights[j] / total;
        links[free[i]][free[j]] += link;
        excess[free[i]] += link * (values[i] - values[j]);
      }
    }
  }

  /** Gauss and Seidel's method, with half steps, so that two turbines alone meet in the middle. */
  private void solve() {
    double change = 1;
    for (int round = 0; round < MOST_ROUNDS && change > 1e-7; round++) {
      change = 0;
      for (int turbine = 0; turbine < logs.length; turbine++) {
        double pull = excess[turbine];
        double weight = 0;
        for (int other = 0; other < logs.length; other++) {
          pull += links[turbine][other] * (logs[other] - logs[turbine]);
          weight += links[turbine][other];
        }
        double step = weight > 0 ? pull / weight / 2 : 0;
        logs[turbine] += step;
        change = Math.max(change, Math.abs(step));
      }
    }
    double mean =
        IntStream.range(0, logs.length)
            .filter(this::isKnown)
            .mapToDouble(turbine -> logs[turbine])
            .average()
            .orElse(0);
    Arrays.setAll(logs, turbine -> logs[turbine] - mean);
  }
}
