package org.wakeline.host.tables;

import static org.wakeline.host.series.WindColumns.FREQUENCY;
import static org.wakeline.host.series.WindColumns.HEIGHT;
import static org.wakeline.host.series.WindColumns.SHEAR;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.ChannelSeries;
import org.wakeline.host.input.LayerFields;
import org.wakeline.host.input.Replaced;
import org.wakeline.host.input.RoseTables;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.input.TimeKind;
import org.wakeline.host.input.TimeSeries;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.series.Channel;
import org.wakeline.host.series.Channels;
import org.wakeline.host.series.HeightLevels;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;
import org.wakeline.host.text.UnreadColumn;

/** Reads wind from a table: Weibull sectors, a binned rose or a series, as its header shows. */
public final class WindTable {

  private final Table table;
  private final Path path;
  private final WindHeader top;
  private final Replaced replaced;
  private final Consumer<Notice> notices;
  private final TableTimes times;

  /** The column that says how often each row occurs, if there is one. */
  private final Optional<Column> occurrence;

  private Optional<HeightLevels> levels = Optional.empty();
  private Atmosphere atmosphere = Atmosphere.UNKNOWN;
  private boolean shearVaries;

  private WindTable(TextFile file, WindHeader top, Replaced replaced, Consumer<Notice> notices) {
    this.path = file.path();
    this.top = top;
    this.replaced = replaced;
    this.notices = notices;
    top.requireWind();
    times = top.isWeibull() ? new TableTimes(List.of()) : TableTimes.in(top.header);
    occurrence = WindColumns.occurrence(top.header);
    List<Column> columns = new ArrayList<>();
    if (top.isWeibull()) {
      top.header.require(
          path, List.of(occurrence.orElse(FREQUENCY), WindHeader.SCALE, WindHeader.SHAPE));
      columns.addAll(List.of(WindHeader.SCALE, WindHeader.SHAPE));
    }
    columns.addAll(times.columns());
    occurrence.ifPresent(columns::add);
    if (top.header.has(HEIGHT) && top.channels.heights().isEmpty()) {
      columns.add(HEIGHT);
    }
    if (top.header.has(SHEAR) && replaced.atmosphere().shear().isEmpty()) {
      columns.add(SHEAR);
    }
    top.layerColumns()
        .forEach(
            (part, column) -> {
              if (replaced.layer().readsFromFile(part)) {
                columns.add(column);
              }
            });
    table = top.read(file, columns);
  }

  /** Reads a file. */
  public static WindInput read(
      Path path, Replaced replaced, ColumnChoices choices, Consumer<Notice> notices) {
    TextFile file = TextFile.of(path);
    TopLines lines = new TopLines(file);
    WindHeader header = new WindHeader(path, lines, choices);
    boolean listsWind =
        header.channels.hasDirection() && (header.isWeibull() || header.channels.namesSpeed());
    Optional<WindInput> matrix =
        listsWind ? Optional.empty() : RoseMatrix.find(file, lines, notices);
    return matrix.orElseGet(() -> new WindTable(file, header, replaced, notices).open());
  }

  /** The air is needed for the turbines, and the turbines to pick the channels of the wind. */
  private WindInput open() {
    if (replaced.atmosphere().density().isEmpty()) {
      atmosphere =
          ChannelSeries.air(
              top.channels, channel -> top.values(table, channel), !isRose(), path, notices);
    }
    if (table.has(SHEAR)) {
      double[] exponents =
          Arrays.stream(table.numbers(SHEAR))
              .filter(value -> !Double.isNaN(value))
              .distinct()
              .limit(2)
              .toArray();
      shearVaries = exponents.length != 1;
      atmosphere =
          shearVaries
              ? atmosphere
              : atmosphere.withShear(table.at(0, () -> new Shear(exponents[0], 1)).exponent());
    }
    levels = table.has(HEIGHT) ? Optional.of(levels()) : levels;
    return new WindInput(atmosphere, heights(), false, this::resource);
  }

  private List<Double> heights() {
    return levels
        .map(HeightLevels::levels)
        .orElseGet(
            () ->
                top.channels.heights().isEmpty()
                    ? top.preamble.height().stream().boxed().toList()
                    : top.channels.heights());
  }

