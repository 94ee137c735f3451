package org.wakeline.host.tables;

import static org.wakeline.host.series.WindColumns.CLOCK;
import static org.wakeline.host.series.WindColumns.DATE;
import static org.wakeline.host.series.WindColumns.TIME;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.input.TimeKind;
import org.wakeline.host.series.TimeParts;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Heading;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TimeZones;

/**
 * The times of a table's rows, in whichever columns they stand.
 *
 * @param columns a time; or a date and a clock; or a year, a month and so on; or none
 */
public record TableTimes(List<Column> columns) {

  /** Every column that may hold the time, or a part of it. */
  public static final List<Column> COLUMNS =
      Stream.concat(Stream.of(TIME, DATE, CLOCK), TimeParts.COLUMNS.stream()).toList();

  private static final Pattern TIME_WORD = Pattern.compile("(date)?time(stamp)?s?|date");
  private static final Pattern BESIDE_TIME =
      Pattern.compile(
          "and|dt|format|stamp|valid|utc|gmt|local|start|end|of|interval|period|iso|\\d+");

  /**
   * Returns a header with its time: the one that the user names, or a heading with only words of
   * time, such as {@code Date & Time Stamp}.
   */
  public static Header withTime(Header header, ColumnChoices choices) {
    if (choices.has("time")) {
      return header.only(
          header.positions().keySet().stream()
              .filter(column -> !column.equals(DATE) && !column.equals(CLOCK))
              .toList(),
          0);
    }
    for (int i = 0; i < header.headings().size() && !header.has(TIME) && !header.has(DATE); i++) {
      Heading heading = Heading.of(TimeZones.without(header.headings().get(i)));
      if (heading.has(TIME_WORD)
          && !header.ignored().contains(i)
          && heading.words().stream()
              .allMatch(
                  word ->
                      TIME_WORD.matcher(word).matches() || BESIDE_TIME.matcher(word).matches())) {
        return header.with(TIME, i);
      }
    }
    return header;
  }

  /** Finds the columns of time in a header. */
  public static TableTimes in(Header header) {
    if (header.has(DATE) && header.has(CLOCK)) {
      return new TableTimes(List.of(DATE, CLOCK));
    }
    return new TableTimes(
        Stream.of(TIME, DATE)
            .filter(header::has)
            .findFirst()
            .map(List::of)
            .orElseGet(() -> TimeParts.in(header)));
  }

  /** Tells whether the table has times. */
  public boolean areGiven() {
    return !columns.isEmpty();
  }

  /** Tells whether the times are numbers or dates, and whether they name a zone. */
  public TimeKind kind(Table table) {
    if (columns.size() <= 2 && !(areGiven() && table.holdsDates(columns.get(0)))) {
      return TimeKind.NUMBERS;
    }
    return columns.stream().anyMatch(table::namesZone) || zoneOfHeadings(table).isPresent()
        ? TimeKind.ZONED_DATES
        : TimeKind.DATES;
  }

  /** Returns the times, unless there are none, or their parts do not read as one. */
  public Optional<double[]> of(Table table, TableRows rows) {
    Optional<ZoneId> zone =
        kind(table).isDated() && columns.stream().noneMatch(table::namesZone)
            ? zoneOfHeadings(table)
            : Optional.empty();
    return asShown(table, rows)
        .map(
            times ->
                zone.isEmpty()
                    ? times
                    : Arrays.stream(times)
                        .map(time -> TimeZones.toUtc(time, zone.get()))
                        .toArray());
  }

  private Optional<ZoneId> zoneOfHeadings(Table table) {
    return columns.stream()
        .flatMap(column -> TimeZones.in(table.description(column)).stream())
        .findFirst();
  }

  private Optional<double[]> asShown(Table table, TableRows rows) {
    List<double[]> parts = columns.stream().map(rows::numbers).toList();
    if (parts.size() < 2) {
      return parts.stream().findFirst();
    }
    double[] times = new double[rows.size()];
    double[] ofRow = new double[parts.size()];
    for (int i = 0; i < times.length; i++) {
      int row = i;
      Arrays.setAll(ofRow, part -> parts.get(part)[row]);
      times[row] = parts.size() == 2 ? ofRow[0] + ofRow[1] : TimeParts.seconds(ofRow);
    }
    return kind(table).isDated() && Arrays.stream(times).noneMatch(Double::isNaN)
        ? Optional.of(times)
        : Optional.empty();
  }
}
