package org.wakeline.host.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.series.HeightLevels;
import org.wakeline.host.series.HeightSpan;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Table;

/**
 * The rows of a table at any height. Where each row has its own height, those of two levels are
 * paired by their time, or their place in a rose.
 */
final class LevelRows {

  /** Gives the value at a share of the way between two. */
  interface Blend {
    Blend LINEAR = (lower, upper, share) -> lower + share * (upper - lower);

    double between(double lower, double upper, double share);
  }

  private final Table table;
  private final Map<Double, int[]> byLevel = new HashMap<>();
  private final NavigableSet<Double> levels = new TreeSet<>();
  private final Function<TableRows, List<Object>> keys;
  private final double baseLevel;

  /** By level, the row that belongs to each row of the base, or -1. */
  private final Map<Double, int[]> paired = new HashMap<>();

  /**
   * Groups the rows.
   *
   * @param several the levels of its column of heights, if it has more than one
   * @param height in m; the level at or below it is the base, whose rows are those of the result
   * @param keys gives what identifies each of some rows within their level
   */
  LevelRows(
      Table table,
      Optional<HeightLevels> several,
      double height,
      Function<TableRows, List<Object>> keys) {
    this.table = table;
    this.keys = keys;
    levels.addAll(several.map(HeightLevels::levels).orElse(List.of(height)));
    for (double level : levels) {
      byLevel.put(
          level,
          IntStream.range(0, table.rows())
              .filter(
                  row ->
                      several.isEmpty()
                          || several.get().levelOf(table.numbers(WindColumns.HEIGHT)[row]) == level)
              .toArray());
    }
    baseLevel = HeightSpan.around(height, levels).lower();
  }

  TableRows base() {
    return new TableRows(table, rowsOf(baseLevel));
  }

  /** Returns a column at a height in m. A row that the other level lacks is a gap. */
  double[] at(double height, Column column, Blend blend) {
    HeightSpan span = HeightSpan.around(height, levels);
    double[] lower = atLevel(span.lower(), column);
    if (span.isOneLevel()) {
      return lower;
    }
    double[] upper = atLevel(span.upper(), column);
    return IntStream.range(0, lower.length)
        .mapToDouble(row -> blend.between(lower[row], upper[row], span.share()))
        .toArray();
  }

  /**
   * Returns each row's value at the level nearest to a height in m that has one, after a mapping.
   */
  double[] nearest(double height, Column column, DoubleUnaryOperator read) {
    double[] values = new double[rowsOf(baseLevel).length];
    Arrays.fill(values, Double.NaN);
    for (double level :
        levels.stream()
            .sorted(Comparator.comparingDouble(each -> Math.abs(each - height)))
            .toList()) {
      double[] there = atLevel(level, column);
      Arrays.setAll(
          values, row -> Double.isNaN(values[row]) ? read.applyAsDouble(there[row]) : values[row]);
    }
    return values;
  }

  /** Refuses a rose whose levels around a height do not have the same rows. */
  void requirePaired(double height) {
    HeightSpan span = HeightSpan.around(height, levels);
    int[] rows = span.isOneLevel() ? rowsOf(baseLevel) : pairedWithBase(span.upper());
    if (rows.length != rowsOf(span.upper()).length
        || Arrays.stream(rows).anyMatch(row -> row < 0)) {
      throw table
          .error(
              rowsOf(span.upper())[0],
              "the rows at %s m are not those at %s m, so nothing can be interpolated."
                  .formatted(Numbers.show(span.upper()), Numbers.show(span.lower())))
          .advising("Pick one height with %s.", Setter.WIND_HEIGHT);
    }
  }

  private double[] atLevel(double level, Column column) {
    double[] all = table.numbers(column);
    return level == baseLevel
        ? base().numbers(column)
        : Arrays.stream(pairedWithBase(level))
            .mapToDouble(row -> row < 0 ? Double.NaN : all[row])
            .toArray();
  }

  private int[] pairedWithBase(double level) {
    return paired.computeIfAbsent(
        level,
        other -> {
          int[] rows = rowsOf(other);
          List<Object> theirs = keys.apply(new TableRows(table, rows));
          List<Object> ours = keys.apply(base());
          if (theirs.equals(ours)) {
            return rows;
          }
          Map<Object, Integer> byKey = new HashMap<>();
          IntStream.range(0, rows.length).forEach(i -> byKey.putIfAbsent(theirs.get(i), rows[i]));
          return ours.stream().mapToInt(key -> byKey.getOrDefault(key, -1)).toArray();
        });
  }

  private int[] rowsOf(double level) {
    return Objects.requireNonNull(byLevel.get(level));
  }
}
