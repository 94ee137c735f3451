package org.wakeline.host.study;

import java.util.HashMap;
import java.util.Map;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Tally;
import org.wakeline.host.solver.WakeShares;

/**
 * What a stop would change in each cell that still runs, for one bin of speed: the turbine's own
 * damage, that of the turbines behind it, and the farm's power.
 */
final class StopEffects implements Tally<StopEffects> {
  /** A wake with less than this share of a rotor's added damage, or of its deficit, is left out. */
  private static final double LEAST_SHARE = 0.01;

  /** A stop costs at least this share of its own power, since the gain behind it is an estimate. */
  private static final double LEAST_COST = 0.1;

  /** The sums of one cell, each weighted by time. */
  static final class Sums {
    double time;
    double damage;
    double ambientDamage;
    double watts;

    /** What the turbines behind would gain. */
    double regainedWatts;

    /** By the cell of another turbine: how far the damage falls if that alone stops. */
    final Map<StopGrid.Cell, Double> reliefs = new HashMap<>(2);

    /** Returns what a stop costs. A turbine that is waked to a standstill still has a cost. */
    double cost() {
      return Math.max(watts - regainedWatts, LEAST_COST * watts) + time + Double.MIN_NORMAL;
    }
  }

  final Map<StopGrid.Cell, Sums> cells = new HashMap<>();
  private final DamageModel model;
  private final StopGrid grid;
  private final int bin;

  StopEffects(DamageModel model, StopGrid grid, int bin) {
    this.model = model;
    this.grid = grid;
    this.bin = bin;
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    DamageModel.InCase inCase = model.in(flow);
    WakeShares wakes = new WakeShares(flow);
    for (int turbine : wakes.order()) {
      if (!DamageModel.counts(flow, turbine)) {
        continue;
      }
      Sums sums = of(grid.cellOf(flow, turbine));
      double whole = model.time(flowCase, flow, turbine);
      sums.watts += whole * flow.watts(turbine);
      addRegained(flow, wakes, turbine, whole);
      double time = model.timeIn(bin, flowCase, flow, turbine);
      if (time > 0) {
        double damage = inCase.damage(turbine);
        double ambient = Math.min(damage, model.damageOf(model.ambientIntensity(flow, turbine)));
        sums.time += time;
        sums.damage += time * damage;
        sums.ambientDamage += time * ambient;
        inCase.causes(
            turbine,
            wakes,
            (source, caused, relief) -> {
              if (relief > LEAST_SHARE * (damage - ambient) && DamageModel.counts(flow, source)) {
                sums.reliefs.merge(grid.cellOf(flow, source), time * relief, Double::sum);
              }
            });
      }
    }
  }

  @Override
  public void merge(StopEffects other) {
    other.cells.forEach(
        (cell, more) -> {
          Sums sums = cells.putIfAbsent(cell, more);
          if (sums != null) {
            sums.time += more.time;
            sums.damage += more.damage;
            sums.ambientDamage += more.ambientDamage;
            sums.watts += more.watts;
            sums.regainedWatts += more.regainedWatts;
            more.reliefs.forEach(
                (source, relief) -> sums.reliefs.merge(source, relief, Double::sum));
          }
        });
  }

  /** Credits each wake's source with the power that a turbine would make without that wake. */
  private void addRegained(FarmFlow flow, WakeShares wakes, int turbine, double time) {
    TurbineType type = flow.farm().turbine(turbine).type();
    double speed = flow.speed(turbine);
    double deficit = flow.ambientSpeed(turbine) - speed;
    if (flow.watts(turbine) > 0 && type.watts(speed) < type.watts(speed + deficit)) {
      wakes.ofDeficit(
          turbine,
          (source, share) -> {
            if (share > LEAST_SHARE && DamageModel.counts(flow, source)) {
              of(grid.cellOf(flow, source)).regainedWatts +=
                  time * (type.watts(speed + share * deficit) - type.watts(speed));
            }
          });
    }
  }

  private Sums of(StopGrid.Cell cell) {
    return cells.computeIfAbsent(cell, key -> new Sums());
  }
}
