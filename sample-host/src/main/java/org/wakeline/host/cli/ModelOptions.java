package org.wakeline.host.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of a preset and of the two wake models. */
final class ModelOptions {

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "bastankhah-du (default), niayifar-2016, ishihara-qian-2018, jensen-1983 or iea37.")
  private @Nullable String preset;

  @Option(names = "--turbulence", paramLabel = "ID", description = "The model of added turbulence.")
  private @Nullable String turbulence;

  @Mixin private SettingOptions settings;

  /** A flag beats the preset, which replaces what would hold without it. */
  ModelChoice choose(Supplier<ModelChoice> withoutPreset) {
    ModelChoice choice =
        settings.applyTo(preset == null ? withoutPreset.get() : ModelChoice.preset(preset));
    return turbulence == null ? choice : choice.with(Role.ADDED_TURBULENCE, turbulence);
  }
}
