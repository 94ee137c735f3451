package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Role;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindClimate;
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

    Job with(WindClimate climate) {
      return new Job(
          files, new Plant(plant.name(), plant.farm(), climate, plant.site()), choice, models);
    }

    /** Returns what a result should record. */
    public RunRecord record() {
      return new RunRecord(plant.name(), models);
    }
  }

  /** Reads the plant and builds the models. */
  protected final Job prepare(UnaryOperator<PlantReader> adjust) {
    PlantFiles files = plantOptions.read(console, adjust);
    Map<Role<?>, String> sums = new LinkedHashMap<>();
    Optional.ofNullable(deficitSum).ifPresent(id -> sums.put(Role.DEFICIT_SUM, id));
    Optional.ofNullable(turbulenceSum).ifPresent(id -> sums.put(Role.TURBULENCE_SUM, id));
    ModelChoice choice = modelOptions.choose(sums, chosen -> files.models(chosen, console::notice));
    choice = rotorAverage == null ? choice : choice.with(rotorAverage);
    ModelSet models = ModelSet.of(plugins.discover(console), choice);
    console.notices(models.notices());
    return new Job(files, files.plant(), choice, models);
  }

  /** Returns every file that a job has read. */
  final Set<Path> inputs(Job job) {
    Set<Path> inputs = new HashSet<>(job.files().files());
    modelOptions.file().ifPresent(inputs::add);
    return inputs;
  }

  /** Runs a study on the chosen threads, with a progress bar if it takes long at a terminal. */
  protected final <T> T withProgress(String task, Function<Workers, T> study) {
    try (Progress progress = new Progress(task, console.err())) {
      return study.apply(output.workers().reportingTo(progress::show));
    }
  }
}
