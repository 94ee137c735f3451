package org.wakeline.host.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;

/**
 * Settles the farm's frame from its layout, and brings every geometry into it.
 *
 * <p>Directions count from the frame's north. A layout in metres keeps its map if that is as
 * faithful as UTM. Any other is projected about its centre, with true north. Only a wind that is
 * itself laid out on the map, whose directions count from the map's north, keeps the farm there.
 */
public final class FarmFrame {
  /**
   * In degrees of latitude, about 550 km. No place of a site lies farther from its first turbine.
   */
  private static final double FARTHEST = 5;

  /** In degrees, which is half a bin of the sweep. */
  private static final double NOTABLE_TURN = 0.5;

  /** Metres that lie this near to the first turbine's degrees are degrees. */
  private static final double SAME_DEGREES = 0.2;

  private final boolean windOnMap;
  private final Consumer<Notice> notices;
  private final Map<String, MapProjection> systems = new ConcurrentHashMap<>();

  /** The system of the metres that the files share, which are those of any that names none. */
  private @Nullable String map;

  /** The system of the frame. */
  private @Nullable String crs;

  /** The system that an area names, which stands for the frame's if the layout has none. */
  private @Nullable String assumed;

  private Georeference.@Nullable Degrees first;
  private boolean answersInDegrees;

  /** Takes the coordinate system of files in metres, and whether the wind lies on that map. */
  public FarmFrame(Optional<String> map, boolean windOnMap, Consumer<Notice> notices) {
    this.map = map.orElse(null);
    this.windOnMap = windOnMap;
    this.notices = notices;
  }

  /** Takes all parts of the layout. */
  public void settle(List<Places> layout) {
    List<Places> parts = layout.stream().filter(part -> !part.points().isEmpty()).toList();
    if (map == null) {
      map =
          parts.stream()
              .filter(this::canBeShared)
              .flatMap(part -> part.crs().stream())
              .findFirst()
              .orElse(null);
    }
    crs = map;
    List<Georeference.Degrees> turbines = onGlobe(parts);
    if (turbines.isEmpty()) {
      return;
    }
    first = turbines.get(0);
    Georeference.Degrees centre = centreOf(turbines);
    Optional<MapProjection> fit =
        parts.stream()
            .flatMap(part -> systemOf(part).stream())
            .map(this::system)
            .filter(system -> system.isFitAt(centre))
            .min(Comparator.comparingDouble(system -> Math.abs(system.trueNorthAt(centre))));
    answersInDegrees =
        parts.stream()
            .anyMatch(
                part ->
                    part.inDegrees()
                        || (fit.isEmpty() && !windOnMap && !isShared(part))
                        || map == null);
    if (windOnMap && map != null) {
      keepMapOfWind(system(map), centre, parts.stream().allMatch(this::isShared));
    } else if (fit.isPresent()) {
      crs = fit.get().crs();
      remarkOnNorth(fit.get(), centre, "For true north, give the layout in degrees.");
    } else {
      crs = MapProjection.centredOn(centre).crs();
      remark(
          "degrees",
          "The layout is %s. It is projected about its centre, with true north: %s.%s"
              .formatted(
                  parts.stream().anyMatch(Places::inDegrees)
                      ? "in degrees"
                      : "on a map that is stretched or turned there",
                  crs,
                  map == null
                      ? ""
                      : " Pictures and written systems are in that frame, and tables of positions"
                          + " in "
                          + map
                          + "."));
    }
  }

  /** Returns some places in the frame. */
  public List<Area.Point> bring(Places places) {
    return places.points().stream().map(route(places)).toList();
  }

  /** Returns what brings each of some places into the frame. */
  public UnaryOperator<Area.Point> route(Places places) {
    if (crs == null && assumed == null && !places.inDegrees() && places.crs().isPresent()) {
      assumed = places.crs().get();
      notices.accept(
          new Notice(
                  "assumed map",
                  "The layout names no coordinate system, and is taken to be in "
                      + assumed
                      + " as an area is.")
              .advising("If it is not, name its own with %s.", Setter.CRS));
    }
    Optional<String> from = systemOf(places);
    if (from.equals(crs()) || (assumed != null && from.equals(Optional.of(assumed)))) {
      return UnaryOperator.identity();
    }
    MapProjection theirs =
        system(
            from.orElseThrow(
                () ->
                    new BadInputException("The places are in metres, but the layout is in degrees.")
                        .advising("Name their coordinate system with %s.", Setter.CRS)));
    MapProjection ours = projection();
    return place -> ours.toFarm(requireNear(theirs.toDegrees(place)));
  }

  /** Returns a place of the metres that the files share in the frame. */
  public Area.Point fromMap(Area.Point place) {
    if (first != null
        && Math.hypot(place.x() - first.longitude(), place.y() - first.latitude()) < SAME_DEGREES) {
      throw new BadInputException(
          "The place looks like the farm's degrees, but is given as metres. Name the columns"
              + " longitude and latitude.");
    }
    return map == null ? place : route(Places.of(List.of(), false)).apply(place);
  }