  /** A shear that varies is of no use, which matters only if the speeds must be scaled. */
  private void refuseShearIfNeeded(WindInput.Request request, double[] heights) {
    boolean scaled = !heights().isEmpty() || request.height().isPresent();
    if (scaled
        && Arrays.stream(request.hubHeights())
            .anyMatch(
                hub ->
                    Arrays.stream(heights)
                        .noneMatch(height -> Math.abs(height - hub) <= HeightLevels.SAME_HEIGHT))) {
      throw top.header
          .error(path, "the shear must have one value for the whole table.")
          .advising("Give one with %s.", Setter.SHEAR);
    }
    remark("the shear varies, and is not used.");
  }

  private HeightLevels levels() {
    double[] heights = table.numbers(HEIGHT);
    SortedSet<Double> distinct = new TreeSet<>();
    for (int row = 0; row < heights.length; row++) {
      double height = heights[row];
      if (distinct.add(height)) {
        table.at(row, () -> new Shear(0, height));
      }
    }
    return new HeightLevels(distinct);
  }

  private WindResource resource(WindInput.Request request) {
    ChannelSeries series = new ChannelSeries(top.channels, replaced, request);
    double[] heights = series.heights(heights());
    if (shearVaries) {
      refuseShearIfNeeded(request, heights);
    }
    if (!top.empty.isEmpty()) {
      remark(
          "these columns hold no value, and are not used: " + ColumnChoices.list(top.empty) + ".");
    }
    Set<Channel> needed = series.needed(heights, !top.isWeibull());
    needed.forEach(channel -> top.values(table, channel));
    table.notices().forEach(notices);
    ChannelSeries.describe(path, needed).ifPresent(notices);

    LevelRows rows =
        new LevelRows(
            table,
            levels.filter(found -> found.levels().size() > 1),
            heights[0],
            some -> keys(some, isRose() ? needed : Set.of()));
    DoubleFunction<Channels.Reader> readerAt =
        height ->
            channel ->
                inMetresASecond(
                    channel, rows.at(height, channel.column(), channel.measure()::between));
    if (!isRose()) {
      TimeSeries.Steps clock = steps(rows.base());
      TimeSeries steps = series.read(heights, readerAt, clock, this::remark);
      refuseUnread(clock.times().isPresent() && !steps.sharesTimes());
      WindResource resource =
          steps
              .resource(areShares(), path, notices)
              .with(
                  series
                      .layer(
                          levels
                              .map(HeightLevels::levels)
                              .orElseGet(top.channels::directionHeights),
                          heights,
                          readerAt,
                          clock,
                          steps,
                          path,
                          notices)
                      .withColumns(
                          top.layerColumns(),
                          column -> rows.nearest(heights[0], column, LayerFields::unmarked),
                          steps));
      return series.withDensities(
          resource, steps, atmosphere, readerAt.apply(heights[heights.length - 1]), path, notices);
    }
    if (heights.length > 1) {
      throw top.header
          .error(path, "a rose in a table is read at one height, but the hubs have several.")
          .advising(
              "Pick one with %s, and scale it to the hubs with %s.",
              Setter.WIND_HEIGHT, Setter.SHEAR);
    }
    refuseUnread(false);
    rows.requirePaired(heights[0]);
    return rose(series, heights[0], rows, readerAt.apply(heights[0]));
  }

