package org.wakeline.host.files;

import java.util.Arrays;
import java.util.function.Supplier;
import org.wakeline.api.BadInputException;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Table;

/** Some rows of a table, numbered from 0. */
final class TableRows {

  private final Table table;
  private final int[] rows;

  TableRows(Table table, int[] rows) {
    this.table = table;
    this.rows = rows;
  }

  double[] numbers(Column column) {
    double[] all = table.numbers(column);
    return rows.length == all.length
        ? all
        : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
  }

  BadInputException error(int row, String message) {
    return table.error(rows[row], message);
  }

  <T> T at(int row, Supplier<T> builder) {
    return table.at(rows[row], builder);
  }

  int size() {
    return rows.length;
  }

  /** Returns some of these rows, by their numbers here. */
  TableRows only(int[] some) {
    return new TableRows(table, Arrays.stream(some).map(row -> rows[row]).toArray());
  }
}
