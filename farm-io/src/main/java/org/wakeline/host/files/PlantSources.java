package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.LayerChoice;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Endings;

/** What the user has given a {@link PlantReader}. */
final class PlantSources {

  @Nullable Path system;
  @Nullable Path layout;
  @Nullable Path wind;
  @Nullable Path boundary;
  @Nullable Path management;
  @Nullable Path turbulence;
  @Nullable Path yaw;
  @Nullable WindClimate climate;
  @Nullable TurbineType type;
  @Nullable String crs;
  final List<Path> turbines = new ArrayList<>();
  final List<Path> exclusions = new ArrayList<>();
  final List<Map.Entry<String, String>> columns = new ArrayList<>();
  OptionalDouble intensity = OptionalDouble.empty();
  OptionalDouble diameter = OptionalDouble.empty();
  OptionalDouble hubHeight = OptionalDouble.empty();
  Atmosphere atmosphere = Atmosphere.UNKNOWN;
  LayerChoice layer = LayerChoice.NONE;
  boolean terrainDistance;
  boolean needsBoundary = true;
  boolean needsWind = true;

  /** Returns the files that were named, but for the system. */
  Stream<Path> separateFiles() {
    return Stream.of(
            turbines.stream(),
            exclusions.stream(),
            Stream.of(layout, wind, boundary, management, turbulence, yaw))
        .flatMap(Function.identity())
        .filter(Objects::nonNull);
  }

  /** Returns the files that speak of turbines by their ids. */
  Stream<Path> filesOfIds() {
    return Stream.concat(
        Stream.of(management, yaw).filter(Objects::nonNull),
        Stream.of(wind, turbulence)
            .filter(file -> file != null && Endings.match(file, ExchangeFile.ENDING)));
  }

  /** Returns the file of the intensity and its deviation. An exchange file of wind has both. */
  Optional<Path> turbulenceFile() {
    return Optional.ofNullable(turbulence)
        .or(
            () ->
                Optional.ofNullable(wind)
                    .filter(file -> climate == null && Endings.match(file, ExchangeFile.ENDING)));
  }
}
