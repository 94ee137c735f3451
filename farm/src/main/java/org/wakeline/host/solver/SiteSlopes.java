package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.CaseSlopes.Input;

/** Adds to a gradient how the undisturbed wind and the ground change under a turbine that moves. */
final class SiteSlopes {

  /** In m, to either side. On a line of a grid that gives the mean of both cells' slopes. */
  private static final double STEP = 0.05;

  /** The farm with every hub moved. */
  private record Moved(FarmSolver solver, FarmClimate climate) {
    Rotors inTheWindOf(CaseScore score) {
      return new Rotors(
          solver, climate.in(score.flowCase).turned(score.slopes.rotors.ambient.offset));
    }
  }

  private final FarmSolver solver;
  private final WindClimate climate;

  /** East, west, north and south, if the wind varies. */
  private final List<Moved> beside;

  /** Up and down, if the slopes by height are asked for. */
  private final List<Moved> aloft;

  SiteSlopes(FarmSolver solver, WindClimate climate, boolean byHeight) {
    this.solver = solver;
    this.climate = climate;
    beside =
        climate.variation().isEmpty()
            ? List.of()
            : List.of(moved(STEP, 0), moved(-STEP, 0), moved(0, STEP), moved(0, -STEP));
    aloft = byHeight ? List.of(raised(STEP), raised(-STEP)) : List.of();
  }

  void addWind(CaseScore score, GradientSum sum) {
    if (!beside.isEmpty()) {
      addWind(score, beside.get(0), beside.get(1), turbine -> 2 * STEP, sum.east);
      addWind(score, beside.get(2), beside.get(3), turbine -> 2 * STEP, sum.north);
    }
    if (!aloft.isEmpty() && score.slopes.ambientMoves) {
      addWind(
          score,
          aloft.get(0),
          aloft.get(1),
          turbine ->
              aloft.get(0).solver.typeOf[turbine].hubHeight()
                  - aloft.get(1).solver.typeOf[turbine].hubHeight(),
          sum.height);
    }
  }

  /** Takes the sum over all cases, since the ground is the same in each. */
  void addGround(GradientSum sum) {
    Terrain terrain = climate.terrain().orElse(null);
    for (int turbine = 0; terrain != null && turbine < sum.east.length; turbine++) {
      double x = solver.east[turbine];
      double y = solver.north[turbine];
      double perRise = sum.elevation[turbine] / (2 * STEP);
      sum.east[turbine] +=
          perRise * (terrain.elevation(x + STEP, y) - terrain.elevation(x - STEP, y));
      sum.north[turbine] +=
          perRise * (terrain.elevation(x, y + STEP) - terrain.elevation(x, y - STEP));
    }
  }

  private static void addWind(
      CaseScore score, Moved forward, Moved back, IntToDoubleFunction apart, double[] gradient) {
    CaseSlopes slopes = score.slopes;
    Rotors ahead = forward.inTheWindOf(score);
    Rotors behind = back.inTheWindOf(score);
    for (int turbine = 0; turbine < gradient.length; turbine++) {
      double turned =
          WindFrame.turn(behind.ambient.turning(turbine), ahead.ambient.turning(turbine))
              + WindFrame.turn(behind.ambient.direction, ahead.ambient.direction);
      double change =
          score.elsewhere(turbine, ahead)
              - score.elsewhere(turbine, behind)
              + slopes.by(Input.AMBIENT_SPEED, turbine)
                  * (ahead.ambientSpeed[turbine] - behind.ambientSpeed[turbine])
              + slopes.by(Input.AMBIENT_TKE, turbine)
                  * (ahead.ambientTke[turbine] - behind.ambientTke[turbine])
              + slopes.byTurning[turbine] * Math.toRadians(turned);
      gradient[turbine] += change / apart.applyAsDouble(turbine);
    }
  }

  private Moved moved(double east, double north) {
    Farm farm =
        solver
            .farm()
            .movedTo(
                Arrays.stream(solver.east).map(x -> x + east).toArray(),
                Arrays.stream(solver.north).map(y -> y + north).toArray());
    return new Moved(solver, new FarmClimate(climate, new FarmSolver(farm, solver.models())));
  }

  /** No rotor is lowered into the ground. */
  private Moved raised(double by) {
    Map<TurbineType, TurbineType> types = new HashMap<>();
    solver
        .farm()
        .types()
        .forEach(
            type ->
                types.put(
                    type,
                    type.withHubHeight(Math.max(type.diameter() / 2, type.hubHeight() + by))));
    Farm farm =
        new Farm(
            solver.farm().turbines().stream()
                .map(
                    each ->
                        new Turbine(
                            each.id(),
                            each.x(),
                            each.y(),
                            Objects.requireNonNull(types.get(each.type()))))
                .toList());
    FarmSolver raised = new FarmSolver(farm, solver.models());
    return new Moved(raised, new FarmClimate(climate, raised));
  }
}
