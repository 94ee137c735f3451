package org.wakeline.host.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Remedy;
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
 * @param describingRows how many rows below it hold units and the like, if its reader has looked
 * @param ignored the positions of the columns that the user has declared to change nothing
 */
public record Header(
    int line,
    char delimiter,
    List<String> headings,
    Map<Column, Integer> positions,
    Map<Column, Integer> rivals,
    int describingRows,
    Set<Integer> ignored) {

  /** After this many lines of values, no header is expected. */
  private static final int MOST_LINES_OF_VALUES = 200;

  /**
   * The first row of values may lie this far below, after rows of units, statistics and heights.
   */
  public static final int ROWS_LOOKED_AT = 5;

  /** Finds the first line that names the most of these columns, below any preamble. */
  public static Header find(TextFile file, List<Column> columns) {
    return find(file.path(), new TopLines(file), columns, headings -> 0);
  }

  /**
   * Finds the line that names the most columns, where a function counts further ones that it knows
   * among some headings.
   */
  public static Header find(
      Path path, TopLines top, List<Column> columns, ToIntFunction<List<String>> known) {
    Header best = null;
    int bestScore = Integer.MIN_VALUE;
    int linesOfValues = 0;
    for (int line = 1; line <= top.count() && linesOfValues < MOST_LINES_OF_VALUES; line++) {
      linesOfValues = top.holdsValues(line) ? linesOfValues + 1 : 0;
      for (char delimiter :
          linesOfValues > 0 && best != null ? new char[0] : TopLines.DELIMITERS.toCharArray()) {
        Header candidate = of(line, delimiter, top.cells(line, delimiter), columns);
        int named = candidate.positions.size() + known.applyAsInt(candidate.headings);
        if (!candidate.headings.isEmpty() && candidate.score(named, true) > bestScore) {
          int score = candidate.score(named, candidate.headsValues(top));
          best = score > bestScore ? candidate : best;
          bestScore = Math.max(score, bestScore);
        }
      }
    }
    if (best == null) {
      throw new BadInputException(
          path + ", line 1: the file is empty. It needs a header and rows.");
    }
    return best;
  }

  /**
   * Finds a header in which the user may have named some columns, which are given by their keys.
   */
  public static Header find(
      TextFile file, List<Column> columns, Map<String, Column> keys, ColumnChoices choices) {
    return find(file.path(), new TopLines(file), columns, choices::countIn)
        .withChoices(file.path(), keys, choices);
  }

  /** Matches headings that are already split. */
  public static Header of(int line, char delimiter, List<String> headings, List<Column> columns) {
    Header header =
        new Header(line, delimiter, headings, new LinkedHashMap<>(), new HashMap<>(), 0, Set.of());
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
    return new Header(line, delimiter, headings, more, rivals, describingRows, ignored);
  }

  /** Returns a copy in which a column stands at a position, whatever the heading there. */
  public Header with(Column column, int position) {
    Map<Column, Integer> more = new LinkedHashMap<>(positions);
    Map<Column, Integer> fewer = new HashMap<>(rivals);
    more.put(column, position);
    fewer.remove(column);
    return new Header(line, delimiter, headings, more, fewer, describingRows, ignored);
  }

  /**
   * Returns a copy in which each of these columns that is there twice has the heading that is
   * nearest to its usual name. It is for columns of which either would serve.
   */
  public Header settling(Column... columns) {
    Header header = this;
    for (Column column : columns) {
      for (String name : header.rivals.containsKey(column) ? column.names() : List.<String>of()) {
        Optional<Integer> best =
            matches(new Column(column.kind(), List.of(name), column.units()), headings)
                .boxed()
                .filter(position -> !ignored.contains(position))
                .min(Comparator.comparingInt(position -> headings.get(position).length()));
        if (best.isPresent()) {
          header = header.with(column, best.get());
          break;
        }
      }
    }
    return header;
  }

  /** Returns a copy without the columns at some positions, in whose place a rival may step. */
  public Header without(Set<Integer> dropped) {
    Set<Integer> all = new HashSet<>(ignored);
    all.addAll(dropped);
    Header header =
        new Header(
            line,
            delimiter,
            headings,
            new LinkedHashMap<>(positions),
            new HashMap<>(rivals),
            describingRows,
            all);
    header.rivals.values().removeAll(dropped);
    header.positions.values().removeAll(dropped);
    header.rivals.keySet().stream()
        .filter(column -> !header.has(column))
        .toList()
        .forEach(
            column ->
                header.positions.put(column, Objects.requireNonNull(header.rivals.remove(column))));
    return header;
  }

  /**
   * Returns a copy with only these of its columns, and with some rows below it that describe them.
   */
  public Header only(Collection<Column> columns, int rowsBelow) {
    Map<Column, Integer> kept = new LinkedHashMap<>(positions);
    kept.keySet().retainAll(columns);
    return new Header(line, delimiter, headings, kept, rivals, rowsBelow, ignored);
  }

  /**
   * Returns a copy with the columns that the user has named by these keys, and without those to be
   * ignored.
   */
  public Header withChoices(Path path, Map<String, Column> keys, ColumnChoices choices) {
    Header header = without(choices.ignored(headings));
    for (Map.Entry<String, Column> key : new TreeMap<>(keys).entrySet()) {
      choices
          .positionsOf(key.getKey(), headings, message -> error(path, message))
          .forEach(
              position -> {
                header.positions.values().removeIf(position::equals);
                header.positions.put(key.getValue(), position);
                header.rivals.remove(key.getValue());
              });
    }
    return header;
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
            () ->
                column.factorOf(
                    heading,
                    column
                        .unitIn(heading)
                        .filter(unit -> column.factor(unit).isPresent())
                        .orElseGet(() -> Heading.of(heading).unit(column))))
        : 1;
  }

  /** Tells whether a column that was looked for is there. */
  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Refuses a header that lacks one of these columns. */
  public void require(Path path, List<Column> required) {
    require(path, required, error -> error);
  }

  /** Refuses a header that lacks any of these columns, and ends the error with a remedy. */
  public void require(Path path, List<Column> required, Remedy remedy) {
    require(path, required, error -> error.advising("%s", remedy));
  }

  private void require(Path path, List<Column> required, UnaryOperator<BadInputException> end) {
    List<String> missing =
        required.stream()
            .filter(column -> !positions.containsKey(column))
            .map(Column::name)
            .toList();
    if (!missing.isEmpty()) {
      throw end.apply(
          error(
              path,
              "the header has no column %s. It needs %s, but reads %s."
                  .formatted(
                      String.join(" or ", missing),
                      required.stream().map(Column::name).collect(Collectors.joining(", ")),
                      Numbers.quote(String.join(String.valueOf(delimiter), headings)))));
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
        cells.add(Csv.unguarded(stripped));
      }
    }
    return cells;
  }

  /**
   * A title in prose may hold a column's name by chance, so rows of values below, and then a real
   * delimiter, win a tie.
   */
  private int score(int named, boolean headsValues) {
    boolean prose =
        delimiter == ' '
            && !headsValues
            && (headings.size() > 2 * named
                || headings.stream().anyMatch(heading -> heading.matches(".*[,;\t|].*")));
    // One name above no values is a line of the preamble, as in "Description, Anemometer".
    return (named > 1 || headsValues ? 4 * named : named)
        + (headsValues ? 2 : 0)
        + (delimiter != ' ' && headings.size() > 1 ? 1 : 0)
        - (prose ? 100 : 0);
  }

  private boolean headsValues(TopLines top) {
    return headings.size() > 1
        && top.below(line, delimiter, delimiter == ' ' ? 2 : ROWS_LOOKED_AT).stream()
            .anyMatch(
                row ->
                    row.size() == headings.size()
                        && 2 * row.stream().filter(TopLines::isValue).count() > row.size());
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
}
