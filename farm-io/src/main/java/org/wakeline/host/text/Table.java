package org.wakeline.host.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;

/** A delimited file with a header, read by column. Every error names the file and the line. */
public final class Table {

  /** In a row of units, or as a rule below the header. */
  private static final Pattern DASHES = Pattern.compile("[(\\[]?[-\\u2013\\u2014]+[)\\]]?");

  private final TextFile file;
  private final Path path;
  private final Header header;
  private final Set<Column> spare;
  private final Map<Column, BadInputException> faults = new HashMap<>();
  private final Map<Column, Cells> cells = new LinkedHashMap<>();
  private final Map<Column, double[]> numbers = new HashMap<>();
  private final Map<Integer, List<String>> others = new LinkedHashMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<UnreadColumn> unread = new ArrayList<>();

  private final List<List<String>> unitRows = new ArrayList<>();

  private int describingRows;

  /** The line of each row that does not follow straight on the one before. */
  private final TreeMap<Integer, Long> lineJumps = new TreeMap<>();

  private int rows;

  private Table(TextFile file, Header header, Set<Column> spare) {
    this.spare = spare;
    this.file = file;
    this.path = file.path();
    this.header = header;
  }

  /** Reads these columns, where they are present, from at most {@code maxRows} rows. */
  public static Table read(Path path, List<Column> required, List<Column> optional, int maxRows) {
    return read(TextFile.of(path), required, optional, maxRows);
  }

  /** Reads columns from a file whose header was looked at before, since a pipe opens only once. */
  public static Table read(
      TextFile file, List<Column> required, List<Column> optional, int maxRows) {
    return read(file, headerOf(file, required, optional), maxRows);
  }

  /** Reads the columns of a header that was found before. */
  public static Table read(TextFile file, Header header, int maxRows) {
    return read(file, header, maxRows, Set.of());
  }

  /**
   * Reads the columns of a header in one pass. A spare one counts as unread, and any fault in it
   * waits, until its numbers are asked for.
   */
  public static Table read(TextFile file, Header header, int maxRows, Set<Column> spare) {
    return read(new Table(file, header, spare), maxRows, false);
  }

  /** Reads some columns, and keeps the text of the others. */
  public static Table readWithOthers(Path path, List<Column> required, int maxRows) {
    TextFile file = TextFile.of(path);
    return read(new Table(file, headerOf(file, required, List.of()), Set.of()), maxRows, true);
  }

  private static Header headerOf(TextFile file, List<Column> required, List<Column> optional) {
    Header header = Header.find(file, Stream.concat(required.stream(), optional.stream()).toList());
    header.require(file.path(), required);
    return header;
  }

  private static Table read(Table table, int maxRows, boolean keepOthers) {
    TextFile file = table.file;
    int above = table.header.line();
    // Counted before anything is held, so that a file far past the limit costs no memory.
    if (file.hasMoreLinesThan(above + maxRows + 1000L)) {
      throw table.tooLong(maxRows);
    }
    try (BufferedReader reader = file.openLines()) {
      table.prepare((int) Math.min(maxRows, file.lines() - above - 1), keepOthers);
      table.readRows(reader, maxRows);
      return table;
    } catch (IOException e) {
      throw TextFile.unreadable(file.path(), e);
    }
  }

  /** Returns the number of rows, at least 1. */
  public int rows() {
    return rows;
  }

  /** Returns the header. */
  public Header header() {
    return header;
  }

  /** Tells whether a column is present, and has no fault. */
  public boolean has(Column column) {
    return cells.containsKey(column) && !faults.containsKey(column);
  }

  /** Returns the values of a column that is present, in our unit. */
  public double[] numbers(Column column) {
    BadInputException fault = faults.get(column);
    if (fault != null) {
      throw fault;
    }
    if (spare.contains(column)) {
      unread.removeIf(each -> Objects.equals(header.positions().get(column), each.position()));
    }
    return Objects.requireNonNull(numbers.get(column));
  }