  private WindResource rose(
      ChannelSeries series, double height, LevelRows levelRows, Channels.Reader reader) {
    Function<Column, double[]> column =
        wanted -> levelRows.at(height, wanted, LevelRows.Blend.LINEAR);
    double[] allDirections = top.channels.directions(height, reader);
    double[] allWeights = weights(levelRows.base(), column.apply(occurrence.orElseThrow()));
    List<double[]> distribution =
        top.isWeibull()
            ? List.of(column.apply(WindHeader.SCALE), column.apply(WindHeader.SHAPE))
            : List.of(top.channels.speeds(height, reader));
    int[] kept =
        RoseTables.withoutClosingSector(
            allDirections, allWeights, distribution, areShares(), path, notices);
    UnaryOperator<double[]> ofKept =
        values -> Arrays.stream(kept).mapToDouble(row -> values[row]).toArray();
    TableRows rows = levelRows.base().only(kept);
    double[] directions = ofKept.apply(allDirections);
    double[] weights = ofKept.apply(allWeights);
    Optional<double[]> intensities = series.intensities(height, reader).map(ofKept);
    if (top.isWeibull()) {
      return RoseTables.weibull(
          rows,
          directions,
          shares(weights),
          ofKept.apply(distribution.get(0)),
          ofKept.apply(distribution.get(1)),
          intensities,
          path);
    }
    if (top.header.has(WindHeader.SECTOR)) {
      RoseTables.requireDegrees(rows, directions);
    }
    TimeSeries.Steps steps =
        new TimeSeries.Steps(
            kept.length, Optional.empty(), TimeKind.NUMBERS, Optional.of(weights), rows::error);
    WindResource cases =
        new TimeSeries(
                steps.rows(directions, ofKept.apply(distribution.get(0)), intensities),
                series.request(),
                steps,
                Optional.empty())
            .resource(areShares(), path, notices);
    return cases.with(RoseTables.binned(cases.climate()));
  }

  private TimeSeries.Steps steps(TableRows rows) {
    Optional<double[]> weights = occurrence.map(column -> weights(rows, rows.numbers(column)));
    Optional<double[]> read = times.of(table, rows);
    if (read.isEmpty() && times.areGiven()) {
      notices.accept(
          new Notice(
              "clock",
              path
                  + ": the date and the time do not read as 2024-01-31 and 13:00, so the steps"
                  + " count equally."));
    }
    return new TimeSeries.Steps(
        rows.size(),
        read,
        read.isPresent() ? times.kind(table) : TimeKind.NUMBERS,
        weights,
        rows::error);
  }

  /**
   * A row is known within its level by its time, or its direction and speed in a rose, or else its
   * order.
   */
  private List<Object> keys(TableRows rows, Set<Channel> ofRose) {
    List<double[]> parts =
        Stream.concat(
                times.of(table, rows).stream(),
                ofRose.stream()
                    .filter(
                        channel ->
                            channel.measure() == Measure.SPEED
                                || channel.measure() == Measure.DIRECTION)
                    .map(channel -> rows.numbers(channel.column())))
            .toList();
    return IntStream.range(0, rows.size())
        .<Object>mapToObj(
            row -> parts.isEmpty() ? row : parts.stream().map(part -> part[row]).toList())
        .toList();
  }

  private double[] inMetresASecond(Channel channel, double[] values) {
    boolean bare =
        channel.column().units().equals(Column.SPEED)
            && channel.heading().unit(channel.column()).isEmpty()
            && channel.column().unitIn(channel.name()).orElse("").isEmpty();
    double factor = bare ? top.preamble.toMetresASecond(notices) : 1;
    return factor == 1 ? values : Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private void remark(String words) {
    notices.accept(new Notice(words, path + ": " + words));
  }

  private boolean isRose() {
    return occurrence.isPresent() && !times.areGiven();
  }

  private boolean areShares() {
    return occurrence.equals(Optional.of(FREQUENCY));
  }

  private double[] weights(TableRows rows, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      if (areShares() && weights[i] > 1) {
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
    double total = areShares() ? 1 : Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> total > 0 ? weight / total : weight).toArray();
  }

  private void refuseUnread(boolean oneRowATime) {
    for (UnreadColumn column : table.unread()) {
      if (isRose()
          && !replaced.intensity()
          && WindColumns.INTENSITY_DEVIATION.unitIn(column.heading()).isPresent()) {
        notices.accept(
            new Notice("deviation of the intensity", path + ":")
                .advising(
                    "to use the deviation of the intensity, give this file as %s too.",
                    Setter.AMBIENT_TURBULENCE));
      }
      Optional<String> objection =
          WindColumns.objectionTo(column, occurrence.isPresent(), times.areGiven(), oneRowATime);
      if (objection.isPresent()) {
        throw top.header.error(path, objection.get()).advising("%s", column.adviceToIgnore());
      }
    }
  }
}
