package org.wakeline.host.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.input.Places;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.PositionColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TurbineIds;

/**
 * A layout as a table with a header, whatever its file is: a table, a bare list, or GeoJSON.
 *
 * @param file its text
 * @param positions its header, and the columns of its places
 * @param crs the coordinate system that the file names
 */
public record LayoutHeader(TextFile file, PositionColumns positions, Optional<String> crs) {

  public static final Column HUB_HEIGHT =
      Column.number(Column.METRES, "hub_height", "hh", "t_hh").as(Column.Kind.NUMBER_OR_GAP);
  public static final Column DIAMETER =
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
  public static final Map<String, Column> KEYS =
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

  /** Each stands for the id only where none before it does. */
  private static final List<Column> IDS =
      List.of(
          ID,
          Column.text("title", "turbine_name"),
          TurbineIds.COLUMN,
          Column.text("ref", "site"),
          Column.text("no", "nr", "number", "tag", "code"));

  private static final List<Column> READ =
      Stream.concat(
              PositionColumns.ALL.stream(),
              Stream.of(ID, TYPE, HUB_HEIGHT, DIAMETER, FARM, FIXED, ELEVATION))
          .toList();
  private static final List<Column> COLUMNS =
      Stream.concat(READ.stream(), IDS.stream().skip(1)).toList();

  static LayoutHeader of(Path path, ColumnChoices choices, Consumer<Notice> notices) {
    if (!Endings.match(path, GeoJson.ENDINGS)) {
      return of(TextFile.of(path), Optional.empty(), choices, notices);
    }
    GeoJson json = new GeoJson(path);
    Places places =
        json.places(
            json.points.stream().map(point -> GeoJson.position(point.coordinates())).toList(),
            notices);
    return of(asTable(path, json, places, notices), places.crs(), choices, notices);
  }

  static boolean isId(String heading) {
    return IDS.stream().limit(3).anyMatch(column -> column.unitIn(heading).isPresent());
  }

  private static LayoutHeader of(
      TextFile given, Optional<String> crs, ColumnChoices choices, Consumer<Notice> notices) {
    TextFile file = given;
    Header header = Header.find(file, COLUMNS, KEYS, choices);
    if (PositionColumns.ALL.stream().noneMatch(header::has)) {
      Optional<TextFile> headed = PositionColumns.withHeader(file, notices);
      if (headed.isPresent()) {
        file = headed.get();
        header = Header.find(file, COLUMNS);
      }
    }
    // A second column of either kind does no harm, so the first is taken.
    for (List<Column> rivals : List.of(IDS, List.of(ELEVATION))) {
      Optional<Integer> position =
          rivals.stream().map(header.positions()::get).filter(Objects::nonNull).findFirst();
      header = position.isEmpty() ? header : header.with(rivals.get(0), position.get());
    }
    List<Column> passedOver =
        choices.has("latitude") ? List.of(PositionColumns.X, PositionColumns.Y) : List.of();
    header =
        header
            .settling(TYPE, FARM)
            .only(READ.stream().filter(column -> !passedOver.contains(column)).toList(), 0);
    return new LayoutHeader(
        file,
        new PositionColumns(
            file.path(),
            header,
            Remedy.of("Add a header, or name them as in %s.", ColumnChoices.advice("x", "NAME"))),
        crs);
  }

  /** Returns the places of a table that was read. */
  Places places(Table table) {
    List<Area.Point> given = positions.points(table);
    return crs.isEmpty()
        ? Places.of(given, positions.inDegrees())
        : new Places(given, crs, positions.inDegrees());
  }

  Table read(Consumer<Notice> notices) {
    List<Column> spare = List.of(ELEVATION, DIAMETER);
    Table table =
        Table.read(
            file,
            positions
                .header()
                .only(
                    READ.stream()
                        .filter(
                            column ->
                                positions.both().contains(column)
                                    || !PositionColumns.ALL.contains(column))
                        .toList(),
                    0),
            Farm.MAX_TURBINES,
            Set.copyOf(spare));
    for (Column column : spare.stream().filter(table.header()::has).toList()) {
      try {
        table.numbers(column);
      } catch (BadInputException e) {
        notices.accept(
            new Notice(file.path() + column.name(), e.getMessage() + " That column is left out."));
      }
    }
    return table;
  }

  private static TextFile asTable(
      Path path, GeoJson json, Places places, Consumer<Notice> notices) {
    if (json.points.isEmpty()) {
      throw new BadInputException(path + ": the file has no Point. Give one for each turbine.");
    }
    if (!json.polygons.isEmpty()) {
      notices.accept(
          new Notice("polygons", path + ": a layout takes only the points.")
              .advising("To use the polygons, give the file with %s too.", Setter.BOUNDARY));
    }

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
                places.inDegrees() ? List.of("longitude", "latitude") : List.of("x", "y"),
                keys,
                raised ? List.of("z") : List.of()));
    for (int i = 0; i < json.points.size(); i++) {
      GeoJson.Shape point = json.points.get(i);
      Area.Point place = places.points().get(i);
      text.append(
          line(
              List.of(Numbers.exact(place.x()), Numbers.exact(place.y())),
              keys.stream().map(key -> point.properties().getOrDefault(key, "")).toList(),
              raised ? List.of(point.coordinates().items().get(2).text()) : List.of()));
    }
    return TextFile.ofText(path, text.toString(), line -> "point " + (line - 1));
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
