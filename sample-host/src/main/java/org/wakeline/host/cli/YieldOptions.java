package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.YieldReport;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.NetYield;
import org.wakeline.host.study.OwnEnergy;
import picocli.CommandLine.Option;

/** The losses between the turbines and the meter, and the runs that split the energy. */
final class YieldOptions {
  /** The preset of a benchmark, whose constants suit no real site. */
  private static final String BENCHMARK = "iea37";

  @Option(
      names = "--losses",
      paramLabel = "FILE",
      description = "A table of name, loss_percent and uncertainty_percent, for P50, P75 and P90.")
  private @Nullable Path file;

  /** Reads the file, before any long run. */
  Optional<List<NetYield.Item>> read(Console console) {
    return Optional.ofNullable(file).map(path -> LossesFile.read(path, console::notice));
  }

  /** Returns the files that were read, with this one. */
  Set<Path> besides(Set<Path> inputs) {
    return Stream.concat(inputs.stream(), Stream.ofNullable(file)).collect(Collectors.toSet());
  }

  /** Solves the farm without its neighbours, and with losses by each preset too. */
  static YieldReport report(
      Job job,
      EnergyReport energy,
      Optional<List<NetYield.Item>> losses,
      Supplier<Models> registry,
      Function<Job, AnnualEnergy> solve) {
    Farm farm = energy.farm();
    OwnEnergy own = OwnEnergy.of(farm, energy.energy(), other -> solve.apply(job.with(other)));
    if (losses.isEmpty()) {
      return new YieldReport(energy, own, Optional.empty(), Map.of());
    }
    Models models = registry.get();
    Map<String, Double> byPreset = new LinkedHashMap<>();
    for (String name : ModelChoice.presets()) {
      if (!name.equals(BENCHMARK)) {
        ModelChoice choice = withWakesOf(name, job.choice());
        Job other =
            new Job(
                job.files(), job.plant(), choice, ModelSet.of(models, choice), job.pluginJars());
        byPreset.put(name, solve.apply(other).ofTurbines(farm.operatedPlaces()).netMwh());
      }
    }
    return new YieldReport(
        energy, own, Optional.of(new NetYield(own.sums().netMwh(), losses.get())), byPreset);
  }

  /** Returns a preset with the run's own blockage and law of yaw, so that only the wakes differ. */
  private static ModelChoice withWakesOf(String preset, ModelChoice run) {
    ModelChoice choice =
        ModelChoice.preset(preset)
            .with(Role.BLOCKAGE, run.id(Role.BLOCKAGE), run.parameters(Role.BLOCKAGE))
            .with(run.yawLaw());
    return run.isPlain() ? choice.plain() : choice;
  }
}
