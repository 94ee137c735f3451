package org.wakeline.host.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;

/**
 * Adds stops until every limit holds. Each speed that fails is worked on by itself, in rounds: its
 * cases are solved with the stops so far, and more are chosen from their estimated effects. The
 * whole climate is then solved as a user would, and what still fails is aimed lower.
 */
final class StopSearch {
  /**
   * The share of the excess that each round aims to remove. The first aim short, since an estimate
   * can be too low and a stop is not given back.
   */
  private static final double[] AIMS = {0.7, 0.9, 1};

  /** As an intensity. It grows with each pass, until the last would stop whatever still fails. */
  private static final double FIRST_MARGIN = 1e-6;

  private static final double MARGIN_GROWTH = 4;
  private static final int MOST_PASSES = 12;

  /** The share of the work that is typically left after a pass, for the progress. */
  private static final double LEFT_AFTER_A_PASS = 0.3;

  final StopGrid grid;
  private final DamageModel model;
  private final Map<Integer, DoubleUnaryOperator> limits;
  private final BitSet stoppable = new BitSet();

  /** By bin and then turbine: how far below its limit the search aims, as an intensity. */
  private final Map<Integer, double[]> margins = new HashMap<>();

  /** Takes the limit, by hub speed, of each turbine that may be stopped. */
  StopSearch(DamageModel model, Map<Integer, DoubleUnaryOperator> limits) {
    this.model = model;
    this.limits = limits;
    grid = new StopGrid(model.solver.farm(), model.climate);
    limits.keySet().forEach(stoppable::set);
  }

  /** Returns the turbulence with the stops that were found. */
  EffectiveTurbulence run(EffectiveTurbulence start, Workers workers) {
    EffectiveTurbulence now = start;
    double left = 1;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      SortedSet<Integer> failing = failingBins(now, pass);
      if (failing.isEmpty()) {
        break;
      }
      double step = left * (1 - LEFT_AFTER_A_PASS) / (failing.size() + 1);
      for (int bin : failing) {
        addStops(
            now,
            bin,
            pass == 0 ? 0 : AIMS.length - 1,
            workers.reportingPart(1 - left, 1 - left + step));
        left -= step;
      }
      now =
          EffectiveTurbulence.of(
              model.solver,
              climate(),
              model.fatigue,
              workers.reportingPart(1 - left, 1 - left + step));
      left -= step;
    }
    return now;
  }

  /** Returns the climate with the stops so far, beside its own rules. */
  WindClimate climate() {
    return model.climate.withManagement(
        new SectorManagement(
            Stream.concat(model.climate.management().rules().stream(), grid.rules().stream())
                .toList()));
  }

  /** Finds the bins in which a limit fails. If it has been worked on, its aim is lowered. */
  private SortedSet<Integer> failingBins(EffectiveTurbulence now, int pass) {
    SortedSet<Integer> failing = new TreeSet<>();
    limits.forEach(
        (turbine, limit) -> {
          double[] speeds = now.speeds(turbine);
          double[] intensities = now.intensities(turbine);
          for (int i = 0; i < speeds.length; i++) {
            double excess = intensities[i] - limit.applyAsDouble(speeds[i]);
            if (excess > 0) {
              failing.add(now.binsOf[turbine][i]);
              marginsIn(now.binsOf[turbine][i])[turbine] +=
                  FIRST_MARGIN * Math.pow(MARGIN_GROWTH, pass) + (pass == 0 ? 0 : excess);
            }
          }
        });
    return failing;
  }

  private void addStops(EffectiveTurbulence now, int bin, int firstRound, Workers workers) {
    double[] allowed = allowedDamage(now, bin);
    int[] cases = now.tally.casesOf(List.of(bin));
    for (int round = firstRound; round < AIMS.length; round++) {
      StopEffects effects =
          model.solver.sweep(
              climate(),
              cases,
              workers.reportingPart((double) round / AIMS.length, (round + 1.0) / AIMS.length),
              () -> new StopEffects(model, grid, bin));
      if (!grid.stopped.addAll(
          new StopChoice(effects, grid, allowed, stoppable).toRemove(AIMS[round]))) {
        return;
      }
    }
  }

  private double[] allowedDamage(EffectiveTurbulence now, int bin) {
    double[] allowed = new double[now.farm().size()];
    Arrays.fill(allowed, Double.POSITIVE_INFINITY);
    limits.forEach(
        (turbine, limit) -> {
          double[] speeds = now.speeds(turbine);
          for (int i = 0; i < speeds.length; i++) {
            if (now.binsOf[turbine][i] == bin) {
              allowed[turbine] =
                  model.damageOf(
                      Math.max(
                          0,
                          limit.applyAsDouble(speeds[i])
                              - now.tally.bin(bin).meanAfter(turbine)
                              - marginsIn(bin)[turbine]));
            }
          }
        });
    return allowed;
  }

  private double[] marginsIn(int bin) {
    return margins.computeIfAbsent(bin, key -> new double[model.solver.farm().size()]);
  }
}
