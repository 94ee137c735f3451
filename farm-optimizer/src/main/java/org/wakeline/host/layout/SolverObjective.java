package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * Energy by the real models on a coarse rose, less a penalty on turbulence above the limit. Each
 * turbine's turbulence is corrected by how far the coarse rose was off at the last full check.
 */
final class SolverObjective implements Objective {

  /**
   * Turbines' worth of energy for each unit of intensity over the limit: ten times what relaxing a
   * limit usually gains.
   */
  static final double PENALTY = 20;

  /** The search aims this far below the limit, so that the full rose agrees. */
  private static final double MARGIN = 2e-4;

  private final LayoutEvaluator coarse;
  private final @Nullable TurbulenceLimit limit;
  private final double turbineMwh;
  private final double[] corrections;
  private Layout layout;
  private int lifted;

  SolverObjective(
      LayoutEvaluator coarse, @Nullable TurbulenceLimit limit, double turbineMwh, Layout start) {
    this.coarse = coarse;
    this.limit = limit;
    this.turbineMwh = turbineMwh;
    this.corrections = new double[start.size()];
    this.layout = start;
  }

  /** Learns from each turbine's excess on the full rose. */
  void calibrate(Layout checked, List<OptionalDouble> full) {
    if (limit != null) {
      List<OptionalDouble> rough =
          Candidate.ownExcess(coarse.evaluate(checked.x, checked.y).turbulence(), limit);
      Arrays.setAll(
          corrections,
          i ->
              rough.get(i).isPresent() && full.get(i).isPresent()
                  ? full.get(i).getAsDouble() - rough.get(i).getAsDouble()
                  : 0);
    }
  }

  @Override
  public double reset(Layout start) {
    layout = start;
    return score();
  }

  @Override
  public void pickUp(int turbine) {
    lifted = turbine;
  }

  @Override
  public double trial(double east, double north) {
    layout.put(lifted, east, north);
    return score();
  }

  @Override
  public void putDown(double east, double north) {
    layout.put(lifted, east, north);
  }

  private double score() {
    if (limit == null) {
      return coarse.netMwh(layout.x, layout.y);
    }
    LayoutEvaluator.Evaluation evaluation = coarse.evaluate(layout.x, layout.y);
    List<OptionalDouble> excess = Candidate.ownExcess(evaluation.turbulence(), limit);
    return evaluation.energy().netMwh()
        - PENALTY
            * turbineMwh
            * IntStream.range(0, corrections.length)
                .mapToDouble(i -> Math.max(0, excess.get(i).orElse(-1) + corrections[i] + MARGIN))
                .sum();
  }
}
