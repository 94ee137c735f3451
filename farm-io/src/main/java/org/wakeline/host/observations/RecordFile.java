package org.wakeline.host.observations;

import static org.wakeline.host.observations.RecordColumns.DIRECTION;
import static org.wakeline.host.observations.RecordColumns.POWER;
import static org.wakeline.host.observations.RecordColumns.SPEED;
import static org.wakeline.host.observations.RecordColumns.TURBINE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.records.TurbineRecords;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Limits;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TurbineIds;

/**
 * Reads ten-minute records of turbines. A long table has a row for each time and turbine. A wide
 * one has a row for each time, and headings such as {@code T01_power} or {@code ws T01}.
 */
public final class RecordFile {
  private static final int MAX_ROWS = 20_000_000;

  /** Times are rounded to this many seconds, since the clocks of turbines differ a little. */
  private static final double TIME_GRAIN = 60;

  /** Records that fill less of the grid of times and turbines do not share their times. */
  private static final double LEAST_FILL = 0.2;

  private static final int SAMPLED_RECORDS = 20_000;

  private final Path path;
  private final Farm farm;
  private final TurbineIds ids;
  private final List<Notice> notices = new ArrayList<>();
  private final TurbineRecords records;

  /** One value for each row, in our unit. */
  private record Series(
      IntUnaryOperator turbine,
      IntToDoubleFunction power,
      IntToDoubleFunction speed,
      IntToDoubleFunction direction) {}

  private RecordFile(Path path, Farm farm) {
    this.path = path;
    this.farm = farm;
    ids = new TurbineIds(farm);
    TextFile file = TextFile.of(path, Limits.RECORD_FILE_BYTES);
    Header header = Header.find(file, List.of(WindColumns.TIME, TURBINE, POWER, SPEED, DIRECTION));
    List<Column> columns = new ArrayList<>(timeColumns(header));
    Map<Column, RecordColumns.OfTurbine> wide =
        header.has(TURBINE) ? Map.of() : wideColumns(header);
    if (wide.isEmpty()) {
      columns.addAll(List.of(TURBINE, POWER, SPEED, DIRECTION));
    } else if (header.has(DIRECTION)) {
      columns.add(DIRECTION);
    }
    Header chosen = Header.of(header.line(), header.delimiter(), header.headings(), columns);
    requireColumns(chosen, columns);
    Table table = Table.read(file, chosen.withHeadings(wide.keySet()), MAX_ROWS);
    notices.addAll(table.notices());
    records = fill(table, wide.isEmpty() ? List.of(longSeries(table)) : wideSeries(table, wide));
  }

  /** Reads the records of a farm, whose turbines' ids they must use. */
  public static RecordFile read(Path path, Farm farm) {
    return new RecordFile(path, farm);
  }

  /** Returns the records. */
  public TurbineRecords records() {
    return records;
  }

  /** Returns what was assumed or left unused. */
  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  private static List<Column> timeColumns(Header header) {
    List<Column> apart = List.of(WindColumns.DATE, WindColumns.CLOCK);
    return Header.of(header.line(), header.delimiter(), header.headings(), apart).positions().size()
            == 2
        ? apart
        : List.of(WindColumns.TIME);
  }

  private void requireColumns(Header header, List<Column> columns) {
    try {
      header.require(path, columns);
    } catch (BadInputException e) {
      throw header.has(TURBINE) || !columns.contains(TURBINE)
          ? e
          : new BadInputException(
              e.getMessage()
                  + " A wide table has headings with the farm's ids, such as "
                  + Numbers.quote(farm.turbine(0).id() + "_power")
                  + ".",
              e);
    }
  }

  private Map<Column, RecordColumns.OfTurbine> wideColumns(Header header) {
    Map<Column, RecordColumns.OfTurbine> columns = new LinkedHashMap<>();
    Map<List<Object>, String> seen = new HashMap<>();
    for (String heading : header.headings()) {
      Located.at(path + ", line " + header.line(), () -> RecordColumns.inWide(heading, ids))
          .ifPresent(
              found -> {
                String twin = seen.put(List.of(found.turbine(), found.quantity()), heading);
                if (twin != null) {
                  throw header.error(
                      path,
                      "%s and %s are the same turbine's %s. Remove one."
                          .formatted(
                              Numbers.quote(twin),
                              Numbers.quote(heading),
                              found.quantity().name()));
                }
                columns.put(
                    new Column(found.quantity().kind(), List.of(heading), found.quantity().units()),
                    found);
              });
    }
    return columns;
  }

  private Series longSeries(Table table) {
    List<String> names = table.texts(TURBINE);
    Map<String, Integer> places = new HashMap<>();
    return new Series(
        row -> places.computeIfAbsent(names.get(row), id -> table.at(row, () -> ids.placeOf(id))),
        scaled(table.numbers(POWER), 1),
        scaled(table.numbers(SPEED), 1),
        scaled(table.numbers(DIRECTION), 1));
  }

