package org.wakeline.host.input;

import java.util.Arrays;
import java.util.function.Supplier;
import org.wakeline.api.BadInputException;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Table;

/** Some rows of a table, numbered from 0. */
public final class TableRows {

  private final Table table;
  private final int[] rows;

  /** Picks rows by their numbers. */
  public TableRows(Table table, int[] rows) {
    this.table = table;
    this.rows = rows;
  }

  /** Returns a column's values in these rows. */
  public double[] numbers(Column column) {
    double[] all = table.numbers(column);
    return rows.length == all.length
        ? all
        : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
  }

  /** Returns an error that names a row's line. */
  public BadInputException error(int row, String message) {
    return table.error(rows[row], message);
  }

  /** Builds something from a row, and gives any complaint the row's line. */
  public <T> T at(int row, Supplier<T> builder) {
    return table.at(rows[row], builder);
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.length;
  }

  /** Returns some of these rows, by their numbers here. */
  public TableRows only(int[] some) {
    return new TableRows(table, Arrays.stream(some).map(row -> rows[row]).toArray());
  }
}
