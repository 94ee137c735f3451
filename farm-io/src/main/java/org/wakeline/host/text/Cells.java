package org.wakeline.host.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/** Collects the cells of one column, and turns them into numbers once the whole file is known. */
final class Cells {

  private static final Pattern COMPACT_DATE = Pattern.compile("(19|20)\\d{6}");
  private static final Pattern COMPACT_CLOCK = Pattern.compile("\\d{4}");

  private final Column column;
  private final int position;
  private final DecimalMarks marks;
  private final Doubles numbers;

  /** The same with the month first, once a row differs by that. */
  private @Nullable Doubles monthFirst;

  private final List<String> texts = new ArrayList<>();

  /** A long table repeats a few names, which are held once. */
  private final Map<String, String> distinctTexts = new HashMap<>();

  private final BitSet doubtfulCommas = new BitSet();
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet percentages = new BitSet();
  private final BitSet gapWords = new BitSet();
  private double factor;
  private boolean dates;
  private String first = "";

  // Rows in a run often share their time, which is slow to parse.
  private @Nullable String lastTime;
  private double lastByDay;
  private double lastByMonth;

  Cells(Column column, int position, double factor, DecimalMarks marks, int capacity) {
    this.column = column;
    this.position = position;
    this.factor = factor;
    this.marks = marks;
    this.numbers = new Doubles(column.kind() == Column.Kind.TEXT ? 0 : capacity);
  }

  String cellIn(List<String> row) {
    return position < row.size() ? row.get(position) : "";
  }

  /** Tells whether a cell below the header could be this column's unit. */
  boolean isUnit(String cell) {
    return !column.isNumeric() || column.factor(cell).isPresent();
  }

  void useUnit(String cell) {
    factor = Column.key(cell).isEmpty() ? factor : column.factor(cell).orElse(factor);
  }

  /** Takes a cell, and tells whether it is of the right kind. */
  boolean add(String cell) {
    first = first.isEmpty() ? cell : first;
    return switch (column.kind()) {
      case TEXT -> texts.add(distinctTexts.computeIfAbsent(cell, Function.identity()));
      case TIME -> addTime(cell);
      case DATE -> addTime(COMPACT_DATE.matcher(cell).matches() ? cell + " 0000" : cell);
      case CLOCK -> addAny(secondsOfDay(cell));
      case NUMBER_OR_ANY -> addAny(Numbers.parse(cell));
      case NUMBER, NUMBER_OR_GAP -> addNumber(cell);
      case NUMBER_OR_INFINITY ->
          Node.INFINITY.matcher(cell).matches()
              ? addAny(Double.POSITIVE_INFINITY)
              : addNumber(cell);
    };
  }

  /** Says what is wrong with a cell that was not taken. */
  String complaintAbout(String cell) {
    return "%s is %s, but must be %s."
        .formatted(
            column.name(),
            cell.isEmpty() ? "empty" : Numbers.quote(cell),
            column.isTime() ? "a time such as 2024-01-31 13:00" : "a number");
  }

  /** Returns the rows in which a word such as n/a stands for a gap. */
  BitSet gapWords() {
    return gapWords;
  }

  /** Returns the first cell. */
  String first() {
    return first;
  }

  boolean holdsDates() {
    return dates;
  }

  List<String> texts() {
    return texts;
  }

  /** Returns the numbers in our unit. The function gives the error for a row and a reason. */
  double[] numbers(
      char delimiter,
      BiFunction<Integer, String, BadInputException> error,
      Consumer<String> notice) {
    double[] values = numbers.finish();
    if (column.isTime()) {
      return times(values, monthFirst == null ? values : monthFirst.finish(), error, notice);
    }
    settle(values, doubtfulCommas, ',', delimiter, error);
    settle(values, doubtfulPoints, '.', delimiter, error);
    // Dividing keeps 7.7 % the same bits as 0.077 more often than a factor would.
    Arrays.setAll(
        values,
        row -> percentages.get(row) || factor == 0.01 ? values[row] / 100 : values[row] * factor);
    return values;
  }

