package org.wakeline.host.observations;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Csv;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmObservation.Quantity;
import org.wakeline.host.validation.Sampling;

/** A table of observations in a farm, with the records behind each if they are known. */
final class ObservationTable {
  private static final int MAX_ROWS = 1_000_000;
  private static final Column DIRECTION =
      Column.number(Column.DEGREES, "direction_deg", "direction");
  private static final Column HALF_WIDTH =
      Column.number(Column.DEGREES, "half_width_deg", "half_width");
  private static final Column TURBINES = Column.text("turbines");
  private static final Column REFERENCE = Column.text("reference");
  private static final Column RATIO =
      Column.number(Map.of(), "power_ratio").as(Column.Kind.NUMBER_OR_GAP);
  private static final Column INTENSITY =
      Column.number(Column.FRACTION, "ti_streamwise").as(Column.Kind.NUMBER_OR_GAP);

  private static final Column TURBULENCE =
      Column.number(Column.FRACTION, "ti_over_free_speed").as(Column.Kind.NUMBER_OR_GAP);
  private static final Column CLASS_SPEED = Column.number(Column.SPEED, "speed_ms");
  private static final Column CLASS_AMBIENT = Column.number(Column.FRACTION, "ambient_ti");
  private static final Column RECORDS =
      Column.number(Map.of(), "records").as(Column.Kind.NUMBER_OR_GAP);
  private static final Column HALF_INTERVAL =
      Column.number(Map.of(), "half_interval_90").as(Column.Kind.NUMBER_OR_GAP);
  private static final Column COUNTS = Column.text("records_by_period");
  private static final Column MEANS = Column.text("means_by_period");
  private static final List<Column> PLACE = List.of(DIRECTION, HALF_WIDTH, TURBINES, REFERENCE);
  private static final List<Column> SAMPLING = List.of(RECORDS, HALF_INTERVAL, COUNTS, MEANS);

  private final Table table;
  private final TurbineIds ids;

  /** Many rows name the same turbines, and share one list. */
  private final Map<String, List<Integer>> lists = new HashMap<>();

  private ObservationTable(
      Path file,
      List<Column> required,
      List<Column> optional,
      TurbineIds ids,
      Consumer<Notice> notices) {
    this.ids = ids;
    table =
        Table.read(
            file, required, Stream.concat(optional.stream(), SAMPLING.stream()).toList(), MAX_ROWS);
    table.notices().forEach(notices);
  }

  /** Reads the observations of one case. */
  static List<FarmObservation> read(Path file, TurbineIds ids, Consumer<Notice> notices) {
    ObservationTable reader =
        new ObservationTable(
            file,
            List.of(DIRECTION, HALF_WIDTH, TURBINES),
            List.of(REFERENCE, RATIO, INTENSITY, TURBULENCE),
            ids,
            notices);
    Table table = reader.table;
    if (!table.has(RATIO) && !table.has(INTENSITY) && !table.has(TURBULENCE)) {
      throw table
          .header()
          .error(
              file, "the header has no column of observations. Add power_ratio or ti_streamwise.");
    }
    if (table.has(RATIO)) {
      table.header().require(file, List.of(DIRECTION, HALF_WIDTH, TURBINES, REFERENCE, RATIO));
    }
    return IntStream.range(0, table.rows())
        .boxed()
        .flatMap(row -> reader.ofRow(row).stream())
        .toList();
  }

