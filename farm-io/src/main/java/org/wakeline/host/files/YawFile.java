package org.wakeline.host.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Csv;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;
import org.wakeline.host.text.TurbineIds;

/**
 * Reads and writes a table of yaw: a column for each yawed turbine, and a row for each direction
 * and speed, or for each time of a series.
 */
public final class YawFile {
  private static final Column DIRECTION = WindColumns.DIRECTION.as(Column.Kind.NUMBER);
  private static final Column SPEED = Column.number(Column.SPEED, "speed", "wind_speed", "ws");
  private static final String PREFIX = "yaw_";

  /** A turbine's id, perhaps after that prefix, and perhaps with its unit. */
  private static final Pattern HEADING =
      Pattern.compile("(?is)(?:yaw[ _]?)?(.+?)(?: ?[(\\[](?:deg\\w*|°)[)\\]])?");

  private static final int MAX_ROWS = 1_000_000;

  private final Path path;
  private final Farm farm;
  private final Table table;
  private final Map<Integer, Column> byTurbine = new TreeMap<>();

  private YawFile(Path path, Farm farm) {
    this.path = path;
    this.farm = farm;
    TextFile file = TextFile.of(path);
    TurbineIds ids = new TurbineIds(farm);
    Header header =
        Header.find(
            path,
            new TopLines(file),
            List.of(DIRECTION, SPEED, WindColumns.TIME),
            headings ->
                (int) headings.stream().filter(heading -> idIn(heading, ids).isPresent()).count());
    for (int position = 0; position < header.headings().size(); position++) {
      String heading = header.headings().get(position);
      if (heading.isEmpty() || header.positions().containsValue(position)) {
        continue;
      }
      int place =
          Located.at(
              path + ", line " + header.line() + ", column " + Numbers.quote(heading),
              () ->
                  ids.placeOf(
                      idIn(heading, ids).orElse(heading.replaceFirst("(?i)^yaw[ _]?", ""))));
      Column column = new Column(Column.Kind.NUMBER_OR_GAP, List.of(heading), Column.DEGREES);
      if (byTurbine.put(place, column) != null) {
        throw header.error(
            path,
            "turbine " + Numbers.quote(farm.turbine(place).id()) + " has two columns. Keep one.");
      }
      header = header.with(column, position);
    }
    if (byTurbine.isEmpty()) {
      throw header.error(
          path,
          "the header names no turbine. Give each yawed one a column, such as "
              + PREFIX
              + farm.turbine(0).id()
              + ".");
    }
    table = Table.read(file, header, MAX_ROWS);
  }

  /**
   * Writes a table as {@link PlantReader#yawTable} reads it. It must have directions and speeds.
   */
  public static void write(YawTable angles, Farm farm, Writer out) throws IOException {
    Csv csv =
        new Csv(
            out,
            Stream.concat(
                    Stream.of("direction_deg", "speed_ms"),
                    farm.turbines().stream().map(turbine -> PREFIX + turbine.id()))
                .toList());
    double[] speeds = angles.speeds();
    for (double direction : angles.directions()) {
      for (double speed : speeds) {
        csv.row(
            DoubleStream.concat(
                    DoubleStream.of(direction, speed), Arrays.stream(angles.at(direction, speed)))
                .boxed()
                .toArray());
      }
    }
  }

  static Yaw read(Path path, Farm farm, WindResource wind, Consumer<Notice> notices) {
    YawFile file = ForeignFormats.explaining(path, () -> new YawFile(path, farm));
    file.table.notices().forEach(notices);
    return file.table.has(WindColumns.TIME)
        ? file.byTime(wind, notices)
        : file.byWind(wind.climate(), notices);
  }

  private static Optional<String> idIn(String heading, TurbineIds ids) {
    Matcher parts = HEADING.matcher(heading);
    return Stream.of(
            heading.startsWith(PREFIX) ? heading.substring(PREFIX.length()) : heading,
            heading,
            parts.matches() ? parts.group(1) : heading)
        .filter(ids::has)
        .findFirst();
  }

