package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.List;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.CaseSlopes.Input;

/** Adds to a gradient how the undisturbed wind and the ground change under a turbine that moves. */
final class SiteSlopes {

  /** In m, to either side. On a line of a grid that gives the mean of both cells' slopes. */
  private static final double STEP = 0.05;

  private final FarmSolver solver;
  private final WindClimate climate;

  /** The climate at the hubs of the farm moved east, west, north and south, if it varies. */
  private final List<FarmClimate> beside;

  SiteSlopes(FarmSolver solver, WindClimate climate) {
    this.solver = solver;
    this.climate = climate;
    beside =
        climate.variation().isEmpty()
            ? List.of()
            : List.of(moved(STEP, 0), moved(-STEP, 0), moved(0, STEP), moved(0, -STEP));
  }

  void addWind(CaseSlopes slopes, GradientSum sum) {
    if (!beside.isEmpty()) {
      addWind(slopes, beside.get(0), beside.get(1), sum.east);
      addWind(slopes, beside.get(2), beside.get(3), sum.north);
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

  private void addWind(
      CaseSlopes slopes, FarmClimate forward, FarmClimate back, double[] gradient) {
    Rotors ahead = new Rotors(solver, forward.in(slopes.flowCase));
    Rotors behind = new Rotors(solver, back.in(slopes.flowCase));
    for (int turbine = 0; turbine < gradient.length; turbine++) {
      double turned =
          Ambient.turning(ahead.ambient.atHub(turbine))
              - Ambient.turning(behind.ambient.atHub(turbine));
      double change =
          slopes.scoreIn(turbine, ahead)
              - slopes.scoreIn(turbine, behind)
              + slopes.by(Input.AMBIENT_SPEED, turbine)
                  * (ahead.ambientSpeed[turbine] - behind.ambientSpeed[turbine])
              + slopes.by(Input.AMBIENT_TKE, turbine)
                  * (ahead.ambientTke[turbine] - behind.ambientTke[turbine])
              + slopes.byTurning[turbine] * Math.toRadians(Math.IEEEremainder(turned, 360));
      gradient[turbine] += change / (2 * STEP);
    }
  }

  private FarmClimate moved(double east, double north) {
    return new FarmClimate(
        climate,
        solver
            .farm()
            .movedTo(
                Arrays.stream(solver.east).map(x -> x + east).toArray(),
                Arrays.stream(solver.north).map(y -> y + north).toArray()));
  }
}
