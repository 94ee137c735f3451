package org.wakeline.benchmarks;

import java.nio.file.Path;
import org.wakeline.api.Models;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.steering.SteeringOptimizer;

/** Times the search for yaw angles on one thread, and prints the seconds of each call. */
public final class SteeringTimings {
  private static final int CALLS = 12;

  private SteeringTimings() {}

  /** Takes the tables of the layout, the turbine and the wind, and the largest yaw in degrees. */
  public static void main(String[] arguments) {
    Plant plant =
        new PlantReader()
            .layout(Path.of(arguments[0]))
            .turbine(Path.of(arguments[1]))
            .wind(Path.of(arguments[2]))
            .read()
            .plant();
    FarmSolver solver =
        new FarmSolver(plant.farm(), ModelSet.of(Models.discover(), ModelChoice.defaults()));
    for (int call = 0; call < CALLS; call++) {
      long start = System.nanoTime();
      new SteeringOptimizer(solver, plant.climate(), Double.parseDouble(arguments[3]))
          .angles(Workers.of(1));
      System.out.println((call == 0 ? "first " : "warm ") + (System.nanoTime() - start) / 1e9);
    }
  }
}