  /** Tells whether a column of times that is present holds dates, not plain numbers. */
  public boolean holdsDates(Column column) {
    return held(column).holdsDates();
  }

  /** Returns a column's heading, with what any rows of units below it say. */
  public String description(Column column) {
    return Stream.concat(Stream.of(header.headings()), unitRows.stream())
        .map(held(column)::cellIn)
        .collect(Collectors.joining(" "));
  }

  /** Tells whether the cells of a column of times name their zone. */
  public boolean namesZone(Column column) {
    return TimeZones.endsTime(held(column).first());
  }

  /** Tells whether a cell holds a word such as n/a, where a number or nothing was expected. */
  public boolean holdsGapWord(Column column, int row) {
    return has(column) && held(column).gapWords().get(row);
  }

  /** Returns a notice of such cells in a column, which says what they are taken as. */
  public Optional<Notice> noticeOfGapWords(Column column, String meaning) {
    return (has(column) ? held(column).gapWords().stream() : IntStream.empty())
        .mapToObj(
            row ->
                new Notice(
                    path + " gap words",
                    "%s: %s has a word in place of a number. Such a cell is taken as %s."
                        .formatted(file.place(line(row)), column.name(), meaning)))
        .findFirst();
  }

  /** Returns the cells of a text column that is present. */
  public List<String> texts(Column column) {
    return Objects.requireNonNull(cells.get(column)).texts();
  }

  /** Returns the columns that were not asked for, by heading, if they were kept. */
  public Map<String, List<String>> others() {
    Map<String, List<String>> byHeading = new LinkedHashMap<>();
    others.forEach(
        (position, texts) -> byHeading.putIfAbsent(header.headings().get(position), texts));
    return byHeading;
  }

  /** Returns the columns that were not asked for. */
  public List<UnreadColumn> unread() {
    return unread;
  }

  /** Tells whether a row of units stands below the header. */
  public boolean hasUnitRow() {
    return !unitRows.isEmpty();
  }

  /**
   * Tells whether a column has a point such as that of 1.430, and the file no sure decimal point.
   */
  public boolean pointsMayGroup(Column column) {
    // Where commas separate the cells, they are not the decimal mark.
    return header.delimiter() != ',' && held(column).pointsMayGroup();
  }

  /** Returns what was assumed, and which columns went unread. */
  public List<Notice> notices() {
    List<Notice> all = new ArrayList<>(notices);
    if (!unread.isEmpty() && others.isEmpty()) {
      all.add(0, noticeOf(UnreadColumn.describe(unread)));
    }
    file.noticeOfEncoding().ifPresent(all::add);
    return all;
  }

  /** Returns an error that names the file and a row's line. */
  public BadInputException error(int row, String message) {
    return errorAtLine(line(row), message);
  }

  /** Builds something from a row, and gives any complaint the file and line. */
  public <T> T at(int row, Supplier<T> builder) {
    return Located.atLazily(() -> file.place(line(row)), builder);
  }

  private long line(int row) {
    Map.Entry<Integer, Long> jump = lineJumps.floorEntry(row);
    return jump == null ? header.line() + 1L + row : jump.getValue() + row - jump.getKey();
  }

  private void prepare(int capacity, boolean keepOthers) {
    DecimalMarks marks = new DecimalMarks();
    Set<Integer> read = new HashSet<>();
    header
        .positions()
        .forEach(
            (column, position) -> {
              deferring(
                  column,
                  () ->
                      cells.put(
                          column,
                          new Cells(
                              column, position, header.factor(path, column), marks, capacity)));
              if (!spare.contains(column)) {
                read.add(position);
              }
            });
    for (int i = 0; i < header.headings().size(); i++) {
      if (!read.contains(i)
          && !header.ignored().contains(i)
          && !header.headings().get(i).isEmpty()) {
        unread.add(new UnreadColumn(header.headings().get(i), i));
      }
    }
    if (keepOthers) {
      unread.forEach(column -> others.put(column.position(), new ArrayList<>()));
    }
  }

