package org.wakeline.host.files;

import static org.wakeline.host.series.WindColumns.CLOCK;
import static org.wakeline.host.series.WindColumns.COUNT;
import static org.wakeline.host.series.WindColumns.DATE;
import static org.wakeline.host.series.WindColumns.DENSITY;
import static org.wakeline.host.series.WindColumns.DIRECTION;
import static org.wakeline.host.series.WindColumns.FREQUENCY;
import static org.wakeline.host.series.WindColumns.HEIGHT;
import static org.wakeline.host.series.WindColumns.INTENSITY;
import static org.wakeline.host.series.WindColumns.SHEAR;
import static org.wakeline.host.series.WindColumns.SPEED;
import static org.wakeline.host.series.WindColumns.TIME;
import static org.wakeline.host.series.WindColumns.WEIGHT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.HeightLevels;
import org.wakeline.host.series.MeasuredSeries;
import org.wakeline.host.series.TimeParts;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.UnreadColumn;

/** Reads wind from a table: Weibull sectors, a binned rose or a series, as its header shows. */
final class WindTable {

  private static final Column SECTOR =
      Column.number(Column.DEGREES, "sector", "sector_centre", "sector_center");
  private static final Column SCALE = Column.number(Column.SPEED, "weibull_a", "a", "scale");
  private static final Column SHAPE = Column.number(Map.of(), "weibull_k", "k", "shape");

  /** In m. Below a row of units, a speed that equals the direction and is this high is a height. */
  private static final double LOWEST_HEIGHT_ROW = 30;

  private final Path path;
  private final Consumer<Notice> notices;
  private final Table table;
  private final boolean weibull;
  private final Column direction;
  private final Column intensity;
  private final List<Column> timeParts;

  /** The column that says how often each row occurs, if there is one. */
  private final Optional<Column> occurrence;

  private WindTable(TextFile file, Replaced replaced, Consumer<Notice> notices) {
    this.path = file.path();
    this.notices = notices;
    List<Column> known =
        new ArrayList<>(
            List.of(
                SPEED, DIRECTION, SECTOR, FREQUENCY, WEIGHT, COUNT, SCALE, SHAPE, TIME, DATE,
                CLOCK));
    known.addAll(TimeParts.COLUMNS);
    Header header = Header.find(file, known);
    timeParts = TimeParts.in(header);
    weibull =
        header.has(SCALE) || (header.has(FREQUENCY) && (header.has(SHAPE) || !header.has(SPEED)));
    occurrence = WindColumns.occurrence(header);
    boolean binned = weibull || (occurrence.isPresent() && !header.has(TIME));
    direction =
        binned && header.has(SECTOR) && !header.has(DIRECTION)
            ? SECTOR
            : weibull ? DIRECTION.as(Column.Kind.NUMBER) : DIRECTION;
    intensity = weibull ? INTENSITY.as(Column.Kind.NUMBER) : INTENSITY;

    List<Column> optional = new ArrayList<>(List.of(HEIGHT));
    if (!weibull) {
      optional.addAll(header.has(DATE) && header.has(CLOCK) ? List.of(DATE, CLOCK) : List.of(TIME));
      occurrence.ifPresent(optional::add);
      optional.addAll(timeParts);
    }
    if (!replaced.intensity()) {
      optional.add(intensity);
    }
    if (replaced.atmosphere().density().isEmpty()) {
      optional.add(DENSITY);
    }
    if (replaced.atmosphere().shear().isEmpty()) {
      optional.add(SHEAR);
    }
    List<Column> required =
        weibull
            ? List.of(direction, occurrence.orElse(FREQUENCY), SCALE, SHAPE)
            : List.of(SPEED, direction);
    table = Table.read(file, required, optional, WindClimate.MAX_CASES);
    table.notices().forEach(notices);
  }

  static WindInput read(Path path, Replaced replaced, Consumer<Notice> notices) {
    WindTable wind = new WindTable(TextFile.of(path), replaced, notices);
    Optional<HeightLevels> levels = wind.heightLevels();
    List<Double> heights = levels.map(HeightLevels::levels).orElse(List.of());
    Atmosphere atmosphere = wind.atmosphere();
    return new WindInput(
        heights.size() == 1 ? atmosphere.withHeight(heights.get(0)) : atmosphere,
        heights,
        (farm, shear, height) ->
            wind.resource(
                wind.rowsAt(height, levels.filter(found -> heights.size() > 1)), farm, shear));
  }

  private Atmosphere atmosphere() {
    Atmosphere atmosphere = Atmosphere.UNKNOWN;
    if (table.has(DENSITY)) {
      atmosphere =
          atmosphere.withDensity(
              Located.at(
                  path,
                  () ->
                      AirDensity.mean(
                          table.numbers(DENSITY),
                          remark ->
                              notices.accept(
                                  new Notice(remark, path + ": the density " + remark)))));
    }
    if (table.has(SHEAR)) {
      double[] exponents =
          Arrays.stream(table.numbers(SHEAR))
              .filter(value -> !Double.isNaN(value))
              .distinct()
              .limit(2)
              .toArray();
      if (exponents.length != 1) {
        throw table
            .header()
            .error(
                path,
                "the shear must have one value for the whole table. Give one with"
                    + " PlantReader.shear.");
      }
      atmosphere = atmosphere.withShear(table.at(0, () -> new Shear(exponents[0], 1)).exponent());
    }
    return atmosphere;
  }

