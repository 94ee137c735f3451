package org.wakeline.host.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.text.Node;

/** What a {@link PlantReader} found. */
public final class PlantFiles {

  final String name;
  final Resource resource;
  final Optional<Node> root;

  private final Farm farm;
  private final Optional<Site> site;
  private final Set<Path> files;
  private final List<Notice> notices;

  PlantFiles(
      String name,
      Farm farm,
      Resource resource,
      Optional<Node> root,
      Set<Path> files,
      List<Notice> notices) {
    this.name = name;
    this.farm = farm;
    this.resource = resource;
    this.root = root;
    this.site = root.flatMap(node -> WindIo.site(node.get("site")));
    this.files = Set.copyOf(files);
    this.notices = Notice.distinct(notices);
  }

  /** Returns the plant. If the files give no boundary, it is the convex hull of the turbines. */
  public Plant plant() {
    return new Plant(name, farm, resource.climate(), site.orElseGet(this::hull));
  }

  /** Tells whether the files gave a boundary. */
  public boolean hasBoundary() {
    return site.isPresent();
  }

  /**
   * Returns the models that the system's {@code attributes.analysis} asks for, and tells a listener
   * what cannot be followed.
   */
  public ModelChoice models(Consumer<Notice> listener) {
    return analysis()
        .map(node -> WindIoAnalysis.read(node, listener))
        .orElseGet(ModelChoice::defaults);
  }

  /** Returns what was assumed, dropped or left unused. */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns every file that was read. */
  public Set<Path> files() {
    return files;
  }

  /** Writes one self-contained windIO system, with this farm in place of the one that was read. */
  public void writeWindIo(Farm layout, Writer out) throws IOException {
    new WindIoWriter(this, layout).write(out);
  }

  Optional<Node> analysis() {
    return root.flatMap(node -> node.find("attributes"))
        .flatMap(attributes -> attributes.find("analysis"));
  }

  private Site hull() {
    Geometry hull =
        new ConvexHull(
                farm.turbines().stream()
                    .map(turbine -> new Coordinate(turbine.x(), turbine.y()))
                    .toArray(Coordinate[]::new),
                new GeometryFactory())
            .getConvexHull();
    // One turbine, or one row, encloses nothing.
    Geometry area =
        hull.getArea() > farm.largestDiameter() ? hull : hull.buffer(farm.largestDiameter(), 2);
    List<Area.Point> corners =
        Arrays.stream(area.getCoordinates())
            .skip(1)
            .map(corner -> new Area.Point(corner.x, corner.y))
            .toList();
    return new Site(List.of(new Area.Polygon(corners)), List.of());
  }
}
