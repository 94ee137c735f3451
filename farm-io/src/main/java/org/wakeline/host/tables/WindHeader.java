package org.wakeline.host.tables;

import static org.wakeline.host.series.WindColumns.CLOCK;
import static org.wakeline.host.series.WindColumns.COUNT;
import static org.wakeline.host.series.WindColumns.DATE;
import static org.wakeline.host.series.WindColumns.FREQUENCY;
import static org.wakeline.host.series.WindColumns.HEIGHT;
import static org.wakeline.host.series.WindColumns.SHEAR;
import static org.wakeline.host.series.WindColumns.TIME;
import static org.wakeline.host.series.WindColumns.WEIGHT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.Channel;
import org.wakeline.host.series.Channels;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Heading;
import org.wakeline.host.text.Preamble;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;

/**
 * The header of a table of wind, with the rows below it that give units, statistics and heights.
 */
public final class WindHeader {

  static final Column SECTOR =
      Column.number(Column.DEGREES, "sector", "sector_centre", "sector_center");
  static final Column SCALE = Column.number(Column.SPEED, "weibull_a", "a", "scale");
  static final Column SHAPE = Column.number(Map.of(), "weibull_k", "k", "shape");

  /** The keys by which the user may name columns, besides those of the measures. */
  public static final Map<String, Column> KEYS =
      Map.of(
          "time",
          TIME,
          "frequency",
          FREQUENCY,
          "weight",
          WEIGHT,
          "height",
          HEIGHT,
          "weibull-a",
          SCALE,
          "weibull-k",
          SHAPE,
          LayerPart.OBUKHOV_LENGTH.columnKey(),
          Objects.requireNonNull(WindColumns.OF_LAYER.get(LayerPart.OBUKHOV_LENGTH)),
          LayerPart.ROUGHNESS.columnKey(),
          Objects.requireNonNull(WindColumns.OF_LAYER.get(LayerPart.ROUGHNESS)));