  private boolean addNumber(String cell) {
    boolean percent = cell.endsWith("%") && column.units().containsKey("%");
    double value = marks.parse(percent ? cell.substring(0, cell.length() - 1).strip() : cell);
    if (Double.isNaN(value) && column.units().equals(Column.DEGREES)) {
      value = Compass.degrees(cell) / factor;
    }
    if (percent) {
      percentages.set(numbers.size());
    }
    if (Double.isNaN(value) && !cell.isEmpty()) {
      gapWords.set(numbers.size());
    }
    if (marks.doubt() != 0) {
      (marks.doubt() == ',' ? doubtfulCommas : doubtfulPoints).set(numbers.size());
    }
    numbers.add(value);
    return !Double.isNaN(value) || (column.kind() != Column.Kind.NUMBER && Numbers.isGap(cell));
  }

  boolean pointsMayGroup() {
    return !doubtfulPoints.isEmpty() && !marks.showsDecimalPoint();
  }

  private static double secondsOfDay(String cell) {
    boolean compact = COMPACT_CLOCK.matcher(cell).matches();
    String clock = compact ? cell.substring(0, 2) + ":" + cell.substring(2) : cell;
    return clock.contains(":") ? Timestamps.parse("1970-01-01 " + clock, false) : Double.NaN;
  }

  private boolean addAny(double value) {
    numbers.add(value);
    return true;
  }

  private boolean addTime(String cell) {
    if (!cell.equals(lastTime)) {
      lastTime = cell;
      lastByDay = Timestamps.parse(cell, false);
      boolean yearFirst = cell.length() > 4 && cell.chars().limit(4).allMatch(Character::isDigit);
      lastByMonth = yearFirst ? lastByDay : Timestamps.parse(cell, true);
      dates = dates || lastByDay != Numbers.parse(cell.replace(',', '.'));
    }
    if (monthFirst == null && Double.compare(lastByDay, lastByMonth) != 0) {
      monthFirst = numbers.copy();
    }
    numbers.add(lastByDay);
    if (monthFirst != null) {
      monthFirst.add(lastByMonth);
    }
    return !Double.isNaN(lastByDay) || !Double.isNaN(lastByMonth);
  }

  private void settle(
      double[] values,
      BitSet doubtful,
      char mark,
      char delimiter,
      BiFunction<Integer, String, BadInputException> error) {
    int first = doubtful.nextSetBit(0);
    if (first >= 0
        && marks
            .groupsThousands(mark, delimiter)
            .orElseThrow(
                () ->
                    error.apply(
                        first,
                        "in %s, the mark in %s could be a decimal or group thousands. Save the file with decimal points and no grouping."
                            .formatted(
                                column.name(),
                                Numbers.fixed(values[first], 3).replace('.', mark))))) {
      doubtful.stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
    }
  }

  private static double[] times(
      double[] byDay,
      double[] byMonth,
      BiFunction<Integer, String, BadInputException> error,
      Consumer<String> notice) {
    OptionalInt notByDay =
        IntStream.range(0, byDay.length).filter(row -> Double.isNaN(byDay[row])).findFirst();
    OptionalInt notByMonth =
        IntStream.range(0, byDay.length).filter(row -> Double.isNaN(byMonth[row])).findFirst();
    if (notByDay.isPresent() && notByMonth.isPresent()) {
      throw error.apply(
          Math.max(notByDay.getAsInt(), notByMonth.getAsInt()),
          "some dates have the day first and some the month. Write them as 2024-01-31.");
    }
    if (notByDay.isPresent() || notByMonth.isPresent() || Arrays.equals(byDay, byMonth)) {
      return notByDay.isPresent() ? byMonth : byDay;
    }
    boolean dayFirst = span(byDay) <= span(byMonth);
    notice.accept(
        "the dates could have the day or the month first, and are read with the %s first. Write 2024-01-31 to be sure."
            .formatted(dayFirst ? "day" : "month"));
    return dayFirst ? byDay : byMonth;
  }

  private static double span(double[] times) {
    return Arrays.stream(times).max().orElse(0) - Arrays.stream(times).min().orElse(0);
  }
}
