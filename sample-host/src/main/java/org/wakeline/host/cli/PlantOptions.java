package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.WakeSource;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a plant, and what they may lack. */
final class PlantOptions {

  @Parameters(
      arity = "0..1",
      paramLabel = "SYSTEM",
      description =
          "A windIO 2.x wind_energy_system. The next three options replace its parts, or stand in"
              + " for it.")
  private @Nullable Path system;

  @Option(
      names = "--layout",
      paramLabel = "CSV",
      description = "Columns id, x, y, and perhaps type, hub_height, farm and fixed.")
  private @Nullable Path layout;

  @Option(
      names = "--turbine",
      paramLabel = "FILE",
      description = "WAsP .wtg, windIO YAML, or CSV of speed, power and ct. Once for each type.")
  private List<Path> turbines = new ArrayList<>();

  @Option(
      names = "--wind",
      paramLabel = "FILE",
      description = "WAsP .tab, windIO YAML, or CSV of Weibull sectors, bins or time steps.")
  private @Nullable Path wind;

  @Option(
      names = "--ti-streamwise",
      paramLabel = "FRACTION",
      description = "Ambient streamwise intensity, in place of the file's.")
  private @Nullable Double intensity;

  @Option(names = "--diameter", paramLabel = "M", description = "Rotor diameter of a CSV turbine.")
  private @Nullable Double diameter;

  @Option(
      names = "--hub-height",
      paramLabel = "M",
      description = "Hub height, where the layout gives none.")
  private @Nullable Double hubHeight;

  @Option(
      names = "--air-density",
      paramLabel = "KG/M3",
      description = "Air density, in place of the file's. Power follows it.")
  private @Nullable Double density;

  @Option(names = "--shear", paramLabel = "ALPHA", description = "Exponent of a power-law shear.")
  private @Nullable Double shear;

  @Option(
      names = "--wind-height",
      paramLabel = "M",
      description = "Height at which the speeds hold.")
  private @Nullable Double windHeight;

  /** Reads the plant, and shows its notices. The reader may be adjusted first. */
  PlantFiles read(Console console, UnaryOperator<PlantReader> adjust) {
    PlantReader reader = new PlantReader();
    Optional.ofNullable(system).ifPresent(reader::system);
    Optional.ofNullable(layout).ifPresent(reader::layout);
    Optional.ofNullable(wind).ifPresent(reader::wind);
    turbines.forEach(reader::turbine);
    NumberList.ifGiven("--ti-streamwise", intensity, reader::streamwiseIntensity);
    NumberList.ifGiven(
        "--diameter",
        diameter,
        metres -> List.of(WakeSource.builder().diameter(metres), reader.diameter(metres)));
    NumberList.ifGiven(
        "--hub-height",
        hubHeight,
        metres -> List.of(WakeSource.builder().hubHeight(metres), reader.hubHeight(metres)));
    NumberList.ifGiven("--air-density", density, reader::airDensity);
    NumberList.ifGiven("--shear", shear, reader::shear);
    NumberList.ifGiven("--wind-height", windHeight, reader::windHeight);
    PlantFiles files = adjust.apply(reader).read();
    console.notices(files.notices());
    return files;
  }

  Backend.GivenWind givenWind(boolean spread) {
    return new Backend.GivenWind(
        Optional.ofNullable(intensity), density != null, shear != null, wind != null, spread);
  }

  boolean hasWind() {
    return system != null || wind != null;
  }
}
