package org.wakeline.host.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;

/** The two columns of a table that give places: metres where it has them, or else degrees. */
public final class PositionColumns {

  public static final Column X =
      Column.number(
          Column.METRES,
          "x",
          "easting",
          "east",
          "utm_x",
          "utm_e",
          "utm_easting",
          "x_coord",
          "x_coordinate",
          "x_location");
  public static final Column Y =
      Column.number(
          Column.METRES,
          "y",
          "northing",
          "north",
          "utm_y",
          "utm_n",
          "utm_northing",
          "y_coord",
          "y_coordinate",
          "y_location");
  public static final Column LONGITUDE =
      Column.number(Column.DEGREES, "longitude", "lon", "long", "lng", "xlong");
  public static final Column LATITUDE = Column.number(Column.DEGREES, "latitude", "lat", "ylat");
  public static final List<Column> ALL = List.of(X, Y, LONGITUDE, LATITUDE);

  private final Header header;
  private final List<Column> both;

  /** Refuses a header that has neither pair, with some advice. */
  public PositionColumns(Path path, Header header, Remedy advice) {
    this.header = header;
    boolean degrees =
        !(header.has(X) && header.has(Y)) && (header.has(LATITUDE) || header.has(LONGITUDE));
    both = degrees ? List.of(LONGITUDE, LATITUDE) : List.of(X, Y);
    header.require(path, both, advice);
  }

  /**
   * Returns a list of places that has no header with one. Its only numbers are two side by side,
   * besides any that come first as an id.
   */
  public static Optional<TextFile> withHeader(TextFile file, Consumer<Notice> notices) {
    TopLines top = new TopLines(file);
    for (char delimiter : "\t;|, ".toCharArray()) {
      List<List<String>> rows = top.below(0, delimiter, 2);
      String form =
          rows.stream()
              .limit(1)
              .flatMap(List::stream)
              .map(cell -> TopLines.isValue(cell) ? "n" : "t")
              .collect(Collectors.joining());
      // Of three numbers, the first is an id only if it counts up.
      boolean counted =
          rows.size() == 2
              && Numbers.parse(rows.get(1).get(0)) == Numbers.parse(rows.get(0).get(0)) + 1;
      if (form.matches("t?nnt*") || (counted && form.matches("nnnt*"))) {
        boolean named = !form.matches("nnt*");
        List<String> headings =
            new ArrayList<>(named ? List.of("id", "x", "y") : List.of("x", "y"));
        IntStream.range(headings.size(), form.length())
            .forEach(column -> headings.add("column_" + (column + 1)));
        String words =
            "%s: there is no header, so the columns are taken as %sx and y, in metres."
                .formatted(file.path(), named ? "id, " : "");
        notices.accept(new Notice(words, words));
        return Optional.of(file.below(String.join(String.valueOf(delimiter), headings)));
      }
    }
    return Optional.empty();
  }

  /** Returns the header. */
  public Header header() {
    return header;
  }

  /** Returns the column of the east, then that of the north. */
  public List<Column> both() {
    return both;
  }

  /** Tells whether they are longitude and latitude. */
  public boolean inDegrees() {
    return both.contains(LATITUDE);
  }

  /** Returns each row's place, in the table's own unit. */
  public List<Area.Point> points(Table table) {
    return IntStream.range(0, table.rows())
        .mapToObj(row -> table.at(row, () -> point(table, row)))
        .toList();
  }

  private Area.Point point(Table table, int row) {
    Area.Point point =
        new Area.Point(table.numbers(both.get(0))[row], table.numbers(both.get(1))[row]);
    if (inDegrees()) {
      new Georeference.Degrees(point.x(), point.y());
    }
    return point;
  }
}