  /**
   * Reads the turbulence of a case, whose rows each name their class of speed and ambient
   * intensity.
   */
  static List<FarmCase> readClasses(Path file, FarmCase whole, Consumer<Notice> notices) {
    ObservationTable reader =
        new ObservationTable(
            file,
            List.of(
                CLASS_SPEED, CLASS_AMBIENT, DIRECTION, HALF_WIDTH, TURBINES, REFERENCE, TURBULENCE),
            List.of(),
            new TurbineIds(whole.farm()),
            notices);
    Table table = reader.table;
    double[] speeds = table.numbers(CLASS_SPEED);
    double[] ambients = table.numbers(CLASS_AMBIENT);
    return IntStream.range(0, table.rows())
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> List.of(speeds[row], ambients[row]),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            rows -> {
              int first = rows.get(0);
              List<FarmObservation> observed =
                  rows.stream().flatMap(row -> reader.ofRow(row).stream()).toList();
              return table.at(first, () -> whole.inClass(speeds[first], ambients[first], observed));
            })
        .toList();
  }

  /**
   * Writes the observations of some cases of one farm. As classes, each row names its case's wind.
   */
  static void write(List<FarmCase> cases, boolean asClasses, Writer out) throws IOException {
    List<FarmObservation> all =
        cases.stream().flatMap(each -> each.observations().stream()).toList();
    List<Quantity> quantities =
        all.stream().map(FarmObservation::quantity).distinct().sorted().toList();
    boolean sampled = all.stream().anyMatch(each -> each.sampling().isPresent());
    Csv csv =
        new Csv(
            out,
            Stream.of(
                    asClasses ? List.of(CLASS_SPEED, CLASS_AMBIENT) : List.<Column>of(),
                    PLACE,
                    quantities.stream().map(ObservationTable::columnOf).toList(),
                    sampled ? SAMPLING : List.<Column>of())
                .flatMap(List::stream)
                .map(Column::name)
                .toList());
    TurbineIds ids = new TurbineIds(cases.get(0).farm());
    Map<List<Integer>, String> texts = new HashMap<>();
    for (FarmCase farmCase : cases) {
      for (FarmObservation each : farmCase.observations()) {
        List<Object> cells =
            new ArrayList<>(
                asClasses
                    ? List.of(farmCase.inflow().speed(), farmCase.inflow().streamwiseIntensity())
                    : List.of());
        cells.addAll(
            List.of(
                each.bin().centre(),
                each.bin().halfWidth(),
                texts.computeIfAbsent(each.turbines(), ids::textOf),
                texts.computeIfAbsent(each.reference(), ids::textOf)));
        quantities.forEach(
            quantity -> cells.add(quantity == each.quantity() ? Numbers.show(each.value()) : ""));
        each.sampling()
            .ifPresent(
                sampling ->
                    cells.addAll(
                        List.of(
                            sampling.records(),
                            sampling.halfWidth90().isPresent()
                                ? Numbers.show(sampling.halfWidth90().getAsDouble(), 3)
                                : "",
                            textOf(sampling.counts()),
                            textOf(sampling.means()))));
        csv.row(cells.toArray());
      }
    }
  }

  /** Writes numbers for one cell, to five decimals and with spaces between. */
  private static String textOf(List<? extends Number> numbers) {
    return numbers.stream()
        .map(number -> Numbers.exact(Math.rint(1e5 * number.doubleValue()) / 1e5))
        .collect(Collectors.joining(" "));
  }

  /** Reads the numbers in a row's cell of text. */
  private List<Double> numbersIn(Column column, int row) {
    String cell = table.has(column) ? table.texts(column).get(row) : "";
    List<Double> numbers =
        cell.isEmpty() ? List.of() : Arrays.stream(cell.split(" +")).map(Numbers::parse).toList();
    if (numbers.contains(Double.NaN)) {
      throw new BadInputException(
          "%s is %s, but must be numbers with spaces between."
              .formatted(column.name(), Numbers.quote(cell)));
    }
    return numbers;
  }

  private List<FarmObservation> ofRow(int row) {
    return table.at(
        row,
        () -> {
          DirectionBin bin =
              new DirectionBin(table.numbers(DIRECTION)[row], table.numbers(HALF_WIDTH)[row]);
          List<FarmObservation> observed = new ArrayList<>();
          for (Quantity quantity : Quantity.values()) {
            double value = number(columnOf(quantity), row);
            if (!Double.isNaN(value)) {
              // In a row with a ratio and an intensity, the reference is the power's.
              boolean withReference = observed.isEmpty() || quantity != Quantity.INTENSITY;
              observed.add(
                  new FarmObservation(
                      quantity,
                      bin,
                      places(TURBINES, row),
                      withReference ? places(REFERENCE, row) : List.of(),
                      value,
                      sampling(row, value)));
            }
          }
          if (observed.isEmpty()) {
            throw new BadInputException("the row has no observation. Give one, or remove the row.");
          }
          return observed;
        });
  }

  /** A count without periods weighs the row, but gives no interval of a score. */
  private Optional<Sampling> sampling(int row, double value) {
    List<Integer> counts = numbersIn(COUNTS, row).stream().map(Double::intValue).toList();
    double records = number(RECORDS, row);
    if (counts.isEmpty() && Double.isNaN(records)) {
      return Optional.empty();
    }
    OptionalDouble halfWidth =
        DoubleStream.of(number(HALF_INTERVAL, row)).filter(Double::isFinite).findFirst();
    Sampling sampling =
        counts.isEmpty()
            ? new Sampling(List.of((int) records), List.of(value), halfWidth)
            : new Sampling(counts, numbersIn(MEANS, row), halfWidth);
    if (Math.abs(sampling.records() - records) > 0) {
      throw new BadInputException(
          "records is %s, but must be a whole number, and the sum of any records_by_period."
              .formatted(Numbers.show(records)));
    }
    return Optional.of(sampling);
  }

  private List<Integer> places(Column column, int row) {
    return lists.computeIfAbsent(
        table.has(column) ? table.texts(column).get(row) : "", ids::placesOf);
  }

  private double number(Column column, int row) {
    return table.has(column) ? table.numbers(column)[row] : Double.NaN;
  }

  private static Column columnOf(Quantity quantity) {
    return switch (quantity) {
      case POWER -> RATIO;
      case INTENSITY -> INTENSITY;
      case TURBULENCE -> TURBULENCE;
    };
  }
}
