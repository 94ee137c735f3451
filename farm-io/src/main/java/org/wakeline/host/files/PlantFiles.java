package org.wakeline.host.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.text.Node;

/** What a {@link PlantReader} found. */
public final class PlantFiles {

  final String name;
  final WindResource resource;
  final Optional<Node> root;

  private final Farm farm;
  private final Optional<Site> site;
  private final Set<Path> files;
  private final List<Notice> notices;

  PlantFiles(
      String name,
      Farm farm,
      WindResource resource,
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

  /**
   * Returns the plant. If the files give no boundary, each farm has the convex hull of its
   * turbines.
   */
  public Plant plant() {
    return new Plant(
        name,
        farm,
        resource.climate(),
        site.orElseGet(
            () ->
                new Site(
                    farm.placesByFarm().values().stream().map(this::hull).toList(), List.of())));
  }

  /** Tells whether the files gave a boundary. */
  public boolean hasBoundary() {
    return site.isPresent();
  }

  /**
   * Returns the models that the system's {@code attributes.analysis} asks for, and tells a listener
   * what is left out.
   *
   * @throws BadInputException if it gives a model a constant that cannot be applied
   */
  public ModelChoice models(Consumer<Notice> listener) {
    return models(Map.of(), listener);
  }

  /** Does the same with other providers for some roles, in which the system's are then not read. */
  public ModelChoice models(Map<Role<?>, String> chosen, Consumer<Notice> listener) {
    Node none = new Node(Path.of(""), 0, "", Map.of());
    return WindIoAnalysis.read(analysis().orElse(none), chosen, listener);
  }

  /**
   * Returns the least distance between turbines in m, if the system's {@code optimisation} has one.
   *
   * @throws BadInputException if it has a constraint that the optimiser cannot hold
   */
  public OptionalDouble minSpacingMetres() {
    return root.map(WindIo::minSpacing).orElse(OptionalDouble.empty());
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

  private Area hull(List<Integer> places) {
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
    List<Area.Point> corners =
        Arrays.stream(area.getCoordinates())
            .skip(1)
            .map(corner -> new Area.Point(corner.x, corner.y))
            .toList();
    return new Area.Polygon(corners);
  }
}
