package org.wakeline.host.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.study.Controller;
import picocli.CommandLine.Option;

/** What a turbine's controller can run of sector stops. */
final class ControllerOptions {
  @Option(
      names = "--max-rules",
      paramLabel = "N",
      description = "The most simple stops for one turbine. Default: 4.")
  private @Nullable Integer maxRules;

  @Option(
      names = "--min-sector",
      paramLabel = "DEGREES",
      description = "The narrowest sector of a simple stop. Default: 10.")
  private @Nullable Double minSector;

  @Option(
      names = "--vane-error",
      paramLabel = "DEGREES",
      description = "Simple stops hold with the direction off by so much, either way. Default: 3.")
  private @Nullable Double vaneError;

  Controller controller(boolean hasClasses) {
    if (!hasClasses && (maxRules != null || minSector != null || vaneError != null)) {
      throw new BadInputException(
          "--max-rules, --min-sector and --vane-error shape the stops that make a class hold. Add"
              + " --turbulence-class, or leave them out.");
    }
    int rules = Objects.requireNonNullElse(maxRules, Controller.USUAL.maxRules());
    double sector = Objects.requireNonNullElse(minSector, Controller.USUAL.minSector());
    Located.at("--max-rules", () -> new Controller(rules, 0, 0));
    Located.at("--min-sector", () -> new Controller(rules, sector, 0));
    return Located.at(
        "--vane-error",
        () ->
            new Controller(
                rules,
                sector,
                Objects.requireNonNullElse(vaneError, Controller.USUAL.vaneError())));
  }
}