  /** Keeps the first fault of a spare column for later. */
  private void deferring(Column column, Runnable step) {
    try {
      if (!faults.containsKey(column)) {
        step.run();
      }
    } catch (BadInputException e) {
      if (!spare.contains(column)) {
        throw e;
      }
      faults.put(column, e);
    }
  }

  private void readRows(BufferedReader reader, int maxRows) throws IOException {
    for (int line = 0; line < header.line(); line++) {
      reader.readLine();
    }
    CSVParser parser = Header.format(header.delimiter()).parse(reader);
    long line = header.line() + 1L;
    try {
      for (CSVRecord record : parser) {
        List<String> row = Header.cells(record.toList(), header.delimiter());
        if (!isFiller(row) && !takeUnits(row)) {
          addRow(row, line, maxRows);
        }
        line = header.line() + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw errorAtLine(line, "a quotation mark is out of place or never closed.");
    }
    if (rows == 0) {
      throw header.error(path, "the table has no rows below its header.");
    }
    cells.forEach(
        (column, held) ->
            deferring(
                column,
                () ->
                    numbers.put(
                        column, held.numbers(header.delimiter(), this::error, this::notice))));
    cells.keySet().stream()
        .filter(Column::isOfTime)
        .forEach(
            column ->
                TimeZones.doubtIn(description(column) + " " + held(column).first())
                    .ifPresent(this::notice));
  }

  /** An empty row, a comment, or the header once more. */
  private boolean isFiller(List<String> row) {
    if (row.stream().allMatch(String::isEmpty) || row.equals(header.headings())) {
      return true;
    }
    return row.get(0).startsWith("# ") || (row.get(0).startsWith("#") && row.size() == 1);
  }

  /** Takes a row of units straight below the header, or another that describes the columns. */
  private boolean takeUnits(List<String> row) {
    boolean describes = rows == 0 && (describingRows++ < header.describingRows() || isUnitRow(row));
    if (describes) {
      unitRows.add(row);
      cells.values().forEach(held -> held.useUnit(held.cellIn(row)));
    }
    return describes;
  }

  private boolean isUnitRow(List<String> row) {
    return cells.values().stream().allMatch(held -> held.isUnit(held.cellIn(row)))
        && cells.entrySet().stream()
            .anyMatch(
                each -> {
                  String cell = each.getValue().cellIn(row);
                  return each.getKey().units().containsKey(Column.key(cell))
                      || DASHES.matcher(cell).matches();
                });
  }

  private void addRow(List<String> row, long line, int maxRows) {
    if (rows == maxRows) {
      throw tooLong(maxRows);
    }
    int width = header.headings().size();
    while (width > 1 && header.headings().get(width - 1).isEmpty()) {
      width--;
    }
    if (row.size() > width && !row.subList(width, row.size()).stream().allMatch(String::isEmpty)) {
      throw errorAtLine(
          line,
          "the row has %s cells, but the header %s. If numbers hold commas, separate the cells with semicolons."
              .formatted(row.size(), width));
    }
    if (line != line(rows)) {
      lineJumps.put(rows, line);
    }
    cells.forEach(
        (column, held) -> {
          if (!held.add(held.cellIn(row))) {
            deferring(
                column,
                () -> {
                  throw errorAtLine(line, held.complaintAbout(held.cellIn(row)));
                });
          }
        });
    unread.forEach(
        column -> column.see(column.position() < row.size() ? row.get(column.position()) : ""));
    others.forEach((position, texts) -> texts.add(position < row.size() ? row.get(position) : ""));
    rows++;
  }

  private Cells held(Column column) {
    return Objects.requireNonNull(cells.get(column));
  }

  private void notice(String message) {
    notices.add(noticeOf(message));
  }

  private Notice noticeOf(String message) {
    return new Notice(path + message, path + ": " + message);
  }

  private BadInputException tooLong(int maxRows) {
    return new BadInputException(
        "%s: the table has more than the limit of %s rows. Split it.".formatted(path, maxRows));
  }

  private BadInputException errorAtLine(long line, String message) {
    return new BadInputException(file.place(line) + ": " + message);
  }
}
