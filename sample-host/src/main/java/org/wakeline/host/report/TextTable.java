package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wakeline.host.internal.Numbers;

/** A table for the terminal. Columns of numbers are aligned right, and text left. */
public final class TextTable {

  private final List<List<String>> rows = new ArrayList<>();

  /** Starts with a header. */
  public TextTable(String... header) {
    row(header);
  }

  /** Adds a row. */
  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::printable).toList());
  }

  /** Keeps a user's name from breaking the line or steering the terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Prints the table. */
  public void print(PrintWriter out) {
    int columns = rows.get(0).size();
    String[] formats = new String[columns];
    Arrays.setAll(
        formats,
        column -> {
          boolean numeric =
              rows.stream().skip(1).allMatch(row -> !Double.isNaN(Numbers.parse(row.get(column))));
          return "%"
              + (numeric ? "" : "-")
              + Math.max(
                  1, rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
              + "s";
        });
    rows.forEach(
        row ->
            out.println(String.format(String.join("  ", formats), row.toArray()).stripTrailing()));
  }

  /** Makes a table from its header and its rows. */
  static TextTable of(List<List<String>> rows) {
    TextTable table = new TextTable(rows.get(0).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
    return table;
  }
}
