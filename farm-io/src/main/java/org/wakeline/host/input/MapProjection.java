package org.wakeline.host.input;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;

/** A coordinate reference system, projected or in degrees, by way of Proj4J. */
public final class MapProjection implements Georeference {

  static final String WGS_84 = "+proj=longlat +datum=WGS84";

  /** The names of WGS 84 that Proj4J lacks. */
  private static final Pattern OTHER_NAMES = Pattern.compile("(?i).*\\b(4979|CRS:?84h?)|WGS ?84");

  private static final Pattern EPSG = Pattern.compile("(?i)(?:.*epsg[:/]+(?:[\\d.]+[:/])?)?(\\d+)");

  /** UTM is off by up to 0.001 within its zone, and is often used a little beyond it. */
  private static final double SCALE_SLACK = 0.005;

  /** In degrees: the most by which the north of UTM is turned within a zone. */
  private static final double MOST_TURN = 3;

  private final String crs;
  private final boolean geographic;
  private final boolean inMetres;
  private final CoordinateTransform forward;
  private final CoordinateTransform back;

  /** Takes a PROJ string, or an EPSG code in any of its spellings. */
  public MapProjection(String crs) {
    this.crs = crs;
    CRSFactory systems = new CRSFactory();
    Matcher code = EPSG.matcher(crs.strip());
    CoordinateReferenceSystem map;
    try {
      if (OTHER_NAMES.matcher(crs.strip()).matches()) {
        map = systems.createFromParameters(null, WGS_84);
      } else if (code.matches()) {
        map = systems.createFromName("EPSG:" + code.group(1));
      } else {
        map =
            systems.createFromParameters(
                null,
                crs.replace("+type=crs", "")
                    .replaceAll("=(latlong|latlon|lonlat)\\b", "=longlat")
                    .strip());
      }
      geographic = map.isGeographic();
      inMetres = !geographic && map.getProjection().getFromMetres() == 1;
    } catch (RuntimeException e) {
      throw new BadInputException(
          "The coordinate system %s is not known. Give an EPSG code, such as EPSG:32632, or a PROJ string."
              .formatted(Numbers.quote(crs)),
          e);
    }
    CoordinateReferenceSystem globe = systems.createFromParameters(null, WGS_84);
    forward = new CoordinateTransformFactory().createTransform(globe, map);
    back = new CoordinateTransformFactory().createTransform(map, globe);
  }

  /** Returns a transverse Mercator whose scale and north are true at a place. */
  static MapProjection centredOn(Degrees centre) {
    return new MapProjection(
        "+proj=tmerc +lat_0=%s +lon_0=%s +k=1 +datum=WGS84 +units=m"
            .formatted(
                Numbers.fixed(centre.latitude(), 3),
                Numbers.fixed(Math.IEEEremainder(centre.longitude(), 360), 3)));
  }

  /** Returns a system, unless it is not known. */
  public static Optional<MapProjection> find(String crs) {
    try {
      return Optional.of(new MapProjection(crs));
    } catch (BadInputException unknown) {
      return Optional.empty();
    }
  }

  boolean isGeographic() {
    return geographic;
  }

  /** Tells whether the map's unit is the metre. */
  public boolean isInMetres() {
    return inMetres;
  }

  /** Returns the EPSG code or the PROJ string. */
  public String crs() {
    return crs;
  }

  /** Refuses a system in degrees or feet. */
  public MapProjection requireMetres() {
    if (geographic) {
      throw new BadInputException(
          "The coordinate system %s is in degrees. Name the projected one of the files that are in metres."
              .formatted(Numbers.quote(crs)));
    }
    if (!inMetres) {
      throw new BadInputException(
          "The coordinate system "
              + Numbers.quote(crs)
              + " is not in metres. Use one that is, such as UTM.");
    }
    return this;
  }

  @Override
  public Area.Point toFarm(Degrees place) {
    ProjCoordinate point =
        transform(forward, Math.IEEEremainder(place.longitude(), 360), place.latitude());
    return new Area.Point(point.x, point.y);
  }

  @Override
  public Degrees toDegrees(Area.Point place) {
    if (geographic) {
      Degrees given = new Degrees(place.x(), place.y());
      if (crs.equals(WGS_84)) {
        return given;
      }
    }
    ProjCoordinate point =
        transform(back, geographic ? Math.IEEEremainder(place.x(), 360) : place.x(), place.y());
    return new Degrees(point.x, point.y);
  }

  /** Returns how far true north lies clockwise of the map's at a place, in degrees. */
  double trueNorthAt(Degrees place) {
    Area.Point south =
        toFarm(new Degrees(place.longitude(), Math.max(-90, place.latitude() - 1e-3)));
    Area.Point north =
        toFarm(new Degrees(place.longitude(), Math.min(90, place.latitude() + 1e-3)));
    return Math.toDegrees(Math.atan2(north.x() - south.x(), north.y() - south.y()));
  }

  /**
   * Returns a length on the map over that on the ground, at a place and in the direction in which
   * they differ most.
   */
  double scaleAt(Degrees place) {
    MapProjection faithful = centredOn(place);
    return Stream.of(new Area.Point(100, 0), new Area.Point(0, 100))
        .map(
            step -> {
              Area.Point from = toFarm(faithful.toDegrees(new Area.Point(0, 0)));
              Area.Point to = toFarm(faithful.toDegrees(step));
              return Math.hypot(to.x() - from.x(), to.y() - from.y()) / 100;
            })
        .max(Comparator.comparingDouble(scale -> Math.abs(scale - 1)))
        .orElseThrow();
  }

  /** Tells whether the map's lengths are metres on the ground at a place, as closely as UTM's. */
  boolean isTrueToScaleAt(Degrees place) {
    return Math.abs(scaleAt(place) - 1) <= SCALE_SLACK;
  }

  /** Tells whether x points more east than any other way, and y more north, at a place. */
  boolean pointsEastAndNorthAt(Degrees place) {
    Area.Point west =
        toFarm(
            new Degrees(
                place.longitude() - 1e-3 + (place.longitude() < 0 ? 360 : 0), place.latitude()));
    return Math.abs(trueNorthAt(place)) < 45 && west.x() < toFarm(place).x();
  }

  /** Tells whether wakes can be laid on the map at a place, as well as on UTM. */
  boolean isFitAt(Degrees place) {
    return inMetres
        && isTrueToScaleAt(place)
        && pointsEastAndNorthAt(place)
        && Math.abs(trueNorthAt(place)) <= MOST_TURN;
  }

  /** Proj4J's transforms keep state. */
  private synchronized ProjCoordinate transform(CoordinateTransform way, double x, double y) {
    try {
      return way.transform(new ProjCoordinate(x, y), new ProjCoordinate());
    } catch (RuntimeException e) {
      throw new BadInputException(
          "The place (%s, %s) lies outside the coordinate system %s."
              .formatted(Numbers.show(x, 10), Numbers.show(y, 10), Numbers.quote(crs)),
          e);
    }
  }
}
