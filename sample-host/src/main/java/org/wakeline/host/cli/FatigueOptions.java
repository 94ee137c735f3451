package org.wakeline.host.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.internal.Located;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine.Option;

/** How effective turbulence is formed. */
final class FatigueOptions {

  private static final double BLADES = 10;

  @Option(
      names = "--woehler",
      paramLabel = "M",
      description = "Woehler exponent: about 4 for steel, 10 for blades. Default: 10.")
  private @Nullable Double exponent;

  @Option(
      names = "--rotor",
      paramLabel = "mean|worst",
      description = "The rotor's mean turbulence (default), or that of its worst point.")
  private Fatigue.@Nullable Rotor rotor;

  @Option(
      names = "--ti-std",
      paramLabel = "FRACTION",
      description = "Standard deviation of the ambient intensity; 1.28 times it is added.")
  private @Nullable Double deviation;

  boolean isGiven() {
    return exponent != null || rotor != null || deviation != null;
  }

  Fatigue fatigue() {
    Fatigue fatigue =
        Located.at("--woehler", () -> Fatigue.woehler(Objects.requireNonNullElse(exponent, BLADES)))
            .with(Objects.requireNonNullElse(rotor, Fatigue.Rotor.MEAN));
    return Located.at(
        "--ti-std", () -> fatigue.withAmbientDeviation(Objects.requireNonNullElse(deviation, 0.0)));
  }
}
