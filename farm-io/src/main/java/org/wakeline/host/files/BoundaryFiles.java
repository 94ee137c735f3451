package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.Places;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Area;
import org.wakeline.host.tables.GeoJson;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.PositionColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.UnreadColumn;
import org.wakeline.host.windio.UnusedKeys;

/** Reads boundaries and exclusions from GeoJSON, or one outline from a table of corners. */
final class BoundaryFiles {

  private static final Pattern SEVERAL =
      Pattern.compile("polygon|area|ring|part|zone|parcel|boundary");
  private static final int MAX_CORNERS = 1_000_000;

  final List<Area> boundaries = new ArrayList<>();
  final List<Area> exclusions = new ArrayList<>();

  private final FarmFrame frame;
  private final Consumer<Notice> notices;

  BoundaryFiles(FarmFrame frame, Consumer<Notice> notices) {
    this.frame = frame;
    this.notices = notices;
  }

  /** Adds a file's areas: all as exclusions, or as boundaries unless they are marked otherwise. */
  void add(Path path, boolean excluded) {
    if (Endings.match(path, GeoJson.ENDINGS)) {
      addPolygons(path, excluded);
    } else {
      (excluded ? exclusions : boundaries)
          .add(ForeignFormats.explaining(path, () -> outline(path)));
    }
    if (!excluded && boundaries.isEmpty()) {
      throw new BadInputException(path + ": every polygon is marked as an exclusion.")
          .advising("Give the file with %s.", Setter.EXCLUSIONS);
    }
  }

  private void addPolygons(Path path, boolean excluded) {
    GeoJson file = new GeoJson(path);
    if (file.polygons.isEmpty()) {
      throw new BadInputException(
          path
              + ": the file has no polygon. Draw the area as one; give a line or a point a"
              + " buffer.");
    }
    List<Area.Point> all =
        file.polygons.stream()
            .flatMap(polygon -> polygon.coordinates().items().stream())
            .flatMap(ring -> ring.items().stream())
            .map(GeoJson::position)
            .toList();
    UnaryOperator<Area.Point> toFarm =
        Located.at(path, () -> frame.route(file.places(all, notices)));
    List<List<Area>> leased = new ArrayList<>();
    int excludedAreas = 0;
    for (GeoJson.Shape polygon : file.polygons) {
      List<Area> rings =
          polygon.coordinates().items().stream()
              .<Area>map(
                  ring -> {
                    List<Area.Point> corners =
                        ring.items().stream().map(GeoJson::position).toList();
                    return ring.build(
                        () -> new Area.Polygon(corners.stream().map(toFarm).toList()));
                  })
              .toList();
      if (rings.isEmpty()) {
        throw polygon.coordinates().error("is empty.");
      }
      if (excluded || isMarked(polygon.properties())) {
        exclusions.addAll(Holes.groundOf(rings));
        excludedAreas++;
      } else {
        leased.add(rings);
        excludedAreas += rings.size() - 1;
      }
    }
    for (List<Area> rings : leased) {
      boundaries.add(rings.get(0));
      List<List<Area>> others =
          rings.size() == 1
              ? List.of()
              : leased.stream().filter(other -> !other.equals(rings)).toList();
      rings.stream().skip(1).forEach(hole -> exclusions.addAll(Holes.uncovered(hole, others)));
    }
    remark(
        !excluded && excludedAreas > 0,
        path + ": its holes and marked polygons are exclusions, " + excludedAreas + " in all.");
    remark(
        file.openLines() > 0,
        path
            + ": "
            + file.openLines()
            + " lines do not close, and are not used. To exclude a road, give it a buffer.");
  }

  private Area outline(Path path) {
    TextFile given = TextFile.of(path);
    boolean headed = !Header.find(given, PositionColumns.ALL).positions().isEmpty();
    TextFile file = headed ? given : PositionColumns.withHeader(given, notices).orElse(given);
    PositionColumns columns =
        new PositionColumns(
            path, Header.find(file, PositionColumns.ALL), Remedy.of("Add a header such as x,y."));
    Table table = Table.read(file, columns.header().only(columns.both(), 0), MAX_CORNERS);
    for (UnreadColumn column : table.unread()) {
      if (column.varies() && Names.mentions(column.heading(), SEVERAL)) {
        throw table
            .header()
            .error(
                path,
                "a table holds one outline, but the column "
                    + Numbers.quote(column.heading())
                    + " seems to tell several apart. Give them as GeoJSON.");
      }
    }
    table.notices().forEach(notices);
    Places places = Places.of(columns.points(table), columns.inDegrees());
    UnaryOperator<Area.Point> toFarm = Located.at(path, () -> frame.route(places.asArea()));
    List<Area.Point> corners =
        IntStream.range(0, table.rows())
            .mapToObj(row -> table.at(row, () -> toFarm.apply(places.points().get(row))))
            .toList();
    return Located.at(path, () -> new Area.Polygon(corners));
  }

  /** A mark is a value such as "exclusion", or a true property of such a name. */
  private static boolean isMarked(Map<String, String> properties) {
    return properties.entrySet().stream()
        .anyMatch(
            property ->
                Names.mentions(property.getKey(), UnusedKeys.FORBIDDEN_GROUND)
                    ? property.getValue().matches("(?i)true|yes|1")
                    : property
                            .getKey()
                            .matches(
                                "(?i)name|id|type|kind|role|class|category|layer|zone|use|label")
                        && Names.mentions(property.getValue(), UnusedKeys.FORBIDDEN_GROUND));
  }

  private void remark(boolean applies, String message) {
    if (applies) {
      notices.accept(new Notice(message, message));
    }
  }
}
