package org.wakeline.host.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;

/**
 * Some places as a file gives them, before {@link FarmFrame} brings them into the farm's frame.
 *
 * @param points east and north, or longitude and latitude
 * @param crs their own coordinate system; without one they are in the metres that the files share
 * @param inDegrees whether that system is geographic
 */
public record Places(List<Area.Point> points, Optional<String> crs, boolean inDegrees) {
  /** In degrees. No site is wider, so numbers that lie farther apart are metres. */
  private static final double WIDEST_SITE = 5;

  /** Takes places whose file names no system. Degrees are then on WGS 84. */
  public static Places of(List<Area.Point> points, boolean degrees) {
    return new Places(
        points, degrees ? Optional.of(MapProjection.WGS_84) : Optional.empty(), degrees);
  }

  /** Takes places in a named system. Files often claim degrees for what are plainly metres. */
  public static Places in(String crs, List<Area.Point> points, Consumer<Notice> notices) {
    Optional<MapProjection> known = MapProjection.find(crs);
    boolean likeDegrees = areLikeDegrees(points);
    if (known.isEmpty() && likeDegrees && !points.stream().allMatch(new Area.Point(0, 0)::equals)) {
      String words =
          "The coordinate system %s is not known. Its places look like degrees, and are taken to be on WGS 84."
              .formatted(Numbers.quote(crs));
      notices.accept(new Notice(words, words));
      return of(points, true);
    }
    boolean geographic = known.filter(MapProjection::isGeographic).isPresent();
    boolean unnamed = geographic && !likeDegrees;
    return unnamed ? of(points, false) : new Places(points, Optional.of(crs), geographic);
  }

  /** Refuses the corners of an area that would be a few metres wide, but could be degrees. */
  public Places asArea() {
    if (!inDegrees && points.stream().distinct().count() > 2 && areLikeDegrees(points)) {
      throw new BadInputException(
          "The corners look like degrees, but are given as metres. Name their coordinate system, or"
              + " in a table the columns longitude and latitude.");
    }
    return this;
  }

  private static boolean areLikeDegrees(List<Area.Point> points) {
    return !points.isEmpty() && points.stream().allMatch(point -> isNear(point, points.get(0)));
  }

  private static boolean isNear(Area.Point degrees, Area.Point first) {
    return Math.abs(degrees.x()) <= 360
        && Math.abs(degrees.y()) <= 90
        && Math.abs(Math.IEEEremainder(degrees.x() - first.x(), 360))
                + Math.abs(degrees.y() - first.y())
            < WIDEST_SITE;
  }
}
