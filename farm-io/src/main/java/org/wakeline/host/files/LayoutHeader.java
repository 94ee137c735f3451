package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.PositionColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;

/**
 * A layout as a table with a header, whatever its file is: a table, a bare list, or GeoJSON.
 *
 * @param file its text
 * @param positions its header, and the columns of its places
 */
record LayoutHeader(TextFile file, PositionColumns positions) {

  static final Column HUB_HEIGHT =
      Column.number(Column.METRES, "hub_height", "hh", "t_hh").as(Column.Kind.NUMBER_OR_GAP);
  static final Column DIAMETER =
      Column.number(Column.METRES, "diameter", "rotor_diameter").as(Column.Kind.NUMBER_OR_GAP);
  static final Column ID = Column.text("id", "name", "turbine", "turbine_id", "label", "wtg");
  static final Column TYPE = Column.text("type", "turbine_type", "model");
  static final Column FARM =
      Column.text("farm", "wind_farm", "farm_name", "project", "park", "wind_park");
  static final Column FIXED = Column.text("fixed", "pinned", "locked", "existing");
  static final Column ELEVATION =
      Column.number(Column.METRES, "elevation", "ground_elevation", "z")
          .as(Column.Kind.NUMBER_OR_GAP);

  /** The keys by which the user may name columns. */
  static final Map<String, Column> KEYS =
      Map.of(
          "id",
          ID,
          "x",
          PositionColumns.X,
          "y",
          PositionColumns.Y,
          "longitude",
          PositionColumns.LONGITUDE,
          "latitude",
          PositionColumns.LATITUDE,
          "type",
          TYPE,
          "hub-height",
          HUB_HEIGHT,
          "elevation",
          ELEVATION,
          "farm",
          FARM,
          "fixed",
          FIXED);

  private static final double MOST_TURN_OF_UTM = 3;

  /** These stand for the id only where nothing else does. */
  private static final Column OTHER_ID = Column.text("title", "turbine_name", "ref", "site");

  private static final List<Column> COLUMNS =
      Stream.concat(
              PositionColumns.ALL.stream(),
              Stream.of(ID, TYPE, HUB_HEIGHT, DIAMETER, FARM, FIXED, ELEVATION, OTHER_ID))
          .toList();

  static LayoutHeader of(
      Path path, FarmFrame frame, ColumnChoices choices, Consumer<Notice> notices) {
    TextFile file =
        Endings.match(path, GeoJson.ENDINGS) ? ofGeoJson(path, frame, notices) : TextFile.of(path);
    Header header = Header.find(file, COLUMNS, KEYS, choices);
    if (PositionColumns.ALL.stream().noneMatch(header::has)) {
      Optional<TextFile> headed = withHeader(file, notices);
      if (headed.isPresent()) {
        file = headed.get();
        header = Header.find(file, COLUMNS);
      }
    }
    // A second column of either kind does no harm, so the first is taken.
    for (Column column : List.of(ID, ELEVATION)) {
      Integer position =
          header.positions().get(column.equals(ID) && !header.has(ID) ? OTHER_ID : column);
      header = position == null ? header : header.with(column, position);
    }
    List<Column> passedOver =
        choices.has("latitude")
            ? List.of(PositionColumns.X, PositionColumns.Y, OTHER_ID)
            : List.of(OTHER_ID);
    header =
        header.only(COLUMNS.stream().filter(column -> !passedOver.contains(column)).toList(), 0);
    return new LayoutHeader(
        file,
        new PositionColumns(
            path,
            header,
            " Add a header, or name them as in " + ColumnChoices.advice("x", "NAME") + "."));
  }

  Table read() {
    return Table.read(
        file,
        positions
            .header()
            .only(
                COLUMNS.stream()
                    .filter(
                        column ->
                            positions.both().contains(column)
                                || !PositionColumns.ALL.contains(column))
                    .toList(),
                0),
        Farm.MAX_TURBINES);
  }

