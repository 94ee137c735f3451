package org.wakeline.host.text;

import java.nio.file.Path;
import java.util.List;
import org.wakeline.host.plant.Area;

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
  public PositionColumns(Path path, Header header, String advice) {
    this.header = header;
    boolean degrees =
        !(header.has(X) && header.has(Y)) && (header.has(LATITUDE) || header.has(LONGITUDE));
    both = degrees ? List.of(LONGITUDE, LATITUDE) : List.of(X, Y);
    header.require(path, both, advice);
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

  /** Returns a row's place, in the table's own unit. */
  public Area.Point position(Table table, int row) {
    return new Area.Point(table.numbers(both.get(0))[row], table.numbers(both.get(1))[row]);
  }
}
