package org.wakeline.host.files;

import static org.wakeline.host.series.WindColumns.CLOCK;
import static org.wakeline.host.series.WindColumns.DATE;
import static org.wakeline.host.series.WindColumns.TIME;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wakeline.host.series.TimeParts;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Table;

/**
 * The times of a table's rows, in whichever columns they stand.
 *
 * @param columns a time; or a date and a clock; or a year, a month and so on; or none
 */
record TableTimes(List<Column> columns) {

  static TableTimes in(Header header) {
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

  boolean areGiven() {
    return !columns.isEmpty();
  }

  boolean areDates(Table table) {
    return columns.size() > 2 || (areGiven() && table.holdsDates(columns.get(0)));
  }

  /** Returns the times, unless there are none, or their parts do not read as one. */
  Optional<double[]> of(Table table, TableRows rows) {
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
    return areDates(table) && Arrays.stream(times).noneMatch(Double::isNaN)
        ? Optional.of(times)
        : Optional.empty();
  }
}
