package org.wakeline.host.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Places;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;

/** The points and polygons of a GeoJSON file. */
public final class GeoJson {

  public static final String ENDINGS = "(geo)?json";

  /**
   * One point or polygon.
   *
   * @param coordinates a position, or a polygon's rings
   * @param properties those of its feature that are single values
   */
  public record Shape(Node coordinates, Map<String, String> properties) {}

  final List<Shape> points = new ArrayList<>();
  public final List<Shape> polygons = new ArrayList<>();

  private final Node root;
  private int lines;

  /** Reads a file. */
  public GeoJson(Path path) {
    root = YamlReader.plain("GeoJSON").read(path);
    if (!root.isMap() || root.find("type").isEmpty()) {
      throw root.error("is no GeoJSON, which has a type such as FeatureCollection.");
    }
    add(root, Map.of());
  }

  /**
   * Returns some of its positions in their system. A GIS may name one, though the standard has only
   * degrees, and files in metres often name none.
   */
  public Places places(List<Area.Point> positions, Consumer<Notice> notices) {
    Optional<Places> named =
        root.find("crs")
            .map(crs -> (crs.isMap() ? crs.get("properties").get("name") : crs).text())
            .map(crs -> Places.in(crs, positions, notices))
            .filter(places -> places.crs().isPresent());
    return named.orElseGet(
        () ->
            Places.of(
                positions,
                positions.stream()
                    .allMatch(place -> Math.abs(place.x()) <= 360 && Math.abs(place.y()) <= 360)));
  }

  /** Returns how many lines it has that do not close. */
  public int openLines() {
    return lines;
  }

  /** Reads a pair of coordinates. */
  public static Area.Point position(Node position) {
    double[] numbers = position.numbers();
    if (numbers.length < 2) {
      throw position.error("has a position with fewer than two numbers.");
    }
    return position.build(() -> new Area.Point(numbers[0], numbers[1]));
  }

  private void add(Node object, Map<String, String> properties) {
    Node type = object.get("type");
    switch (type.text()) {
      case "FeatureCollection" ->
          object.get("features").items().forEach(feature -> add(feature, Map.of()));
      case "Feature" ->
          object.find("geometry").ifPresent(geometry -> add(geometry, properties(object)));
      case "GeometryCollection" ->
          object.get("geometries").items().forEach(geometry -> add(geometry, properties));
      case "Point" -> points.add(new Shape(object.get("coordinates"), properties));
      case "MultiPoint" ->
          object
              .get("coordinates")
              .items()
              .forEach(point -> points.add(new Shape(point, properties)));
      case "Polygon" -> polygons.add(new Shape(object.get("coordinates"), properties));
      case "MultiPolygon" ->
          object
              .get("coordinates")
              .items()
              .forEach(rings -> polygons.add(new Shape(rings, properties)));
      case "LineString" -> addLine(object.get("coordinates"), properties);
      case "MultiLineString" ->
          object.get("coordinates").items().forEach(line -> addLine(line, properties));
      default ->
          throw type.error("is " + Numbers.quote(type.text()) + ", which is no type of GeoJSON.");
    }
  }

  /** A boundary is often drawn as a line that closes. */
  private void addLine(Node line, Map<String, String> properties) {
    List<Node> corners = line.items();
    if (corners.size() > 3
        && position(corners.get(0)).equals(position(corners.get(corners.size() - 1)))) {
      polygons.add(new Shape(line.with("coordinates", List.of(line)), properties));
    } else {
      lines++;
    }
  }

  private static Map<String, String> properties(Node feature) {
    Map<String, String> properties = new LinkedHashMap<>();
    feature
        .find("properties")
        .ifPresent(
            given ->
                given
                    .entries()
                    .forEach(
                        (key, value) -> {
                          if (!value.isMap() && !value.isList()) {
                            properties.put(key, value.text());
                          }
                        }));
    if (properties.keySet().stream().noneMatch(key -> LayoutHeader.isId(key))) {
      feature.find("id").ifPresent(id -> properties.put("id", id.text()));
    }
    return properties;
  }
}