  /** A column {@code direction} without an id serves every turbine that has none of its own. */
  private List<Series> wideSeries(Table table, Map<Column, RecordColumns.OfTurbine> columns) {
    Map<Integer, Map<Column, IntToDoubleFunction>> byTurbine = new TreeMap<>();
    columns.forEach(
        (column, of) ->
            byTurbine
                .computeIfAbsent(of.turbine(), key -> new HashMap<>())
                .put(
                    of.quantity(),
                    scaled(table.numbers(column), table.hasUnitRow() ? 1 : of.factor())));
    if (!table.has(DIRECTION)
        && byTurbine.values().stream().noneMatch(own -> own.containsKey(DIRECTION))) {
      throw table
          .header()
          .error(
              path, "the header has no direction. Add one for the farm, or one for each turbine.");
    }
    IntToDoubleFunction shared =
        table.has(DIRECTION) ? scaled(table.numbers(DIRECTION), 1) : row -> Double.NaN;
    List<Series> series = new ArrayList<>();
    byTurbine.forEach(
        (turbine, own) -> {
          IntToDoubleFunction power = own.get(POWER);
          IntToDoubleFunction speed = own.get(SPEED);
          if (power == null || speed == null) {
            String id = farm.turbine(turbine).id();
            throw table
                .header()
                .error(
                    path,
                    "the turbine %s needs both a power and a speed. Add %s."
                        .formatted(
                            Numbers.quote(id),
                            Numbers.quote(id + (power == null ? "_power" : "_speed"))));
          }
          series.add(new Series(row -> turbine, power, speed, own.getOrDefault(DIRECTION, shared)));
        });
    return series;
  }

  private TurbineRecords fill(Table table, List<Series> series) {
    int[] steps = stepOfEachRow(table);
    int count = Arrays.stream(steps).max().orElseThrow() + 1;
    long turbines =
        series.stream()
            .mapToLong(
                each ->
                    IntStream.range(0, steps.length)
                        .map(each.turbine())
                        .collect(BitSet::new, BitSet::set, BitSet::or)
                        .cardinality())
            .sum();
    if ((double) steps.length * series.size() < LEAST_FILL * count * turbines) {
      throw new BadInputException(
          "%s: the %s records of %s turbines lie at %s different times, so few are simultaneous. Give all turbines the same ten-minute steps."
              .formatted(path, steps.length, turbines, count));
    }
    double toWatts = powerFactor(series, steps.length);
    TurbineRecords filled = new TurbineRecords(farm, count);
    for (Series each : series) {
      for (int row = 0; row < steps.length; row++) {
        filled.add(
            steps[row],
            each.turbine().applyAsInt(row),
            toWatts * each.power().applyAsDouble(row),
            each.speed().applyAsDouble(row),
            each.direction().applyAsDouble(row));
      }
    }
    return filled;
  }

  /** Numbers the times in the order in which they first come. */
  private static int[] stepOfEachRow(Table table) {
    boolean apart = table.has(WindColumns.CLOCK);
    Column dates = apart ? WindColumns.DATE : WindColumns.TIME;
    double[] times = table.numbers(dates);
    double grain = table.holdsDates(dates) ? TIME_GRAIN : 0;
    Map<Double, Integer> numbers = new HashMap<>();
    int[] steps = new int[times.length];
    for (int row = 0; row < steps.length; row++) {
      double time = times[row] + (apart ? table.numbers(WindColumns.CLOCK)[row] : 0);
      if (Double.isNaN(time)) {
        throw table.error(row, "time must be a time of day, such as 13:00.");
      }
      steps[row] =
          numbers.computeIfAbsent(
              grain > 0 ? Math.rint(time / grain) : time, key -> numbers.size());
    }
    return steps;
  }

  /**
   * Records seldom name their unit, so it is told from the power curve. Other units are a factor of
   * 6 or more away.
   */
  private double powerFactor(List<Series> series, int rows) {
    int stride = (int) (1 + (long) rows * series.size() / SAMPLED_RECORDS);
    double[] ratios =
        series.stream()
            .flatMapToDouble(
                each ->
                    IntStream.iterate(0, row -> row < rows, row -> row + stride)
                        .mapToDouble(
                            row ->
                                farm.turbine(each.turbine().applyAsInt(row))
                                        .type()
                                        .watts(each.speed().applyAsDouble(row))
                                    / each.power().applyAsDouble(row)))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    if (ratios.length == 0) {
      return 1;
    }
    double ratio = ratios[ratios.length / 2];
    for (Map.Entry<String, Double> unit : Map.of("W", 1.0, "kW", 1e3, "MW", 1e6).entrySet()) {
      if (ratio > unit.getValue() / 2 && ratio < unit.getValue() * 2) {
        if (unit.getValue() > 1) {
          notices.add(
              new Notice(
                  "power unit",
                  "%s: the power is read as %s, which fits the power curve. To be sure, name the unit in the heading, as in 'power (%2$s)'."
                      .formatted(path, unit.getKey())));
        }
        return unit.getValue();
      }
    }
    throw new BadInputException(
        "%s: the power curve gives %s times the recorded power at the recorded speeds. Give the power in W, kW or MW and the speed in m/s, and check the system's turbine."
            .formatted(path, Numbers.show(ratio, 3)));
  }

  private static IntToDoubleFunction scaled(double[] values, double factor) {
    return row -> factor * values[row];
  }
}
