package org.wakeline.host.files;

import java.util.Comparator;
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

/** A projected coordinate reference system, by way of Proj4J. */
final class MapProjection implements Georeference {

  private static final Pattern GEOGRAPHIC =
      Pattern.compile("(?i).*(longlat|latlong|\\b(4326|4258|4269|4283|CRS84)\\b).*|WGS ?84");
  private static final Pattern EPSG = Pattern.compile("(?i)(?:.*epsg[:/]+(?:[\\d.]+[:/])?)?(\\d+)");

  /** UTM is off by up to 0.001 within its zone, and is often used a little beyond it. */
  private static final double SCALE_SLACK = 0.005;

  private final String crs;
  private final boolean inMetres;
  private final CoordinateTransform forward;
  private final CoordinateTransform back;

  /** Takes a PROJ string, or an EPSG code in any of its spellings. */
  MapProjection(String crs) {
    this.crs = crs;
    CRSFactory systems = new CRSFactory();
    Matcher code = EPSG.matcher(crs.strip());
    CoordinateReferenceSystem map;
    try {
      map =
          code.matches()
              ? systems.createFromName("EPSG:" + code.group(1))
              : systems.createFromParameters(null, crs.replace("+type=crs", "").strip());
      inMetres = map.getProjection().getFromMetres() == 1;
    } catch (RuntimeException e) {
      throw new BadInputException(
          "The coordinate system %s is not known. Give an EPSG code, such as EPSG:32632, or a PROJ string."
              .formatted(Numbers.quote(crs)),
          e);
    }
    if (map.isGeographic()) {
      throw new BadInputException(
          "The coordinate system %s is in degrees. Name the projected one of the files that are in metres."
              .formatted(Numbers.quote(crs)));
    }
    CoordinateReferenceSystem globe =
        systems.createFromParameters(null, "+proj=longlat +datum=WGS84");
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

  static boolean isGeographic(String crs) {
    return GEOGRAPHIC.matcher(crs.strip()).matches();
  }

  String crs() {
    return crs;
  }

  MapProjection requireMetres() {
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
    ProjCoordinate point = transform(back, place.x(), place.y());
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
