package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.WakeSource;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.records.TurbineRecords;
import picocli.CommandLine.Option;

/** The files and sizes of a farm's turbines, and its air, beside or in place of a system. */
final class FarmOptions {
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
      names = "--ti-streamwise",
      paramLabel = "FRACTION",
      description = "Ambient streamwise intensity, in place of the file's.")
  private @Nullable Double intensity;

  @Option(
      names = "--diameter",
      paramLabel = "M",
      description = "Rotor diameter of a turbine that has none.")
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

  @Option(
      names = "--column",
      paramLabel = "KEY=HEADING",
      description = "Name a column that is not found, or is one of several, as in speed=Spd80mN.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--crs",
      paramLabel = "EPSG",
      description = "Coordinate system of the files in metres, where others are in degrees.")
  private @Nullable String crs;

  /** Gives a reader these options, and the named columns whose keys pass a test. */
  void applyTo(PlantReader reader, Predicate<String> ofPlant) {
    Optional.ofNullable(layout).ifPresent(reader::layout);
    turbines.forEach(reader::turbine);
    Optional.ofNullable(crs).ifPresent(code -> Located.at("--crs", () -> reader.crs(code)));
    columns().stream()
        .filter(column -> ofPlant.test(column.getKey()))
        .forEach(
            column ->
                Located.at("--column", () -> reader.column(column.getKey(), column.getValue())));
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
  }

  /** Returns each named column's key and heading. */
  List<Map.Entry<String, String>> columns() {
    List<Map.Entry<String, String>> named = new ArrayList<>();
    for (String column : columns) {
      int equals = column.indexOf('=');
      if (equals < 1 || column.substring(equals + 1).isBlank()) {
        throw new BadInputException(
            "--column is "
                + Numbers.quote(column)
                + ", but must be a key and a heading, as in speed=Spd80mN.");
      }
      named.add(Map.entry(column.substring(0, equals), column.substring(equals + 1).strip()));
    }
    return named;
  }

  /** Returns a turbine of the given size, for a farm that has neither a system nor a turbine. */
  TurbineType standIn() {
    if (diameter == null || hubHeight == null) {
      throw new BadInputException(
          "There is no turbine. Give --turbine, or --diameter and --hub-height to derive its curve"
              + " from the records.");
    }
    if (density != null) {
      throw new BadInputException(
          "--air-density would have no effect: a derived curve is that of the site's air. Leave it"
              + " out.");
    }
    return TurbineRecords.standIn(diameter, hubHeight);
  }

  Optional<Path> layout() {
    return Optional.ofNullable(layout);
  }

  Optional<Double> intensity() {
    return Optional.ofNullable(intensity);
  }

  boolean hasTurbine() {
    return !turbines.isEmpty();
  }

  boolean hasDensity() {
    return density != null;
  }

  /** Tells whether the farm differs from that of a system alone. */
  boolean changesFarm() {
    return layout != null || hasTurbine() || hubHeight != null || density != null || crs != null;
  }
}
