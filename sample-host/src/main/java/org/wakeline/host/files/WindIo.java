package org.wakeline.host.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Site;
import org.wakeline.host.text.Node;

/** What the readers of windIO's parts share, and the site's ground. */
final class WindIo {

  private WindIo() {}

  /** Gives one notice that names the keys of a mapping that are not among the known ones. */
  static void noticeUnused(Node node, Consumer<Notice> notices, String... known) {
    List<String> unused = node.keysBesides(known);
    if (!unused.isEmpty()) {
      notices.accept(
          node.notice(
              "has keys that Wakeline does not model or know, and leaves unused: "
                  + String.join(", ", unused.subList(0, Math.min(20, unused.size())))
                  + "."));
    }
  }

  static BadInputException versionOne(Node node) {
    return node.error(
        "is windIO 1.x. Wakeline reads 2.x: make layouts a list of {coordinates} without"
            + " initial_layout, and rename attributes.analyses to analysis.");
  }

  static Optional<Site> site(Node site) {
    return site.find("boundaries")
        .map(
            boundaries ->
                new Site(
                    areas(boundaries),
                    site.find("exclusions").map(WindIo::areas).orElse(List.of())));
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

  private static List<Area> areas(Node node) {
    List<Area> areas = new ArrayList<>();
    for (Node polygon : node.find("polygons").map(Node::items).orElse(List.of())) {
      List<Area.Point> corners = points(polygon);
      areas.add(polygon.build(() -> new Area.Polygon(corners)));
    }
    for (Node circle : node.find("circle").map(Node::items).orElse(List.of())) {
      Area.Point centre =
          points(circle.get("center")).stream()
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
