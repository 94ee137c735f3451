package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Role;
import org.wakeline.host.files.ModelFile;
import org.wakeline.host.plant.ModelChoice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of a preset and of the two wake models. */
final class ModelOptions {

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "bastankhah-du (default), coupled, niayifar-2016, ishihara-qian-2018, jensen-1983 or"
              + " iea37.")
  private @Nullable String preset;

  @Option(
      names = "--models",
      paramLabel = "FILE",
      description = "The models.yaml of an earlier run, in place of a preset.")
  private @Nullable Path file;

  @Option(names = "--turbulence", paramLabel = "ID", description = "The model of added turbulence.")
  private @Nullable String turbulence;

  @Mixin SettingOptions settings;

  /**
   * A flag beats the preset or the saved models, which replace what would hold without them.
   *
   * @param others the ids that other flags give
   * @param otherwise is told all the ids that flags give
   */
  ModelChoice choose(
      Map<Role<?>, String> others, Function<Map<Role<?>, String>, ModelChoice> otherwise) {
    if (preset != null && file != null) {
      throw new BadInputException("--models stands in place of --preset. Give one of them.");
    }
    Map<Role<?>, String> chosen = new LinkedHashMap<>(others);
    settings.deficit().ifPresent(id -> chosen.put(Role.DEFICIT, id));
    settings.deflection().ifPresent(id -> chosen.put(Role.DEFLECTION, id));
    Optional.ofNullable(turbulence).ifPresent(id -> chosen.put(Role.ADDED_TURBULENCE, id));
    ModelChoice choice =
        preset != null
            ? ModelChoice.preset(preset)
            : file != null ? ModelFile.read(file) : otherwise.apply(chosen);
    for (Map.Entry<Role<?>, String> flag : chosen.entrySet()) {
      choice = choice.with(flag.getKey(), flag.getValue());
    }
    return settings.applyTo(choice);
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }
}
