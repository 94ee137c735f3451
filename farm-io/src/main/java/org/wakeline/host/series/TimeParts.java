package org.wakeline.host.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;

/** A time that stands in columns of year, month, day, hour and perhaps minute. */
public final class TimeParts {
  public static final List<Column> COLUMNS =
      Stream.of("year", "month", "day", "hour", "minute")
          .map(name -> Column.text(name).as(Column.Kind.NUMBER_OR_ANY))
          .toList();

  private static final int NEEDED = 4;

  private TimeParts() {}

  /**
   * Returns the columns that give the time, or none if the header gives it otherwise or not at all.
   */
  public static List<Column> in(Header header) {
    List<Column> found = COLUMNS.stream().takeWhile(header::has).toList();
    return found.size() < NEEDED || header.has(WindColumns.TIME) ? List.of() : found;
  }

  /** Returns the seconds since 1970 for the values of those columns, or NaN if they are no time. */
  public static double seconds(double[] parts) {
    try {
      long day = LocalDate.of((int) parts[0], (int) parts[1], (int) parts[2]).toEpochDay();
      double minutes = parts.length > NEEDED ? parts[NEEDED] : 0;
      return Double.isNaN(parts[0]) ? Double.NaN : 86_400.0 * day + 3600 * parts[3] + 60 * minutes;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }
}
