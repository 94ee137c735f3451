package org.wakeline.spark;

import static org.wakeline.host.series.WindColumns.COUNT;
import static org.wakeline.host.series.WindColumns.DENSITY;
import static org.wakeline.host.series.WindColumns.DIRECTION;
import static org.wakeline.host.series.WindColumns.FREQUENCY;
import static org.wakeline.host.series.WindColumns.HEIGHT;
import static org.wakeline.host.series.WindColumns.INTENSITY;
import static org.wakeline.host.series.WindColumns.SHEAR;
import static org.wakeline.host.series.WindColumns.SPEED;
import static org.wakeline.host.series.WindColumns.TIME;
import static org.wakeline.host.series.WindColumns.WEIGHT;

import java.io.Serializable;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.series.TimeParts;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Timestamps;
import org.wakeline.host.text.UnreadColumn;

/** Reads the rows below one header, by the column names and units of the local reader. */
final class StepReader implements Serializable {

  private static final long serialVersionUID = 1L;

  /** A whole number above this is a time in nanoseconds since 1970, as pandas writes it. */
  private static final long LEAST_NANOSECONDS = 100_000_000_000_000_000L;

  /** A column, or with a position of -1 a value for every row. */
  private record Source(String name, int position, double factor) implements Serializable {}

  private final String origin;
  private final List<String> headings;
  private final Source speed;
  private final Source direction;
  private final Source intensity;
  private final Source weight;
  private final Source height;
  private final int time;
  private final int clock;
  private final int[] timeParts;

  StepReader(String origin, List<String> headings, Backend.GivenWind options) {
    this.origin = origin;
    this.headings = headings;
    Path path = Path.of(origin);
    Header header =
        Header.of(
            1,
            ',',
            headings,
            Stream.concat(
                    Stream.of(
                        SPEED,
                        DIRECTION,
                        INTENSITY,
                        TIME,
                        WindColumns.DATE,
                        WindColumns.CLOCK,
                        FREQUENCY,
                        WEIGHT,
                        COUNT,
                        HEIGHT,
                        DENSITY,
                        SHEAR),
                    TimeParts.COLUMNS.stream())
                .toList());
    header.require(path, List.of(SPEED, DIRECTION));
    if (options.intensity().isEmpty() && !header.has(INTENSITY)) {
      throw new BadInputException(
          origin
              + ": the wind has no turbulence intensity. Give it as a fraction, such as"
              + " --ti-streamwise 0.08.");
    }
    if ((header.has(DENSITY) && !options.density()) || (header.has(SHEAR) && !options.shear())) {
      throw new BadInputException(
          origin
              + ": a column of density or shear cannot be applied on Spark. Give one value, with"
              + " --air-density or --shear.");
    }
    speed = source(header, path, SPEED);
    direction = source(header, path, DIRECTION);
    intensity =
        options
            .intensity()
            .map(given -> new Source("", -1, given))
            .orElseGet(() -> source(header, path, INTENSITY));
    weight =
        WindColumns.occurrence(header)
            .map(column -> source(header, path, column))
            .orElse(new Source("", -1, 1));
    height = header.has(HEIGHT) ? source(header, path, HEIGHT) : new Source("", -1, 0);
    boolean apart = header.has(WindColumns.DATE) && header.has(WindColumns.CLOCK);
    time = header.positions().getOrDefault(apart ? WindColumns.DATE : TIME, -1);
    clock = apart ? header.positions().getOrDefault(WindColumns.CLOCK, -1) : -1;
    timeParts =
        TimeParts.in(header).stream()
            .mapToInt(column -> header.positions().getOrDefault(column, -1))
            .toArray();
  }

  /** Returns the position of the time, or -1. */
  int timePosition() {
    return time;
  }

  /** Returns the name of the column that says how often each row occurs, or nothing. */
  String weightName() {
    return weight.name();
  }

  List<UnreadColumn> unread() {
    Set<Integer> read = new HashSet<>(List.of(time, clock));
    Arrays.stream(timeParts).forEach(read::add);
    Stream.of(speed, direction, intensity, weight, height)
        .forEach(source -> read.add(source.position()));
    return IntStream.range(0, headings.size())
        .filter(position -> !read.contains(position))
        .mapToObj(position -> new UnreadColumn(headings.get(position), position))
        .toList();
  }

  StepRow read(Row row) {
    StepRow step = new StepRow();
    try {
      step.speed = number(row, speed);
      step.direction = number(row, direction);
      step.intensity = number(row, intensity);
      step.weight = number(row, weight);
      step.height = number(row, height);
    } catch (BadInputException e) {
      throw new BadInputException(
          origin + ", the row " + Numbers.quote(row.mkString(",")) + ": " + e.getMessage(), e);
    }
    step.stamp = time < 0 ? null : row.get(time);
    if (step.stamp != null) {
      readTime(step, step.stamp, clock < 0 ? "" : " " + row.get(clock));
    } else if (timeParts.length > 0) {
      step.timeDayFirst =
          TimeParts.seconds(
              Arrays.stream(timeParts)
                  .mapToDouble(part -> Numbers.parse(String.valueOf(row.get(part)).strip()))
                  .toArray());
      step.timeMonthFirst = step.timeDayFirst;
      step.dated = true;
    }
    return step;
  }

  private static void readTime(StepRow step, Object stamp, String clock) {
    boolean nanoseconds = stamp instanceof Long whole && whole > LEAST_NANOSECONDS;
    Object value =
        nanoseconds
            ? Instant.ofEpochSecond(0, (Long) stamp)
            : stamp instanceof Timestamp instant ? instant.toInstant() : stamp;
    String text = value.toString().strip() + clock;
    step.timeDayFirst = Timestamps.parse(text, false);
    step.timeMonthFirst =
        value instanceof String ? Timestamps.parse(text, true) : step.timeDayFirst;
    step.dated = step.timeDayFirst != Numbers.parse(text);
  }

  private static Source source(Header header, Path path, Column column) {
    return new Source(
        column.name(), header.positions().getOrDefault(column, -1), header.factor(path, column));
  }

  private static double number(Row row, Source source) {
    if (source.position() < 0) {
      return source.factor();
    }
    Object cell = row.get(source.position());
    if (cell instanceof Number number) {
      return source.factor() * number.doubleValue();
    }
    String text = cell == null ? "" : cell.toString().strip();
    double value = Numbers.parse(text);
    if (Double.isNaN(value) && !Numbers.isGap(text)) {
      throw new BadInputException(
          source.name()
              + " is "
              + Numbers.quote(text)
              + ", but must be a number with a decimal point.");
    }
    return source.factor() * value;
  }
}
