package org.wakeline.host.observations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.observations.RecordHeader.Field;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TurbineIds;

/** The rows of one file that belong to one turbine, or in a long table each to its own. */
final class RecordRows {
  /** In degrees. A direction that nearly always lies this near 0, on both sides, is a vane's. */
  private static final double VANE_RANGE = 45;

  private static final Pattern UNSET =
      Pattern.compile("(?i)|-|0*[.,]?0*|00:00(:00)?|no?|false|off|ok|normal");

  /** In seconds since 1970, or plain numbers. */
  final double[] times;

  final IntUnaryOperator turbine;

  // By row, in our units, with NaN for a gap. The power's unit may still be unknown.
  final IntToDoubleFunction power;
  final IntToDoubleFunction speed;
  final IntToDoubleFunction deviation;
  final IntToDoubleFunction direction;

  final BitSet stopped;
  final BitSet curtailed;

  /** The cells of each column of status. */
  final List<List<String>> statuses;

  private RecordRows(
      Table table, double[] times, IntUnaryOperator turbine, Map<RecordRole, List<Field>> fields) {
    this.times = times;
    this.turbine = turbine;
    Function<RecordRole, List<Field>> of = role -> fields.getOrDefault(role, List.of());
    power = numbers(table, of.apply(RecordRole.POWER));
    speed = numbers(table, of.apply(RecordRole.SPEED));
    deviation = numbers(table, of.apply(RecordRole.DEVIATION));
    IntToDoubleFunction ofWind = numbers(table, of.apply(RecordRole.DIRECTION));
    IntToDoubleFunction heading = numbers(table, of.apply(RecordRole.HEADING));
    IntToDoubleFunction vane = numbers(table, of.apply(RecordRole.VANE));
    direction =
        row -> {
          double given = ofWind.applyAsDouble(row);
          double aside = vane.applyAsDouble(row);
          return Double.isNaN(given)
              ? heading.applyAsDouble(row)
                  + (Math.abs(aside) <= 360 ? Math.IEEEremainder(aside, 360) : 0)
              : given;
        };
    if (fields.containsKey(RecordRole.HEADING)) {
      of.apply(RecordRole.DIRECTION).stream()
          .filter(field -> field.match().rank() >= 0)
          .forEach(field -> refuseVane(table, field, ofWind));
    }
    stopped = marks(table, of.apply(RecordRole.SHUTDOWN));
    curtailed = marks(table, of.apply(RecordRole.CURTAILMENT));
    statuses =
        of.apply(RecordRole.STATUS).stream().map(field -> table.texts(field.column())).toList();
  }

  /** Returns those of each turbine of a wide table, or else all as one. */
  static List<RecordRows> of(RecordHeader header, Table table, TurbineIds ids) {
    double[] times =
        header
            .times
            .of(table, new TableRows(table, IntStream.range(0, table.rows()).toArray()))
            .orElseThrow(
                () ->
                    table
                        .header()
                        .error(
                            header.file.path(),
                            "the date and the time must read as 2024-01-31 and 13:00."));
    return header.fields.entrySet().stream()
        .map(
            own ->
                new RecordRows(
                    table,
                    times,
                    own.getKey() == RecordHeader.OF_ROW
                        ? turbines(table, ids)
                        : constant(own.getKey()),
                    own.getValue()))
        .toList();
  }

  int size() {
    return times.length;
  }

  private static IntUnaryOperator constant(int turbine) {
    return row -> turbine;
  }

  private static IntUnaryOperator turbines(Table table, TurbineIds ids) {
    List<String> names = table.texts(RecordHeader.TURBINE);
    Map<String, Integer> known = new HashMap<>();
    int[] places = new int[names.size()];
    Arrays.setAll(
        places,
        row -> known.computeIfAbsent(names.get(row), id -> table.at(row, () -> ids.placeOf(id))));
    return row -> places[row];
  }

  private static IntToDoubleFunction numbers(Table table, List<Field> one) {
    if (one.isEmpty()) {
      return row -> Double.NaN;
    }
    double[] values = table.numbers(one.get(0).column());
    double factor = table.hasUnitRow() ? 1 : one.get(0).factor();
    return row -> factor * values[row];
  }

  /** A cell marks its row unless it is empty, 0 or a word for no. */
  private static BitSet marks(Table table, List<Field> fields) {
    BitSet marked = new BitSet();
    Map<String, Boolean> known = new HashMap<>();
    for (Field field : fields) {
      List<String> cells = table.texts(field.column());
      for (int row = 0; row < cells.size(); row++) {
        if (known.computeIfAbsent(
            cells.get(row),
            cell ->
                !UNSET.matcher(cell).matches()
                    && !Numbers.isGap(cell)
                    && !(Numbers.parse(cell) <= 0))) {
          marked.set(row);
        }
      }
    }
    return marked;
  }

  private void refuseVane(Table table, Field field, IntToDoubleFunction values) {
    double[] given =
        IntStream.range(0, size())
            .mapToDouble(values)
            .filter(Double::isFinite)
            .limit(100_000)
            .toArray();
    if (Arrays.stream(given).filter(value -> Math.abs(value) < VANE_RANGE).count()
            > 0.9 * given.length
        && Arrays.stream(given).filter(value -> value < 0).count() > 0.1 * given.length) {
      throw table
          .error(
              0,
              "%s stays near 0 degrees, so it seems to count from the nacelle."
                  .formatted(Numbers.quote(field.column().name())))
          .advising(
              "If so, give %s; if not, %s.",
              ColumnChoices.advice("vane", field.column().name()),
              ColumnChoices.advice("direction", field.column().name()));
    }
  }
}
