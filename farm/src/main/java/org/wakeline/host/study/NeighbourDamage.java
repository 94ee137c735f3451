package org.wakeline.host.study;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.WakeShares;

/**
 * Damage by the standard's method. In each direction only the strongest wake counts. That is the
 * nearest neighbour's, unless it is stopped or derated. Each has the CT of its own waked speed.
 */
final class NeighbourDamage extends DamageModel {
  /** In diameters. The text of 2005 warns of closer spacings. */
  private static final double LEAST_SPACING = 3;

  private final List<NeighbourArcs> arcs;

  /**
   * In degrees. A fine rose's direction stands for its sector, so that a wake takes exactly its 6 %
   * at any bearing.
   */
  private final double width;

  /** Gives the damage in place of the arcs, for a figure that must have a gradient. */
  private final @Nullable SmoothNeighbours smooth;

  NeighbourDamage(FarmSolver solver, WindClimate climate, Fatigue fatigue, boolean smoothed) {
    // The standard warns of close spacings, but still judges them by its formula.
    super(solver, climate, fatigue, 0);
    arcs =
        IntStream.range(0, solver.farm().size())
            .mapToObj(turbine -> new NeighbourArcs(solver.farm(), turbine))
            .toList();
    width = climate.isCoarse() ? 0 : climate.sectorWidth();
    smooth = smoothed ? new SmoothNeighbours(solver.farm(), climate, fatigue) : null;
  }

  /** Returns the neighbour that adds most, by each turbine's CT, or null. One may be left out. */
  private static NeighbourArcs.@Nullable Neighbour strongest(
      List<NeighbourArcs.Neighbour> neighbours, IntToDoubleFunction thrust, int leftOut) {
    NeighbourArcs.Neighbour strongest = null;
    double most = 0;
    for (NeighbourArcs.Neighbour neighbour : neighbours) {
      double added = neighbour.added(thrust.applyAsDouble(neighbour.turbine()));
      if (added > most && neighbour.turbine() != leftOut) {
        strongest = neighbour;
        most = added;
      }
    }
    return strongest;
  }

  /** Returns the damage in an ambient intensity, behind a neighbour or none. */
  private double damageBehind(
      NeighbourArcs.@Nullable Neighbour neighbour, IntToDoubleFunction thrust, double unwaked) {
    double added =
        neighbour == null ? 0 : neighbour.added(thrust.applyAsDouble(neighbour.turbine()));
    return damageOf(Math.sqrt(added * added + unwaked * unwaked));
  }

  @Override
  InCase in(FarmFlow flow) {
    IntToDoubleFunction thrust = flow::thrustCoefficient;
    return new InCase() {
      @Override
      public double damage(int turbine) {
        double unwaked = ambientIntensity(flow, turbine);
        if (smooth != null) {
          return smooth.damage(turbine, flow.ambientDirection(turbine), unwaked, thrust, null);
        }
        double[] sum = {0};
        arcs.get(turbine)
            .within(
                flow.ambientDirection(turbine),
                width,
                (neighbours, share) ->
                    sum[0] +=
                        share * damageBehind(strongest(neighbours, thrust, -1), thrust, unwaked));
        return sum[0];
      }

      @Override
      public void causes(int turbine, WakeShares wakes, Causes causes) {
        double unwaked = ambientIntensity(flow, turbine);
        arcs.get(turbine)
            .within(
                flow.ambientDirection(turbine),
                width,
                (neighbours, share) -> {
                  NeighbourArcs.Neighbour first = strongest(neighbours, thrust, -1);
                  if (first != null) {
                    double damage = damageBehind(first, thrust, unwaked);
                    double without =
                        damageBehind(
                            strongest(neighbours, thrust, first.turbine()), thrust, unwaked);
                    causes.add(
                        first.turbine(),
                        share * (damage - damageOf(unwaked)),
                        share * (damage - without));
                  }
                });
      }
    };
  }

  @Override
  List<Notice> notices() {
    double closest =
        arcs.stream()
            .flatMap(each -> each.neighbours.stream())
            .mapToDouble(NeighbourArcs.Neighbour::distance)
            .min()
            .orElse(LEAST_SPACING);
    return closest < LEAST_SPACING - NeighbourArcs.ROUNDING
        ? List.of(
            new Notice(
                "close for iec",
                "Two turbines stand %s D apart. The standard's text of 2005 calls its formula uncertain below %s D."
                    .formatted(Numbers.show(closest, 3), Numbers.show(LEAST_SPACING))))
        : List.of();
  }
}
