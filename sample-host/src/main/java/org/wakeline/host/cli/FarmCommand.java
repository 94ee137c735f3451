package org.wakeline.host.cli;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Role;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.report.RunRecord;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that solve a farm share. */
public abstract class FarmCommand implements Runnable {

  @Mixin protected PlantOptions plantOptions;
  @Mixin private ModelOptions modelOptions;

  @Option(names = "--deficit-sum", paramLabel = "ID", description = "How deficits combine.")
  private @Nullable String deficitSum;

  @Option(
      names = "--turbulence-sum",
      paramLabel = "ID",
      description = "How added turbulence combines.")
  private @Nullable String turbulenceSum;

  @Option(
      names = "--rotor-average",
      paramLabel = "disc|hub",
      description = "Whether a rotor feels wakes over its disc or at its hub.")
  private ModelChoice.@Nullable RotorAverage rotorAverage;

  @Mixin protected PluginOptions plugins;
  @Mixin protected OutputOptions output;
  @Mixin protected Console console;

  /**
   * Everything that was read and built before the long run.
   *
   * @param files what was read
   * @param plant the plant
   * @param choice the ids and parameters
   * @param models the models
   */
  public record Job(PlantFiles files, Plant plant, ModelChoice choice, ModelSet models) {

    /** Returns a solver for the farm. */
    public FarmSolver solver() {
      return new FarmSolver(plant.farm(), models);
    }

    /** Returns what a result should record. */
    public RunRecord record() {
      return new RunRecord(plant.name(), models);
    }
  }

  /** Reads the plant and builds the models. */
  protected final Job prepare(UnaryOperator<PlantReader> adjust) {
    PlantFiles files = plantOptions.read(console, adjust);
    ModelChoice choice = modelOptions.choose(() -> files.models(console::notice));
    choice = deficitSum == null ? choice : choice.with(Role.DEFICIT_SUM, deficitSum);
    choice = turbulenceSum == null ? choice : choice.with(Role.TURBULENCE_SUM, turbulenceSum);
    choice = rotorAverage == null ? choice : choice.with(rotorAverage);
    ModelSet models = ModelSet.of(plugins.discover(console), choice);
    console.notices(models.notices());
    return new Job(files, files.plant(), choice, models);
  }

  /** Runs a study on the chosen threads, with a progress bar if it takes long at a terminal. */
  protected final <T> T withProgress(String task, Function<Workers, T> study) {
    try (Progress progress = new Progress(task, console.err())) {
      return study.apply(output.workers().reportingTo(progress::show));
    }
  }
}