  private Yaw byWind(WindClimate climate, Consumer<Notice> notices) {
    double[] directions =
        table.has(DIRECTION)
            ? Arrays.stream(table.numbers(DIRECTION))
                .map(direction -> (direction % 360 + 360) % 360)
                .toArray()
            : new double[0];
    double[] speeds = table.has(SPEED) ? table.numbers(SPEED) : new double[0];
    double[] directionAxis = Arrays.stream(directions).sorted().distinct().toArray();
    double[] speedAxis = Arrays.stream(speeds).sorted().distinct().toArray();
    Map<List<Integer>, double[]> cells = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      put(
          cells,
          List.of(placeOn(directionAxis, directions, row), placeOn(speedAxis, speeds, row)),
          row,
          "direction and speed");
    }
    double[] none = new double[farm.size()];
    YawTable angles =
        Located.at(
            path,
            () ->
                new YawTable(
                    directionAxis,
                    speedAxis,
                    farm.size(),
                    (direction, speed) -> cells.getOrDefault(List.of(direction, speed), none)));
    List<TurbineType> types = farm.types();
    double outside =
        IntStream.range(0, climate.size())
            .filter(
                i ->
                    !angles.covers(climate.direction(i), climate.speed(i))
                        && types.stream()
                            .anyMatch(
                                type ->
                                    type.watts(
                                            climate.speed(i)
                                                * climate.shear().factor(type.hubHeight()))
                                        > 0))
            .mapToDouble(climate::probability)
            .sum();
    if (outside > 0) {
      notices.accept(
          new Notice(
              "yaw table",
              "%s: a row holds within half of the table's smallest step. That leaves turbines running without yaw for %s %% of the time."
                  .formatted(path, Numbers.show(100 * outside / climate.totalProbability(), 2))));
    }
    return Yaw.of(angles);
  }

  private Yaw byTime(WindResource wind, Consumer<Notice> notices) {
    if (table.has(DIRECTION) || table.has(SPEED)) {
      throw table
          .header()
          .error(
              path,
              "the rows are either by time, or by direction and speed. Remove the other columns.");
    }
    double[] steps =
        wind.times()
            .filter(
                times ->
                    wind.climate().isSeries() && wind.dated() == table.holdsDates(WindColumns.TIME))
            .orElseThrow(
                () ->
                    table
                        .header()
                        .error(
                            path,
                            "the rows are by time, so the wind must be a series with times of the"
                                + " same kind."));
    Map<Double, double[]> byTime = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      put(byTime, table.numbers(WindColumns.TIME)[row], row, "time");
    }
    long without = Arrays.stream(steps).filter(time -> !byTime.containsKey(time)).count();
    if (without == steps.length) {
      throw table
          .header()
          .error(path, "no row has the time of a step of the wind. Check the time zones.");
    }
    if (without > 0) {
      notices.accept(
          new Notice(
              "yaw table",
              "%s: %s of the wind's %s steps have no row, and so no yaw."
                  .formatted(path, without, steps.length)));
    }
    double[] none = new double[farm.size()];
    return Yaw.byCase(steps.length, step -> byTime.getOrDefault(steps[step], none));
  }

  /** An empty cell is no yaw. A row may repeat another, as 360 degrees does 0. */
  private <K> void put(Map<K, double[]> rows, K key, int row, String what) {
    double[] angles = new double[farm.size()];
    byTurbine.forEach(
        (turbine, column) ->
            angles[turbine] =
                Double.isNaN(table.numbers(column)[row]) ? 0 : table.numbers(column)[row]);
    table.at(row, () -> YawTable.everywhere(angles));
    double[] earlier = rows.put(key, angles);
    if (earlier != null && !Arrays.equals(earlier, angles)) {
      throw table.error(
          row, "an earlier row has the same " + what + ", with other angles. Keep one.");
    }
  }

  private static int placeOn(double[] axis, double[] values, int row) {
    return axis.length == 0 ? 0 : Arrays.binarySearch(axis, values[row]);
  }
}