  /** Returns a place of the frame in the metres that the files share. */
  public Area.Point toMap(Area.Point place) {
    return map == null || map.equals(crs)
        ? place
        : system(map).toFarm(projection().toDegrees(place));
  }

  /** Returns the frame's coordinate system, if one is known. */
  public Optional<String> crs() {
    return Optional.ofNullable(crs);
  }

  /** Returns the way to degrees, if results should be given in them. */
  public Optional<Georeference> georeference() {
    return answersInDegrees ? Optional.of(projection()) : Optional.empty();
  }

  /** Returns the map of the frame, and refuses a frame that has none. */
  public MapProjection projection() {
    String known = crs != null ? crs : assumed;
    if (known == null) {
      throw new BadInputException("The places are in degrees, but the layout is in metres.")
          .advising("Name its coordinate system with %s.", Setter.CRS);
    }
    return system(known);
  }

  /** Returns the turbines whose system is known, or none if the only system is of no use. */
  private List<Georeference.Degrees> onGlobe(List<Places> parts) {
    try {
      return parts.stream()
          .flatMap(
              part ->
                  systemOf(part).map(this::system).stream()
                      .flatMap(system -> part.points().stream().map(system::toDegrees)))
          .toList();
    } catch (BadInputException e) {
      if (!parts.stream().allMatch(this::isShared)) {
        throw e;
      }
      remark("map", e.getMessage() + " The positions are taken as metres east and north.");
      return List.of();
    }
  }

  private void keepMapOfWind(
      MapProjection ofWind, Georeference.Degrees centre, boolean layoutIsOnIt) {
    if (!ofWind.pointsEastAndNorthAt(centre)) {
      throw new BadInputException(
          "The wind is given on a map, but the axes of %s do not point east and north. Give the wind and the layout in a system whose axes do, such as UTM."
              .formatted(ofWind.crs()));
    }
    if (!layoutIsOnIt && !ofWind.isTrueToScaleAt(centre)) {
      throw new BadInputException(
          "At the farm, %s makes lengths %s times as long as they are. Check the zone, or give the other files in a system that is true to scale, such as UTM."
              .formatted(ofWind.crs(), Numbers.show(ofWind.scaleAt(centre), 3)));
    }
    remarkOnNorth(
        ofWind,
        centre,
        "The wind is given on that map, so its directions are taken to count from there too.");
  }

  private void remarkOnNorth(MapProjection used, Georeference.Degrees centre, String more) {
    double turn = Math.abs(used.trueNorthAt(centre));
    if (turn > NOTABLE_TURN || !used.isTrueToScaleAt(centre)) {
      remark(
          "map",
          "The farm is laid out in %s, which has a scale of %s there. Directions count from its north, which lies %s degrees from true north. %s"
              .formatted(
                  used.crs(), Numbers.show(used.scaleAt(centre), 4), Numbers.fixed(turn, 1), more));
    }
  }

  private Georeference.Degrees requireNear(Georeference.Degrees place) {
    if (first != null
        && Math.hypot(
                place.latitude() - first.latitude(),
                Math.IEEEremainder(place.longitude() - first.longitude(), 360)
                    * Math.cos(Math.toRadians(first.latitude())))
            > FARTHEST) {
      throw new BadInputException(
          "Longitude %s and latitude %s lie over 500 km from the first turbine. Check that they are not swapped, or empty, and check the coordinate system."
              .formatted(Numbers.show(place.longitude()), Numbers.show(place.latitude())));
    }
    return place;
  }

  /** A GIS saves a layout in any system, which says nothing of the other files unless it is fit. */
  private boolean canBeShared(Places part) {
    return part.crs()
        .map(this::system)
        .filter(
            own ->
                own.isInMetres() && (windOnMap || own.isFitAt(own.toDegrees(part.points().get(0)))))
        .isPresent();
  }

  private boolean isShared(Places part) {
    return systemOf(part).equals(Optional.ofNullable(map));
  }

  private Optional<String> systemOf(Places places) {
    return places.crs().or(() -> Optional.ofNullable(map));
  }

  private MapProjection system(String name) {
    return systems.computeIfAbsent(name, MapProjection::new);
  }

  private void remark(String topic, String message) {
    notices.accept(new Notice(topic, message));
  }

  private static Georeference.Degrees centreOf(List<Georeference.Degrees> places) {
    double start = places.get(0).longitude();
    double east =
        places.stream()
            .mapToDouble(place -> Math.IEEEremainder(place.longitude() - start, 360))
            .average()
            .orElseThrow();
    return new Georeference.Degrees(
        Math.IEEEremainder(start + east, 360),
        places.stream().mapToDouble(Georeference.Degrees::latitude).average().orElseThrow());
  }
}
