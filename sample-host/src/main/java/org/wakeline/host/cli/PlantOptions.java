package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a plant, and what they may lack. */
final class PlantOptions {

  @Parameters(
      arity = "0..1",
      paramLabel = "SYSTEM",
      description =
          "A windIO wind_energy_system. --layout, --turbine and --wind replace its parts, or stand"
              + " in for it.")
  private @Nullable Path system;

  @Mixin private FarmOptions farm;

  @Option(
      names = "--wind",
      paramLabel = "FILE",
      description =
          "WAsP .tab, .wrg or .rsf, windIO YAML, NetCDF, IEC 61400-15-1 JSON, or a table of"
              + " sectors, bins or time steps.")
  private @Nullable Path wind;

  @Option(
      names = "--ambient-turbulence",
      paramLabel = "FILE",
      description =
          "Ambient intensity and its deviation by sector and speed: a table, a series, or an IEC"
              + " 61400-15-1 file.")
  private @Nullable Path turbulence;

  @Option(names = "--shear", paramLabel = "ALPHA", description = "Exponent of a power-law shear.")
  private @Nullable Double shear;

  @Mixin LayerOptions layer;

  @Option(
      names = "--wind-height",
      paramLabel = "M",
      description = "Height at which the speeds hold.")
  private @Nullable Double windHeight;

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
    farm.applyTo(reader, key -> true);
    Optional.ofNullable(wind).ifPresent(reader::wind);
    Optional.ofNullable(turbulence).ifPresent(reader::ambientTurbulence);
    Optional.ofNullable(boundary).ifPresent(reader::boundary);
    exclusions.forEach(reader::exclusions);
    Optional.ofNullable(management).ifPresent(reader::sectorManagement);

    if (terrainDistance) {
      reader.terrainDistance();
    }

    NumberList.ifGiven("--shear", shear, reader::shear);
    NumberList.ifGiven("--wind-height", windHeight, reader::windHeight);
    layer.applyTo(reader);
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
        farm.intensity(), farm.hasDensity(), shear != null, wind != null, spread);
  }

  boolean hasWind() {
    return system != null || wind != null;
  }
}
