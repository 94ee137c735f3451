package org.wakeline.host.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.internal.Located;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of one method of effective turbulence, with its options. */
final class MethodOptions {
  @Option(
      names = "--method",
      paramLabel = "wakes|iec",
      description =
          "Turbulence from the farm's wake models (default), or by the formula of IEC 61400-1.")
  private Fatigue.@Nullable Method method;

  @Mixin private StandardOptions options;

  boolean isGiven() {
    return method != null || options.isGiven();
  }

  Fatigue fatigue() {
    Fatigue ofWakes = options.common.fatigue();
    return options.addTo(
        Located.at(
            "--rotor",
            () -> ofWakes.with(Objects.requireNonNullElse(method, Fatigue.Method.WAKES))));
  }

  /** Returns how a method solves a coarse rose, unless the user says otherwise. */
  static ModelChoice.Directions directionsOf(Fatigue fatigue) {
    return fatigue.method() == Fatigue.Method.IEC
        ? ModelChoice.Directions.SPREAD
        : ModelChoice.Directions.AS_GIVEN;
  }
}
