package org.wakeline.host.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.plant.Area;
import org.wakeline.host.text.Node;

/** What the readers of windIO's parts share, and the site's ground. */
final class WindIo {

  private static final double WIDEST_IN_DEGREES = 5;

  private WindIo() {}

  /**
   * Tells whether release 0.1.0 wrote this system. It gave every part one name, and stated a
   * density for Cp curves alone, with the other curves already corrected.
   */
  static boolean holdsCorrectedCurves(Node root) {
    Node farm = root.get("wind_farm");
    Optional<Node> resource = root.get("site").find("energy_resource");
    if (!farm.isMap()
        || resource.filter(Node::isMap).isEmpty()
        || farm.find("turbine_types").isEmpty()) {
      return false;
    }
    List<String> names =
        Stream.of(root, root.get("site"), resource.get(), farm)
            .map(part -> part.find("name").map(Node::text).orElse(""))
            .distinct()
            .toList();
    return names.size() == 1
        && !names.get(0).isEmpty()
        && farm.get("turbine_types").entries().values().stream()
            .anyMatch(
                type ->
                    type.find("performance").flatMap(given -> given.find("Cp_curve")).isPresent());
  }

  /**
   * Returns the least distance between turbines in m, if the system's optimisation asks for one.
   */
  static OptionalDouble minSpacing(Node root) {
    Optional<Node> constraints =
        root.find("optimisation").filter(Node::isMap).flatMap(given -> given.find("constraints"));
    if (constraints.isEmpty()) {
      return OptionalDouble.empty();
    }
    Optional<Node> spacing = constraints.get().find("minimum_spacing");
    List<String> others = new ArrayList<>(constraints.get().keysBesides("minimum_spacing"));
    spacing.filter(Node::isMap).ifPresent(given -> others.addAll(given.keysBesides("radius")));
    if (!others.isEmpty()) {
      throw constraints
          .get()
          .error(
              "has %s, which the optimiser cannot hold. Give areas as the site's boundaries and exclusions, and the spacing as a radius."
                  .formatted(String.join(", ", others)));
    }
    return spacing.stream()
        .mapToDouble(given -> (given.isMap() ? given.get("radius") : given).number())
        .findFirst();
  }

  /** Returns the coordinate system that the first layout with one names. */
  static Optional<String> crs(Node root) {
    Node farms = root.get("wind_farm");
    return (farms.failure().isPresent() ? List.<Node>of() : farms.items())
        .stream()
            .filter(Node::isMap)
            .flatMap(farm -> farm.find("layouts").stream())
            .filter(layouts -> layouts.failure().isEmpty())
            .flatMap(layouts -> layouts.items().stream())
            .filter(Node::isMap)
            .flatMap(layout -> layout.find("coordinates").stream())
            .filter(Node::isMap)
            .flatMap(coordinates -> coordinates.find("crs").stream())
            .map(Node::text)
            .findFirst();
  }

  /**
   * Tells whether some points are longitude and latitude. A system that says so of points far apart
   * means metres.
   */
  static boolean areDegrees(Optional<String> crs, List<Area.Point> points) {
    return crs.filter(MapProjection::isGeographic).isPresent()
        && !points.isEmpty()
        && points.stream()
            .allMatch(
                point ->
                    Math.abs(point.x()) <= 360
                        && Math.abs(point.y()) <= 90
                        && Math.abs(point.x() - points.get(0).x())
                                + Math.abs(point.y() - points.get(0).y())
                            < WIDEST_IN_DEGREES);
  }

  static List<Area.Point> points(Node coordinates) {
    double[] x = coordinates.get("x").numbers();
    double[] y = coordinates.get("y").numbers();
    if (x.length != y.length) {
      throw coordinates.error("has %s x values but %s y values.".formatted(x.length, y.length));
    }
    return coordinates.build(
        () -> IntStream.range(0, x.length).mapToObj(i -> new Area.Point(x[i], y[i])).toList());
  }

  /** Reads boundaries or exclusions. The function brings points into the farm's frame. */
  static List<Area> areas(Node node, UnaryOperator<List<Area.Point>> toFarm) {
    List<Area> areas = new ArrayList<>();
    for (Node polygon : node.find("polygons").map(Node::items).orElse(List.of())) {
      List<Area.Point> corners = points(polygon);
      areas.add(polygon.build(() -> new Area.Polygon(toFarm.apply(corners))));
    }
    for (Node circle : node.find("circle").map(Node::items).orElse(List.of())) {
      Area.Point centre =
          points(circle.find("centre").orElseGet(() -> circle.get("center"))).stream()
              .findFirst()
              .orElseThrow(() -> circle.error("has an empty center."));
      double radius = circle.get("radius").number();
      areas.add(circle.build(() -> new Area.Circle(toFarm.apply(List.of(centre)).get(0), radius)));
    }
    if (areas.isEmpty() && node.find("polygons").isEmpty()) {
      throw node.error("has neither polygons nor a circle.");
    }
    return areas;
  }
}