  private static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of(SECTOR, FREQUENCY, WEIGHT, COUNT, SCALE, SHAPE, HEIGHT, SHEAR),
              TableTimes.COLUMNS.stream())
          .toList();

  /** In a row of units, these say that a column has none. */
  private static final Pattern NO_UNIT = Pattern.compile("|none|unitless|ratio");

  /** In m. Below a row of units, a speed that equals the direction and is this high is a height. */
  private static final double LOWEST_HEIGHT_ROW = 30;

  final Path path;
  final Header header;
  final Channels channels;
  final int describingRows;
  final Preamble preamble;

  /** The headings of the columns that would be read, but hold no value. */
  final List<String> empty;

  private final List<String> units;

  WindHeader(Path path, TopLines top, ColumnChoices choices) {
    this.path = path;
    Header found =
        Header.find(
            path, top, COLUMNS, headings -> choices.countIn(headings) + measuresIn(headings));
    preamble = new Preamble(path, top, found.line());
    List<String> names = found.headings();
    List<List<String>> below = top.below(found.line(), found.delimiter(), Header.ROWS_LOOKED_AT);
    List<List<String>> words = below.stream().takeWhile(WindHeader::describes).toList();
    units = words.isEmpty() ? List.of() : words.get(0);
    List<String> described =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    names.get(i)
                        + words.stream()
                            .map(row -> " " + cell(row, i))
                            .collect(Collectors.joining()))
            .toList();
    List<Channel> all = new ArrayList<>(Channel.in(names, described));
    Header whole = TableTimes.withTime(found.withChoices(path, KEYS, choices), choices);
    all.removeIf(
        channel ->
            channel.evidence() != Channel.Evidence.PLAIN_NAME
                && whole.positions().containsValue(channel.position()));
    Optional<List<String>> heights =
        below.stream()
            .skip(words.size())
            .findFirst()
            .filter(row -> !words.isEmpty() && holdsHeights(whole, row, all));
    describingRows = words.size() + (heights.isPresent() ? 1 : 0);
    Set<Integer> blank = top.emptyColumns(found, describingRows);
    empty =
        blank.stream()
            .filter(
                position ->
                    whole.positions().containsValue(position)
                        || all.stream().anyMatch(channel -> channel.position() == position))
            .map(names::get)
            .toList();
    all.removeIf(channel -> blank.contains(channel.position()));
    header = withLayer(whole).without(blank).settling(TIME, DATE, CLOCK);
    heights.ifPresent(
        row -> all.replaceAll(channel -> channel.at(height(cell(row, channel.position())))));
    Integer sector = header.positions().get(SECTOR);
    if (sector != null
        && (header.has(SCALE) || WindColumns.occurrence(header).isPresent())
        && all.stream().noneMatch(channel -> channel.measure() == Measure.DIRECTION)) {
      all.add(
          new Channel(
              sector,
              names.get(sector),
              Heading.of(names.get(sector)),
              Measure.DIRECTION,
              OptionalDouble.empty(),
              Channel.Evidence.PLAIN_NAME));
    }
    channels = new Channels(all, names, choices, message -> header.error(path, message));
  }

  /** Returns the columns of the boundary layer that it has. */
  Map<LayerPart, Column> layerColumns() {
    Map<LayerPart, Column> found = new EnumMap<>(WindColumns.OF_LAYER);
    found.values().removeIf(column -> !header.has(column));
    return found;
  }

  /** Tells whether each row is a sector with a Weibull distribution. */
  boolean isWeibull() {
    return header.has(SCALE)
        || (header.has(FREQUENCY) && (header.has(SHAPE) || !channels.hasSpeed()));
  }

  /** Refuses a header without a direction, or without a speed where it needs one. */
  void requireWind() {
    List<String> missing = new ArrayList<>();
    if (!isWeibull() && !channels.hasSpeed()) {
      missing.add(Measure.SPEED.key());
    }
    if (!channels.hasDirection()) {
      missing.add(Measure.DIRECTION.key());
    }
    if (!missing.isEmpty()) {
      throw header
          .error(
              path,
              "the header has no column %s%s. Its columns are %s."
                  .formatted(
                      String.join(" or ", missing),
                      empty.isEmpty() ? "" : " that holds a value",
                      ColumnChoices.list(header.headings())))
          .advising("%s", ColumnChoices.adviceFor(missing.get(0)));
    }
  }

  /** Reads some columns, and every channel. A channel's faults count only if it is used. */
  Table read(TextFile file, List<Column> columns) {
    Header chosen = header.only(columns, describingRows);
    for (Channel channel : channels.all()) {
      chosen = chosen.with(channel.column(), channel.position());
    }
    return Table.read(
        file,
        chosen,
        WindClimate.MAX_CASES,
        channels.all().stream().map(Channel::column).collect(Collectors.toSet()));
  }

  /** Returns a channel's values, and refuses a unit below its heading that it does not take. */
  double[] values(Table table, Channel channel) {
    String unit = cell(units, channel.position());
    if (!NO_UNIT.matcher(Column.key(unit)).matches()
        && !Heading.STATISTIC.matcher(Column.key(unit)).matches()) {
      Located.at(
          path + ", line " + header.line(),
          () -> channel.column().factorOf(channel.name() + " " + unit, unit));
    }
    return table.numbers(channel.column());
  }

  /** These columns have no say in which line is the header, since they are read only on request. */
  private static Header withLayer(Header header) {
    Header all = header;
    for (Map.Entry<Column, Integer> found :
        Header.of(
                header.line(),
                header.delimiter(),
                header.headings(),
                List.copyOf(WindColumns.OF_LAYER.values()))
            .without(header.ignored())
            .positions()
            .entrySet()) {
      all = header.has(found.getKey()) ? all : all.with(found.getKey(), found.getValue());
    }
    return all;
  }

  private static int measuresIn(List<String> headings) {
    return (int) Channel.in(headings, headings).stream().map(Channel::measure).distinct().count();
  }

  /** Such a row has no value, and some unit of the wind or some statistic. */
  private static boolean describes(List<String> row) {
    return row.stream().noneMatch(TopLines::isValue)
        && row.stream()
            .map(Column::key)
            .anyMatch(
                key ->
                    Column.SPEED.containsKey(key)
                        || Column.DEGREES.containsKey(key)
                        || Heading.STATISTIC.matcher(key).matches());
  }

  /** SAM's .srw files give each column's height below its unit. */
  private boolean holdsHeights(Header whole, List<String> row, List<Channel> channels) {
    Function<Measure, Set<Double>> values =
        measure ->
            channels.stream()
                .filter(channel -> channel.measure() == measure)
                .map(channel -> Numbers.parse(cell(row, channel.position())))
                .collect(Collectors.toSet());
    Set<Double> ofBoth = new HashSet<>(values.apply(Measure.SPEED));
    ofBoth.retainAll(values.apply(Measure.DIRECTION));
    return Endings.match(path, "srw")
        || (!whole.has(TIME) && ofBoth.stream().anyMatch(height -> height >= LOWEST_HEIGHT_ROW));
  }

  private double height(String cell) {
    double height = Numbers.parse(cell.replace(',', '.'));
    if (!(height > 0)) {
      throw header.error(
          path,
          "the row below the units must give each column's height in m, but has "
              + Numbers.quote(cell)
              + ".");
    }
    return height;
  }

  private static String cell(List<String> row, int position) {
    return position < row.size() ? row.get(position) : "";
  }
}
