package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Places;
import org.wakeline.host.plant.Area;
import org.wakeline.host.text.Node;

/** What the readers of windIO's parts share, and the site's ground. */
public final class WindIo {

  private WindIo() {}

  /**
   * Tells whether release 0.1.0 wrote this system. It gave every part one name, and stated a
   * density for Cp curves alone, with the other curves already corrected.
   */
  public static boolean holdsCorrectedCurves(Node root) {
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
  public static OptionalDouble minSpacing(Node root) {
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

  /** Returns a notice if the system's optimisation asks for more than its constraints. */
  public static Optional<Notice> unusedOptimisation(Node root) {
    return root.find("optimisation")
        .filter(Node::isMap)
        .filter(given -> !given.keysBesides("constraints", "name").isEmpty())
        .map(
            given ->
                given.notice(
                    "has %s, which the optimiser does not use. It moves the turbines for the most net energy by its own method, and changes nothing else."
                        .formatted(String.join(", ", given.keysBesides("constraints", "name")))));
  }

  /** Returns the coordinate system that the first layout with one names. */
  public static Optional<String> crs(Node farms) {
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

  /** Reads some coordinates, in their own system or else in the one that they inherit. */
  public static Places places(
      Node coordinates, Optional<String> inherited, Consumer<Notice> notices) {
    List<Area.Point> points = points(coordinates);
    return coordinates
        .find("crs")
        .map(Node::text)
        .or(() -> inherited)
        .map(crs -> Places.in(crs, points, notices))
        .orElseGet(() -> Places.of(points, false));
  }

  private static List<Area.Point> points(Node coordinates) {
    double[] x = coordinates.get("x").numbers();
    double[] y = coordinates.get("y").numbers();
    if (x.length != y.length) {
      throw coordinates.error("has %s x values but %s y values.".formatted(x.length, y.length));
    }
    return coordinates.build(
        () -> IntStream.range(0, x.length).mapToObj(i -> new Area.Point(x[i], y[i])).toList());
  }

  /** Reads boundaries or exclusions. The function gives some coordinates in the farm's frame. */
  public static List<Area> areas(Node node, Function<Node, List<Area.Point>> inFrame) {
    List<Area> areas = new ArrayList<>();
    for (Node polygon : node.find("polygons").map(Node::items).orElse(List.of())) {
      List<Area.Point> corners = inFrame.apply(polygon);
      areas.add(polygon.build(() -> new Area.Polygon(corners)));
    }
    for (Node circle : node.find("circle").map(Node::items).orElse(List.of())) {
      Node middle = circle.find("centre").orElseGet(() -> circle.get("center"));
      Map<String, Node> entries = new LinkedHashMap<>(middle.entries());
      circle.find("crs").ifPresent(crs -> entries.putIfAbsent("crs", crs));
      Area.Point centre =
          inFrame.apply(middle.withEntries(entries)).stream()
              .findFirst()
              .orElseThrow(() -> circle.error("has an empty center."));
      double radius = circle.get("radius").number();
      areas.add(circle.build(() -> new Area.Circle(centre, radius)));
    }
    if (areas.isEmpty() && node.find("polygons").isEmpty()) {
      throw node.error("has neither polygons nor a circle.");
    }
    return areas;
  }
}
