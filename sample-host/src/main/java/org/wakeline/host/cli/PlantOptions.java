package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a plant, and what they may lack. */
final class PlantOptions {

  @Parameters(
      arity = "0..1",
      paramLabel = "SYSTEM",
      description =
          "A windIO wind_energy_system. The next three options replace its parts, or stand in"
              + " for it.")
  private @Nullable Path system;

  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description = "A table of id and x, y or latitude, longitude; or GeoJSON.")
  private @Nullable Path layout;

  @Option(
      names = "--turbine",
      paramLabel = "FILE",
      description =
          "WAsP .wtg, windIO or FLORIS YAML, or a table of speed, power and ct. Once for each"
              + " type.")
  private List<Path> turbines = new ArrayList<>();

  @Option(
      names = "--wind",
      paramLabel = "FILE",
      description =
          "WAsP .tab, .wrg or .rsf, windIO YAML, NetCDF, IEC 61400-15-1 JSON, or a table of"
              + " sectors, bins or time steps.")
  private @Nullable Path wind;

  @Option(
      names = "--ti-streamwise",
      paramLabel = "FRACTION",
      description = "Ambient streamwise intensity, in place of the file's.")
  private @Nullable Double intensity;

  @Option(
      names = "--ambient-turbulence",
      paramLabel = "FILE",
      description =
          "Ambient intensity and its deviation by sector and speed: a table, a series, or an IEC"
              + " 61400-15-1 file.")
  private @Nullable Path turbulence;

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

  @Option(
      names = "--column",
      paramLabel = "KEY=HEADING",
      description = "Name a column that is not found, or is one of several, as in speed=Spd80mN.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--boundary",
      paramLabel = "FILE",
      description = "Where turbines may stand: GeoJSON polygons, or a table of corners.")
  private @Nullable Path boundary;

  @Option(
      names = "--exclusions",
      paramLabel = "FILE",
      description = "Where they may not, in the same formats. May be given again.")
  private List<Path> exclusions = new ArrayList<>();

  @Option(
      names = "--crs",
      paramLabel = "EPSG",
      description = "Coordinate system of the files in metres, where others are in degrees.")
  private @Nullable String crs;

  @Option(
      names = "--sector-management",
      paramLabel = "FILE",
      description = "A table of rules that stop or derate turbines by direction and speed.")
  private @Nullable Path management;

  @Option(
      names = "--terrain-distance",
      description = "Measure a wake's distance along the slope, not on the map.")
  private boolean terrainDistance;

  /** Reads the plant, and shows its notices. The reader may be adjusted first. */
  PlantFiles read(Console console, UnaryOperator<PlantReader> adjust) {
    PlantReader reader = new PlantReader();
    Optional.ofNullable(system).ifPresent(reader::system);
    Optional.ofNullable(layout).ifPresent(reader::layout);
    Optional.ofNullable(wind).ifPresent(reader::wind);
    Optional.ofNullable(turbulence).ifPresent(reader::ambientTurbulence);
    turbines.forEach(reader::turbine);
    Optional.ofNullable(boundary).ifPresent(reader::boundary);
    exclusions.forEach(reader::exclusions);
    Optional.ofNullable(management).ifPresent(reader::sectorManagement);
    Optional.ofNullable(crs).ifPresent(code -> Located.at("--crs", () -> reader.crs(code)));
    for (String column : columns) {
      int equals = column.indexOf('=');
      if (equals < 1 || column.substring(equals + 1).isBlank()) {
        throw new BadInputException(
            "--column is "
                + Numbers.quote(column)
                + ", but must be a key and a heading, as in speed=Spd80mN.");
      }
      Located.at(
          "--column",
          () -> reader.column(column.substring(0, equals), column.substring(equals + 1)));
    }
    if (terrainDistance) {
      reader.terrainDistance();
    }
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

  /** Adjusts a reader for a command that keeps the turbines where they are. */
  PlantReader withoutBoundary(PlantReader reader, Console console) {
    if (boundary != null || !exclusions.isEmpty()) {
      console.notice(
          new Notice(
              "boundary",
              "--boundary and --exclusions change no figure here. They hold for optimize and"
                  + " convert."));
    }
    return reader.boundaryNotNeeded();
  }

  Backend.GivenWind givenWind(boolean spread) {
    return new Backend.GivenWind(
        Optional.ofNullable(intensity), density != null, shear != null, wind != null, spread);
  }

  boolean hasWind() {
    return system != null || wind != null;
  }
}
