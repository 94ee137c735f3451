package org.wakeline.host.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;

/**
 * The line of a table that names its columns.
 *
 * @param line its number, from 1
 * @param delimiter between cells; a space stands for any run of white space
 * @param headings as written
 * @param positions where each column that was looked for and found stands
 * @param rivals where a second heading stands that could be the same column
 */
public record Header(
    int line,
    char delimiter,
    List<String> headings,
    Map<Column, Integer> positions,
    Map<Column, Integer> rivals) {

  private static final int MAX_TITLE_LINES = 200;

  /** Finds the first line that names the most of these columns, below any title. */
  public static Header find(TextFile file, List<Column> columns) {
    try (BufferedReader reader = file.openLines()) {
      return find(file.path(), reader, columns);
    } catch (IOException e) {
      throw TextFile.unreadable(file.path(), e);
    }
  }

  private static Header find(Path path, BufferedReader reader, List<Column> columns)
      throws IOException {
    Header best = null;
    for (int line = 1; line <= MAX_TITLE_LINES; line++) {
      String text = reader.readLine();
      if (text == null) {
        break;
      }
      for (char delimiter : text.isBlank() ? new char[0] : ",;\t| ".toCharArray()) {
        Header candidate = of(line, delimiter, split(text, delimiter), columns);
        if (best == null || candidate.score() > best.score()) {
          best = candidate;
        }
      }
    }
    if (best == null) {
      throw new BadInputException(
          path + ", line 1: the file is empty. It needs a header and rows.");
    }
    return best;
  }

  /** Matches headings that are already split. */
  public static Header of(int line, char delimiter, List<String> headings, List<Column> columns) {
    Header header = new Header(line, delimiter, headings, new LinkedHashMap<>(), new HashMap<>());
    for (Column column : columns) {
      matches(column, headings)
          .limit(2)
          .forEach(
              position ->
                  (header.has(column) ? header.rivals : header.positions).put(column, position));
    }
    return header;
  }

  /** Returns a copy with more columns, each named exactly as its heading is. */
  public Header withHeadings(Collection<Column> columns) {
    Map<Column, Integer> more = new LinkedHashMap<>(positions);
    columns.forEach(column -> more.put(column, headings.indexOf(column.name())));
    return new Header(line, delimiter, headings, more, rivals);
  }

  /**
   * Returns the factor from the unit in a column's heading to ours, and refuses a column that is
   * there twice.
   */
  public double factor(Path path, Column column) {
    String heading = headings.get(Objects.requireNonNull(positions.get(column)));
    Integer rival = rivals.get(column);
    if (rival != null) {
      throw error(
          path,
          "%s and %s could both be the column %s. Remove or rename one."
              .formatted(
                  Numbers.quote(heading), Numbers.quote(headings.get(rival)), column.name()));
    }
    return column.isNumeric()
        ? Located.at(
            path + ", line " + line,
            () -> column.factorOf(heading, column.unitIn(heading).orElseThrow()))
        : 1;
  }

  /** Tells whether a column that was looked for is there. */
  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Refuses a header that lacks one of these columns. */
  public void require(Path path, List<Column> required) {
    List<String> missing =
        required.stream()
            .filter(column -> !positions.containsKey(column))
            .map(Column::name)
            .toList();
    if (!missing.isEmpty()) {
      throw error(
          path,
          "the header has no column %s. It needs %s, but reads %s."
              .formatted(
                  String.join(" or ", missing),
                  required.stream().map(Column::name).collect(Collectors.joining(", ")),
                  Numbers.quote(String.join(String.valueOf(delimiter), headings))));
    }
  }

  /** Returns an error that names the file and this line. */
  public BadInputException error(Path path, String message) {
    return new BadInputException(path + ", line " + line + ": " + message);
  }

  static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != ' ')
        .setIgnoreEmptyLines(false)
        .get();
  }

  /**
   * Strips padding, and with a space for a delimiter drops the empty cells that a run of them
   * makes.
   */
  static List<String> cells(List<String> raw, char delimiter) {
    List<String> cells = new ArrayList<>(raw.size());
    for (String cell : raw) {
      String stripped =
          cell.replace('\u00A0', ' ').replace('\u200B', ' ').replace('\u001A', ' ').strip();
      if (delimiter != ' ' || !stripped.isEmpty()) {
        cells.add(stripped);
      }
    }
    return cells;
  }

  /** A title in prose may hold a column's name by chance, so a real delimiter wins a tie. */
  private int score() {
    return 2 * positions.size()
        + (delimiter != ' ' && headings.size() > 1 ? 1 : 0)
        - (delimiter == ' ' && headings.size() > 2 * positions.size() ? 100 : 0);
  }

  private static IntStream matches(Column column, List<String> headings) {
    return IntStream.range(0, headings.size())
        .filter(
            i ->
                headings.get(i).length() < 100
                    && startsLikeAName(headings.get(i))
                    && column.unitIn(headings.get(i)).isPresent());
  }

  private static boolean startsLikeAName(String heading) {
    return !heading.isEmpty() && !Character.isDigit(heading.charAt(0)) && heading.charAt(0) != '-';
  }

  private static List<String> split(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line.replaceFirst("^#\\s*", ""), format(delimiter))) {
      return parser.stream()
          .findFirst()
          .map(record -> cells(record.toList(), delimiter))
          .orElse(List.of());
    } catch (IOException | UncheckedIOException notThisDelimiter) {
      return List.of();
    }
  }
}
