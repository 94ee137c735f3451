package org.wakeline.host.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.wakeline.host.internal.Numbers;

/** The first lines of a table, among which its header is looked for. */
public final class TopLines {

  /** What may part cells. A space stands for any run of white space. */
  public static final String DELIMITERS = ",;\t| ";

  /** A logger lists every sensor above its header. */
  private static final int MOST_LINES = 2000;

  private static final int MOST_CHARACTERS = 4_000_000;
  private static final Pattern BETWEEN = Pattern.compile("[,;|\\s\"]+");
  private static final Pattern VALUE = Pattern.compile("(?i)[-+]?[\\d.][-+\\d.:/tze%]*+|nan");

  private static final Pattern NINES = Pattern.compile("-9{3,}([.,]\\d*)?");

  private final TextFile file;
  private final List<String> lines = new ArrayList<>();

  /** Reads them. */
  public TopLines(TextFile file) {
    this.file = file;
    try (BufferedReader reader = file.openLines()) {
      int characters = 0;
      for (String line = reader.readLine();
          line != null && lines.size() < MOST_LINES && characters < MOST_CHARACTERS;
          line = reader.readLine()) {
        lines.add(line);
        characters += line.length();
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file.path(), e);
    }
  }

  /** Returns how many there are. */
  public int count() {
    return lines.size();
  }

  /**
   * Returns a line's cells, by its number from 1. It has none if it is blank, or badly quoted for
   * this delimiter.
   */
  public List<String> cells(int line, char delimiter) {
    try (CSVParser parser =
        CSVParser.parse(lines.get(line - 1).replaceFirst("^#\\s*", ""), Header.format(delimiter))) {
      List<String> cells =
          parser.stream()
              .findFirst()
              .map(record -> Header.cells(record.toList(), delimiter))
              .orElse(List.of());
      return cells.stream().allMatch(String::isEmpty) ? List.of() : cells;
    } catch (IOException | UncheckedIOException notThisDelimiter) {
      return List.of();
    }
  }

  /** Returns the cells of the next few lines below one, without the empty lines and comments. */
  public List<List<String>> below(int line, char delimiter, int most) {
    return IntStream.rangeClosed(line + 1, count())
        .filter(next -> !lines.get(next - 1).startsWith("# "))
        .mapToObj(next -> cells(next, delimiter))
        .filter(cells -> !cells.isEmpty())
        .limit(most)
        .toList();
  }

  /**
   * Returns the positions of a header's columns that hold nothing but gaps, below some rows that
   * describe them. The file is read only until every column has shown a value.
   */
  public Set<Integer> emptyColumns(Header header, int describingRows) {
    Set<Integer> empty =
        IntStream.range(0, header.headings().size())
            .filter(position -> !header.headings().get(position).isEmpty())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    int columns = empty.size();
    try (BufferedReader reader = file.openLines()) {
      for (int line = 0; line < header.line(); line++) {
        reader.readLine();
      }
      Iterator<List<String>> rows =
          Header.format(header.delimiter()).parse(reader).stream()
              .map(record -> Header.cells(record.toList(), header.delimiter()))
              .filter(row -> !row.stream().allMatch(String::isEmpty))
              .skip(describingRows)
              .iterator();
      while (!empty.isEmpty() && rows.hasNext()) {
        List<String> row = rows.next();
        empty.removeIf(
            position ->
                position < row.size()
                    && !Numbers.isGap(row.get(position))
                    && !NINES.matcher(row.get(position)).matches());
      }
    } catch (IOException | UncheckedIOException readerWillSayWhere) {
      return Set.of();
    }
    // A table without rows has an error of its own.
    return empty.size() == columns ? Set.of() : empty;
  }

  /** Returns the text above a line. */
  public String above(int line) {
    return String.join("\n", lines.subList(0, line - 1));
  }

  /** Tells whether most of a line is numbers and times, so that it is no header. */
  boolean holdsValues(int line) {
    String[] words = BETWEEN.split(lines.get(line - 1).strip(), 0);
    return 2 * Arrays.stream(words).filter(TopLines::isValue).count() > words.length;
  }

  /** Tells whether a cell starts with a number or a time. */
  public static boolean isValue(String cell) {
    return VALUE.matcher(cell.replace(',', '.').replaceFirst("\\s.*", "")).matches();
  }
}
