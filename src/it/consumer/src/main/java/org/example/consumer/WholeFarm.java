package org.example.consumer;

import java.nio.file.Path;
import java.util.Locale;
import org.wakeline.api.Models;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;

/** Solves a farm without the command line. */
public final class WholeFarm {

  private WholeFarm() {}

  /** Prints the net energy of a windIO system, in MWh. */
  public static void main(String[] arguments) {
    Plant plant = new PlantReader().system(Path.of(arguments[0])).read().plant();
    FarmSolver solver =
        new FarmSolver(plant.farm(), ModelSet.of(Models.discover(), ModelChoice.defaults()));
    System.out.printf(
        Locale.ROOT,
        "%.1f%n",
        AnnualEnergy.of(solver, plant.climate(), Workers.allCores()).netMwh());
  }
}
