package org.wakeline.host.backend;

import java.nio.file.Path;
import java.util.List;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/**
 * Everything that a farm command has read and built before its long run.
 *
 * @param files what was read
 * @param plant the plant
 * @param choice the ids and parameters
 * @param models the models
 * @param pluginJars the user's jars, which another process needs to build the same models
 */
public record Job(
    PlantFiles files, Plant plant, ModelChoice choice, ModelSet models, List<Path> pluginJars) {
  /** Returns a solver for the farm. */
  public FarmSolver solver() {
    return new FarmSolver(plant.farm(), models);
  }

  /** Returns the job in another climate. */
  public Job with(WindClimate climate) {
    return new Job(
        files,
        new Plant(plant.name(), plant.farm(), climate, plant.site()),
        choice,
        models,
        pluginJars);
  }

  /** Returns the job for other turbines. */
  public Job with(Farm farm) {
    return new Job(
        files,
        new Plant(plant.name(), farm, plant.climate(), plant.site()),
        choice,
        models,
        pluginJars);
  }

  /** Returns the job with a record of how its directions are solved. */
  public Job with(ModelChoice.Directions directions) {
    return new Job(files, plant, choice.with(directions), models, pluginJars);
  }
}
