package org.wakeline.host.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.plant.Turbine;

/** Settles the farm's frame while its files are read, and brings places in degrees into it. */
final class FarmFrame {

  /**
   * In degrees of latitude, about 550 km. No place of a site lies farther from its first turbine.
   */
  private static final double FARTHEST = 5;

  /** In degrees, which is half a bin of the sweep. */
  private static final double NOTABLE_TURN = 0.5;

  private final Consumer<Notice> notices;
  private @Nullable String crs;
  private @Nullable MapProjection projection;

  /** The first turbine, if the layout is in degrees. */
  private Georeference.@Nullable Degrees first;

  private boolean ownProjection;

  FarmFrame(Consumer<Notice> notices) {
    this.notices = notices;
  }

  /** Names the coordinate system of the files that are in metres, unless one was named before. */
  void declare(String system) {
    crs = crs == null ? system : crs;
  }

  /** Takes a layout in degrees, which settles the frame if nothing has. */
  void centreOn(List<Georeference.Degrees> turbines) {
    if (first != null) {
      return;
    }
    Georeference.Degrees start = turbines.get(0);
    first = start;
    Georeference.Degrees centre =
        new Georeference.Degrees(
            Math.IEEEremainder(
                start.longitude()
                    + turbines.stream()
                        .mapToDouble(
                            place -> Math.IEEEremainder(place.longitude() - start.longitude(), 360))
                        .average()
                        .orElseThrow(),
                360),
            turbines.stream().mapToDouble(Georeference.Degrees::latitude).average().orElseThrow());
    ownProjection = crs == null;
    if (crs == null) {
      projection = MapProjection.centredOn(centre);
      crs = projection.crs();
    } else if (!projection().isTrueToScaleAt(centre)) {
      throw new BadInputException(
          "At the farm, %s makes lengths %s times as long as they are. Check the zone, or give the other files in a system that is true to scale, such as UTM."
              .formatted(crs, Numbers.show(projection().scaleAt(centre), 3)));
    }
    notices.accept(
        new Notice(
            "degrees",
            ownProjection
                ? "The layout is in degrees. It is projected about its centre, with true north: "
                    + crs
                    + "."
                : "The layout is in degrees, and is projected into %s. Directions count from that map's north, which lies %s degrees from true north."
                    .formatted(crs, Numbers.fixed(Math.abs(projection().trueNorthAt(centre)), 2))));
  }

  /**
   * Gives a notice if a layout in metres lies where its coordinate system is turned or stretched.
   */
  void checkMapAt(Turbine turbine) {
    if (first != null || crs == null) {
      return;
    }
    MapProjection map;
    Georeference.Degrees place;
    try {
      map = new MapProjection(crs);
      place = map.toDegrees(new Area.Point(turbine.x(), turbine.y()));
    } catch (BadInputException e) {
      notices.accept(
          new Notice("map", e.getMessage() + " The positions are taken as metres east and north."));
      return;
    }
    map.requireMetres();
    if (!map.isTrueToScaleAt(place) || Math.abs(map.trueNorthAt(place)) > NOTABLE_TURN) {
      notices.accept(
          new Notice(
              "map",
              "The positions are used as they are. At the farm, %s has a scale of %s, and its north lies %s degrees from true north. For true lengths and directions, give the layout in degrees."
                  .formatted(
                      crs,
                      Numbers.show(map.scaleAt(place), 4),
                      Numbers.fixed(Math.abs(map.trueNorthAt(place)), 1))));
    }
  }

  Area.Point fromDegrees(Georeference.Degrees place) {
    if (first != null
        && Math.hypot(
                place.latitude() - first.latitude(),
                Math.IEEEremainder(place.longitude() - first.longitude(), 360)
                    * Math.cos(Math.toRadians(first.latitude())))
            > FARTHEST) {
      throw new BadInputException(
          "Longitude %s and latitude %s lie over 500 km from the first turbine. Check that they are not swapped, or empty."
              .formatted(Numbers.show(place.longitude()), Numbers.show(place.latitude())));
    }
    return projection().toFarm(place);
  }

  /**
   * Returns what brings the metres of a file into the frame. Without a system of its own, they are
   * the layout's.
   */
  UnaryOperator<Area.Point> fromMetres(Optional<String> system) {
    if (system.isEmpty() || crs == null || system.get().equals(crs)) {
      requireSharedMetres();
      return UnaryOperator.identity();
    }
    MapProjection theirs = new MapProjection(system.get());
    return place -> fromDegrees(theirs.toDegrees(place));
  }

  /** Refuses metres that cannot be related to a layout in degrees. */
  private void requireSharedMetres() {
    if (ownProjection) {
      throw new BadInputException(
          "The places are in metres, but the layout is in degrees. Name their coordinate system"
              + " with PlantReader.crs.");
    }
  }

  /** Returns the coordinate system, if one is known. */
  Optional<String> crs() {
    return Optional.ofNullable(crs);
  }

  /** Returns the way back to the user's coordinates, if the layout is in degrees. */
  Optional<Georeference> georeference() {
    return first == null ? Optional.empty() : Optional.of(projection());
  }

  MapProjection projection() {
    if (crs == null) {
      throw new BadInputException(
          "The places are in degrees, but the layout is in metres. Name its coordinate system with"
              + " PlantReader.crs.");
    }
    if (projection == null) {
      projection = new MapProjection(crs).requireMetres();
    }
    return projection;
  }
}
