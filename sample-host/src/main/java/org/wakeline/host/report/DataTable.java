package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.text.Csv;

/**
 * Rows with named columns and units, which are written as text, CSV, JSON or HTML. Cells are made
 * as they are written, so a long table takes no memory. An empty optional is an empty cell.
 *
 * @param <T> what a row is about
 */
final class DataTable<T> {
  /**
   * A column.
   *
   * @param key in CSV and JSON, which leave out a column without one
   * @param label in text and HTML, which leave out a column without one
   * @param unit after the label; may be empty
   * @param decimals that text and HTML show of a number; with -1, all that matter
   * @param cell gives a row's value
   */
  record Column<T>(
      String key, String label, String unit, int decimals, Function<? super T, ?> cell) {
    /** Returns a row's value, unless it has none. */
    Optional<?> valueIn(T row) {
      Object value = cell.apply(row);
      if (value instanceof OptionalDouble number) {
        return number.stream().boxed().findFirst();
      }
      return value instanceof Optional<?> optional ? optional : Optional.of(value);
    }

    String heading() {
      return (label + " " + unit).strip();
    }

    String textIn(T row) {
      return valueIn(row).map(this::text).orElse("");
    }

    private String text(Object value) {
      if (value instanceof Collection<?> items) {
        return items.stream().map(this::text).collect(Collectors.joining(" "));
      }
      if (value instanceof Double number) {
        return decimals < 0 ? Numbers.show(number) : Numbers.fixed(number, decimals);
      }
      return value.toString();
    }
  }

  private final Supplier<Stream<T>> rows;
  private final List<Column<T>> columns = new ArrayList<>();

  /** Starts without columns. Each method that adds one returns this table. */
  DataTable(Collection<T> rows) {
    this(rows::stream);
  }

  /** Starts without columns, for rows that are made anew each time they are written. */
  DataTable(Supplier<Stream<T>> rows) {
    this.rows = rows;
  }

  /** Starts a table of words, with these headings. */
  static DataTable<List<String>> ofWords(List<List<String>> rows, String... labels) {
    DataTable<List<String>> table = new DataTable<>(rows);
    IntStream.range(0, labels.length)
        .forEach(place -> table.text("", labels[place], row -> row.get(place)));
    return table;
  }

  /** Starts a table whose rows are numbered from 0. */
  static DataTable<Integer> numbered(int rows) {
    return new DataTable<>(() -> IntStream.range(0, rows).boxed());
  }

  /** Starts a table with a row for each turbine's place, and its id. */
  static DataTable<Integer> ofTurbines(Farm farm) {
    return numbered(farm.size()).text("id", "turbine", place -> farm.turbine(place).id());
  }

  /** Adds a column of words, counts, or numbers that need no rounding. */
  DataTable<T> text(String key, String label, Function<? super T, ?> cell) {
    return number(key, label, "", -1, cell);
  }

  DataTable<T> number(
      String key, String label, String unit, int decimals, Function<? super T, ?> cell) {
    columns.add(new Column<>(key, label, unit, decimals, cell));
    return this;
  }

  /** Adds a column that only CSV and JSON have. */
  DataTable<T> data(String key, Function<? super T, ?> cell) {
    return text(key, "", cell);
  }

  /** Adds columns, if a condition holds. */
  DataTable<T> when(boolean condition, Consumer<DataTable<T>> adding) {
    if (condition) {
      adding.accept(this);
    }
    return this;
  }

  /** Adds columns for each of some things. */
  <U> DataTable<T> forEach(Iterable<U> things, BiConsumer<DataTable<T>, U> adding) {
    things.forEach(thing -> adding.accept(this, thing));
    return this;
  }

  /** Adds the columns of another table, whose row is a part of this one's. */
  <U> DataTable<T> with(DataTable<U> other, Function<? super T, ? extends U> part) {
    return forEach(
        other.columns,
        (table, column) ->
            number(
                column.key,
                column.label,
                column.unit,
                column.decimals,
                row -> column.cell.apply(part.apply(row))));
  }

  /** Prints the first rows, and names the file that has any more. */
  void printFirst(int count, String file, PrintWriter out) {
    new DataTable<T>(() -> rows.get().limit(count)).with(this, row -> row).print(out);
    long more = rows.get().count() - count;
    if (more > 0) {
      out.println("... and %s more. --out writes them all to %s.".formatted(more, file));
    }
  }

  List<T> rows() {
    return rows.get().toList();
  }

  /** Returns the columns that people read. */
  List<Column<T>> shown() {
    return columns.stream().filter(column -> !column.label.isEmpty()).toList();
  }

  /** Prints the table in aligned columns, with numbers to the right. */
  void print(PrintWriter out) {
    List<T> all = rows();
    List<List<String>> byColumn = new ArrayList<>();
    for (Column<T> column : shown()) {
      List<String> cells = new ArrayList<>(List.of(column.heading()));
      all.forEach(row -> cells.add(column.textIn(row)));
      cells.replaceAll(Printable::of);
      boolean numeric =
          cells.stream()
              .skip(1)
              .allMatch(cell -> cell.isEmpty() || !Double.isNaN(Numbers.parse(cell)));
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      cells.replaceAll(
          cell ->
              numeric
                  ? " ".repeat(width - cell.length()) + cell
                  : cell + " ".repeat(width - cell.length()));
      byColumn.add(cells);
    }
    for (int line = 0; line <= all.size(); line++) {
      int at = line;
      out.println(
          byColumn.stream()
              .map(cells -> cells.get(at))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }

  void writeCsv(Writer writer) throws IOException {
    List<Column<T>> keyed = keyed().toList();
    Csv csv = new Csv(writer, keyed.stream().map(Column::key).toList());
    for (Iterator<T> each = rows.get().iterator(); each.hasNext(); ) {
      T row = each.next();
      csv.row(
          keyed.stream()
              .map(column -> column.valueIn(row).map(Object.class::cast).orElse(""))
              .toArray());
    }
  }

  /** Returns one object for each row. */
  Iterable<Json> json() {
    return () -> rows.get().map(this::json).iterator();
  }

  /** Returns one row's object, which has no key for an empty cell. */
  Json json(T row) {
    Json json = new Json();
    keyed().forEach(column -> column.valueIn(row).ifPresent(value -> json.put(column.key, value)));
    return json;
  }

  private Stream<Column<T>> keyed() {
    return columns.stream().filter(column -> !column.key.isEmpty());
  }
}
