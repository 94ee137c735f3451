package org.wakeline.host.cli;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.internal.Located;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine.Option;

/** How effective turbulence is formed, by either method. */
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
      description =
          "Standard deviation of the ambient intensity, in place of the site's; 1.28 times it is"
              + " added.")
  private @Nullable Double deviation;

  @Option(
      names = "--deviation",
      paramLabel = "inside|after",
      description =
          "Add that inside the sum over directions (the default of iec), or after it (that of"
              + " wakes).")
  private Fatigue.@Nullable Deviation place;

  @Option(
      names = "--terrain-factor",
      paramLabel = "FACTOR",
      description =
          "Factor on the ambient turbulence in complex terrain, such as 1.1. Default: the site's,"
              + " or 1.")
  private @Nullable Double terrainFactor;

  boolean isGiven() {
    return Stream.of(exponent, rotor, deviation, place, terrainFactor).anyMatch(Objects::nonNull);
  }

  /** Returns the settings for the method wakes. */
  Fatigue fatigue() {
    Fatigue fatigue =
        Located.at("--woehler", () -> Fatigue.woehler(Objects.requireNonNullElse(exponent, BLADES)))
            .with(Objects.requireNonNullElse(rotor, Fatigue.Rotor.MEAN));
    fatigue = ifGiven("--ti-std", deviation, fatigue, Fatigue::withAmbientDeviation);
    fatigue = ifGiven("--deviation", place, fatigue, Fatigue::with);
    return ifGiven("--terrain-factor", terrainFactor, fatigue, Fatigue::withTerrainFactor);
  }

  private static <T> Fatigue ifGiven(
      String flag, @Nullable T value, Fatigue fatigue, BiFunction<Fatigue, T, Fatigue> change) {
    return value == null ? fatigue : Located.at(flag, () -> change.apply(fatigue, value));
  }
}