  /**
   * A list is plain without a header if its only numbers, besides any that come first as an id, are
   * two side by side.
   */
  private static Optional<TextFile> withHeader(TextFile file, Consumer<Notice> notices) {
    TopLines top = new TopLines(file);
    for (char delimiter : "\t;|, ".toCharArray()) {
      List<List<String>> rows = top.below(0, delimiter, 2);
      List<Boolean> kinds =
          rows.isEmpty() ? List.of() : rows.get(0).stream().map(TopLines::isValue).toList();
      String form = kinds.stream().map(number -> number ? "n" : "t").collect(Collectors.joining());
      // Of three numbers, the first is an id only if it counts up.
      boolean counted =
          rows.size() == 2
              && Numbers.parse(rows.get(1).get(0)) == Numbers.parse(rows.get(0).get(0)) + 1;
      if (form.matches("t?nnt*") || (counted && form.matches("nnnt*"))) {
        boolean named = !form.matches("nnt*");
        List<String> headings =
            new ArrayList<>(named ? List.of("id", "x", "y") : List.of("x", "y"));
        IntStream.range(headings.size(), kinds.size())
            .forEach(column -> headings.add("column_" + (column + 1)));
        notices.accept(
            new Notice(
                "no header",
                file.path()
                    + ": there is no header, so the columns are taken as "
                    + (named ? "id, " : "")
                    + "x and y, in metres."));
        return Optional.of(file.below(String.join(String.valueOf(delimiter), headings)));
      }
    }
    return Optional.empty();
  }

  private static TextFile ofGeoJson(Path path, FarmFrame frame, Consumer<Notice> notices) {
    GeoJson json = new GeoJson(path);
    if (json.points.isEmpty()) {
      throw new BadInputException(path + ": the file has no Point. Give one for each turbine.");
    }
    if (!json.polygons.isEmpty()) {
      notices.accept(
          new Notice(
              "polygons",
              path
                  + ": a layout takes only the points. To use the polygons, give the file with"
                  + " PlantReader.boundary too."));
    }
    List<Area.Point> given =
        json.points.stream().map(point -> GeoJson.position(point.coordinates())).toList();
    Optional<MapProjection> unfit =
        Located.at(
            path,
            () ->
                json.crs()
                    .map(MapProjection::new)
                    .filter(map -> !isFitForWakes(map, given.get(0))));
    if (unfit.isEmpty()) {
      json.crs().ifPresent(frame::declare);
    }
    boolean degrees = unfit.isPresent() || json.areDegrees(given);
    UnaryOperator<Area.Point> toFarm =
        degrees
            ? point ->
                unfit
                    .map(map -> map.toDegrees(point))
                    .map(place -> new Area.Point(place.longitude(), place.latitude()))
                    .orElse(point)
            : Located.at(path, () -> frame.fromMetres(json.crs()));
    List<String> keys =
        json.points.stream()
            .flatMap(point -> point.properties().keySet().stream())
            .distinct()
            .filter(
                key ->
                    PositionColumns.ALL.stream()
                        .noneMatch(column -> column.unitIn(key).isPresent()))
            .toList();
    boolean raised = json.points.stream().allMatch(point -> point.coordinates().items().size() > 2);
    StringBuilder text =
        new StringBuilder(
            line(
                degrees ? List.of("longitude", "latitude") : List.of("x", "y"),
                keys,
                raised ? List.of("z") : List.of()));
    for (int i = 0; i < given.size(); i++) {
      GeoJson.Shape point = json.points.get(i);
      Area.Point place = toFarm.apply(given.get(i));
      text.append(
          line(
              List.of(Numbers.exact(place.x()), Numbers.exact(place.y())),
              keys.stream().map(key -> point.properties().getOrDefault(key, "")).toList(),
              raised ? List.of(point.coordinates().items().get(2).text()) : List.of()));
    }
    return TextFile.ofText(path, text.toString(), line -> "point " + (line - 1));
  }

  /**
   * A GIS saves in any system. One that is in feet, stretched, or turned more than UTM is, gives
   * way to degrees.
   */
  private static boolean isFitForWakes(MapProjection map, Area.Point point) {
    Georeference.Degrees place = map.toDegrees(point);
    return map.isTrueToScaleAt(place) && Math.abs(map.trueNorthAt(place)) <= MOST_TURN_OF_UTM;
  }

  private static String line(List<String> place, List<String> properties, List<String> elevation) {
    return CSVFormat.DEFAULT.format(
            Stream.of(place, properties, elevation)
                .flatMap(List::stream)
                .map(cell -> cell.replaceAll("\\R", " "))
                .toArray())
        + "\n";
  }
}