  private Optional<HeightLevels> heightLevels() {
    if (!hasRowOfHeights() && !table.has(HEIGHT)) {
      return Optional.empty();
    }
    double[] heights =
        hasRowOfHeights() ? new double[] {table.numbers(SPEED)[0]} : table.numbers(HEIGHT);
    SortedSet<Double> distinct = new TreeSet<>();
    for (int row = 0; row < heights.length; row++) {
      double height = heights[row];
      if (distinct.add(height)) {
        table.at(row, () -> new Shear(0, height));
      }
    }
    return Optional.of(new HeightLevels(distinct));
  }

  /** SAM's .srw files give each column's height below its unit. */
  private boolean hasRowOfHeights() {
    if (weibull || !table.hasUnitRow() || table.rows() < 2) {
      return false;
    }
    double speed = table.numbers(SPEED)[0];
    return TurbineFiles.endsIn(path, "srw")
        || (speed == table.numbers(direction)[0] && speed >= LOWEST_HEIGHT_ROW && !table.has(TIME));
  }

  private TableRows rowsAt(OptionalDouble height, Optional<HeightLevels> several) {
    return new TableRows(
        table,
        IntStream.range(hasRowOfHeights() ? 1 : 0, table.rows())
            .filter(
                row ->
                    several.isEmpty()
                        || several.get().levelOf(table.numbers(HEIGHT)[row])
                            == height.getAsDouble())
            .toArray());
  }

  private WindResource resource(TableRows rows, Farm farm, Shear shear) {
    Optional<double[]> times = weibull ? Optional.empty() : times(rows);
    Optional<double[]> weights = occurrence.map(column -> weights(rows, column));
    Optional<double[]> intensities =
        table.has(intensity) ? Optional.of(rows.numbers(intensity)) : Optional.empty();
    boolean timed = table.has(TIME) || table.has(DATE) || !timeParts.isEmpty();
    if (weibull) {
      refuseUnread(false, false);
      return RoseTables.weibull(
          rows,
          rows.numbers(direction),
          shares(weights.orElseThrow()),
          rows.numbers(SCALE),
          rows.numbers(SHAPE),
          intensities,
          path);
    }
    boolean dated =
        times.isPresent()
            && (!timeParts.isEmpty() || table.holdsDates(table.has(DATE) ? DATE : TIME));
    TimeSeries series =
        new TimeSeries(
            new MeasuredSeries.Rows(
                rows.numbers(direction), rows.numbers(SPEED), intensities, times, dated, weights),
            farm,
            shear,
            rows::error);
    refuseUnread(timed, times.isPresent() && !series.sharesTimes());
    WindResource steps = series.resource(occurrence.equals(Optional.of(FREQUENCY)), path, notices);
    if (timed || weights.isEmpty()) {
      return steps;
    }
    if (direction.equals(SECTOR)) {
      RoseTables.requireDegrees(rows, rows.numbers(direction));
    }
    return steps.with(RoseTables.binned(steps.climate()));
  }

  private Optional<double[]> times(TableRows rows) {
    if (timeParts.isEmpty() && !table.has(DATE)) {
      return table.has(TIME) ? Optional.of(rows.numbers(TIME)) : Optional.empty();
    }
    List<double[]> parts =
        (timeParts.isEmpty() ? List.of(DATE, CLOCK) : timeParts)
            .stream().map(rows::numbers).toList();
    double[] times = new double[parts.get(0).length];
    double[] ofRow = new double[parts.size()];
    for (int i = 0; i < times.length; i++) {
      int row = i;
      Arrays.setAll(ofRow, part -> parts.get(part)[row]);
      times[row] = timeParts.isEmpty() ? ofRow[0] + ofRow[1] : TimeParts.seconds(ofRow);
    }
    if ((timeParts.isEmpty() && !table.holdsDates(DATE))
        || Arrays.stream(times).anyMatch(Double::isNaN)) {
      notices.accept(
          new Notice(
              "clock",
              path
                  + ": the date and the time do not read as 2024-01-31 and 13:00, so the steps"
                  + " count equally."));
      return Optional.empty();
    }
    return Optional.of(times);
  }

  private static double[] weights(TableRows rows, Column column) {
    double[] weights = rows.numbers(column);
    for (int i = 0; i < weights.length; i++) {
      if (column.equals(FREQUENCY) && weights[i] > 1) {
        throw rows.error(
            i,
            "the frequency is "
                + Numbers.show(weights[i])
                + ", but must be a fraction. For per cent, write the header as 'frequency (%)'; for"
                + " counts or hours, as 'weight'.");
      }
    }
    return weights;
  }

  private double[] shares(double[] weights) {
    double total = occurrence.equals(Optional.of(FREQUENCY)) ? 1 : Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> total > 0 ? weight / total : weight).toArray();
  }

  private void refuseUnread(boolean timed, boolean oneRowATime) {
    for (UnreadColumn column : table.unread()) {

      Optional<String> objection =
          WindColumns.objectionTo(column, occurrence.isPresent(), timed, oneRowATime);
      if (objection.isPresent()) {
        throw table.header().error(path, objection.get());
      }
    }
  }
}
