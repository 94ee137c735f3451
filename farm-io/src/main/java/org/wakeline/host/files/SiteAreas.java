package org.wakeline.host.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.Places;
import org.wakeline.host.internal.Located;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Site;
import org.wakeline.host.text.Node;
import org.wakeline.host.windio.UnusedKeys;
import org.wakeline.host.windio.WindIo;
import org.wakeline.host.windio.WindIoSection;

/**
 * Puts the boundaries and exclusions together from a system, and from the files that replace or add
 * to them.
 *
 * @param sources the user's files
 * @param root the system, if there is one
 * @param frame of the positions
 * @param notices takes what the user should know
 */
record SiteAreas(
    PlantSources sources, Optional<Node> root, FarmFrame frame, Consumer<Notice> notices) {

  /**
   * What the files give.
   *
   * @param boundaries perhaps none
   * @param exclusions perhaps none
   */
  record Result(List<Area> boundaries, List<Area> exclusions) {

    /** Without a boundary, each farm has the convex hull of its turbines. */
    Site site(Farm farm) {
      return new Site(
          boundaries.isEmpty()
              ? farm.placesByFarm().values().stream().map(places -> hull(farm, places)).toList()
              : boundaries,
          exclusions);
    }

    /** Returns a notice if some exclusions lie so far off that their system must be another. */
    Optional<Notice> farExclusions(Farm farm) {
      if (exclusions.isEmpty()) {
        return Optional.empty();
      }
      Envelope site = boxOf(site(farm).boundaries());
      long far =
          exclusions.stream().filter(each -> boxOf(List.of(each)).distance(site) > FAR).count();
      return far == 0
          ? Optional.empty()
          : Optional.of(
              new Notice(
                  "far exclusions",
                  "%s of the %s exclusions lie over 100 km from the site, and have no effect. Check their coordinate system, and the layout's."
                      .formatted(far, exclusions.size())));
    }
  }

  /** In m. */
  private static final double FAR = 100_000;

  Result read() {
    BoundaryFiles files = new BoundaryFiles(frame, notices);
    try {
      if (sources.boundary != null) {
        files.add(sources.boundary, false);
      } else {
        files.boundaries.addAll(ofSystem("boundaries"));
      }
      files.exclusions.addAll(ofSystem("exclusions"));
      sources.exclusions.forEach(file -> files.add(file, true));
      return new Result(files.boundaries, files.exclusions);
    } catch (BadInputException e) {
      if (sources.needsBoundary) {
        throw e;
      }
      notices.accept(
          Located.asNotice(e).advising("The boundary is not needed here, and is left out."));
      return new Result(List.of(), List.of());
    }
  }

  private List<Area> ofSystem(String key) {
    Optional<Node> given = root.flatMap(system -> system.get("site").find(key));
    if (given.isEmpty()) {
      return List.of();
    }
    new UnusedKeys(notices).check(given.get(), WindIoSection.AREAS);
    Optional<String> crs = WindIo.crs(root.orElseThrow().get("wind_farm"));
    List<Area> areas =
        WindIo.areas(
            given.get(),
            coordinates -> {
              Places places = WindIo.places(coordinates, crs, notices);
              return coordinates.build(() -> frame.bring(places.asArea()));
            });
    if (areas.isEmpty() && key.equals("boundaries")) {
      throw given.get().error("has no polygon. Add one, or remove the key.");
    }
    return areas;
  }

  private static Envelope boxOf(List<Area> areas) {
    Envelope box = new Envelope();
    areas.forEach(area -> area.outline().forEach(at -> box.expandToInclude(at.x(), at.y())));
    return box;
  }

  private static Area hull(Farm farm, List<Integer> places) {
    Geometry hull =
        new ConvexHull(
                places.stream()
                    .map(farm::turbine)
                    .map(turbine -> new Coordinate(turbine.x(), turbine.y()))
                    .toArray(Coordinate[]::new),
                new GeometryFactory())
            .getConvexHull();
    // One turbine, or one row, encloses nothing.
    Geometry area =
        hull.getArea() > farm.largestDiameter() ? hull : hull.buffer(farm.largestDiameter(), 2);
    return Holes.areaOf(area);
  }
}
