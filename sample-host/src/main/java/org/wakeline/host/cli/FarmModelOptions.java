package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of every model of a farm. */
final class FarmModelOptions {
  @Mixin ModelOptions wakeModels;

  @Option(
      names = "--blockage",
      paramLabel = "ID",
      description =
          "How rotors slow the wind before them: self-similar, rathmann or none (default).")
  private @Nullable String blockage;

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

  @Option(
      names = "--plain",
      description =
          "Ask the models for every pair of turbines, even where their faster tables apply.")
  private boolean plain;

  /**
   * The function gives what holds without a preset or a file, and is told the ids that flags give.
   */
  ModelChoice choose(Function<Map<Role<?>, String>, ModelChoice> otherwise) {
    Map<Role<?>, String> ids = new LinkedHashMap<>();
    Optional.ofNullable(deficitSum).ifPresent(id -> ids.put(Role.DEFICIT_SUM, id));
    Optional.ofNullable(turbulenceSum).ifPresent(id -> ids.put(Role.TURBULENCE_SUM, id));
    Optional.ofNullable(blockage).ifPresent(id -> ids.put(Role.BLOCKAGE, id));
    ModelChoice chosen = wakeModels.choose(ids, otherwise);
    ModelChoice choice = plain ? chosen.plain() : chosen;
    return rotorAverage == null ? choice : choice.with(rotorAverage);
  }

  Optional<Path> file() {
    return wakeModels.file();
  }
}
