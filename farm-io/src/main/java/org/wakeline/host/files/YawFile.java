package org.wakeline.host.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.input.TimeKind;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Nearest;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Csv;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Table;

/**
 * Reads and writes a table of yaw: the angles of the yawed turbines, in a row for each direction,
 * speed and perhaps intensity, or for each time of a series.
 */
public final class YawFile {
  private final Path path;
  private final Farm farm;
  private final YawRows rows;
  private final Table table;
  private final Consumer<Notice> notices;

  private YawFile(Path path, Farm farm, YawRows rows, Consumer<Notice> notices) {
    this.path = path;
    this.farm = farm;
    this.rows = rows;
    this.table = rows.table;
    this.notices = notices;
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
                    farm.turbines().stream().map(turbine -> YawRows.PREFIX + turbine.id()))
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

  static Yaw read(
      Path path, Farm farm, WindResource wind, ColumnChoices choices, Consumer<Notice> notices) {
    YawRows rows = ForeignFormats.explaining(path, () -> new YawRows(path, farm, choices, notices));
    YawFile file = new YawFile(path, farm, rows, notices);
    return rows.times.areGiven() ? file.byTime(wind) : file.byWind(wind.climate());
  }

  private Yaw byWind(WindClimate climate) {
    double[] directions =
        Arrays.stream(numbers(YawRows.DIRECTION))
            .map(direction -> (direction % 360 + 360) % 360)
            .toArray();
    double[] speeds = numbers(YawRows.SPEED);
    double[] intensities = numbers(YawRows.INTENSITY);
    // The angles by direction, speed and intensity.
    Map<Double, NavigableMap<Double, NavigableMap<Double, double[]>>> cells = new HashMap<>();
    boolean layered = false;
    for (int i = 0; i < table.rows(); i++) {
      int row = i;
      table.at(row, () -> new Wind(directions[row], speeds[row], intensities[row]));
      NavigableMap<Double, double[]> cell =
          cells
              .computeIfAbsent(directions[row], key -> new TreeMap<>())
              .computeIfAbsent(speeds[row], key -> new TreeMap<>());
      put(cell, intensities[row], row, "direction and speed");
      layered |= cell.size() > 1;
    }
    double[] directionAxis = axis(YawRows.DIRECTION, directions);
    double[] speedAxis = axis(YawRows.SPEED, speeds);
    double[] layers = layered ? axis(YawRows.INTENSITY, intensities) : new double[1];
    if (table.has(YawRows.INTENSITY)) {
      remark(
          "yaw intensity",
          layered
              ? "each case takes the row whose intensity lies nearest to its ambient one."
              : "each wind has a row for one intensity, which holds at all.");
    }
    Map<Double, YawTable> tables = new HashMap<>();
    Located.at(
        path,
        () -> {
          WindClimate.requireSize(
              (long) layers.length
                  * Math.max(1, directionAxis.length)
                  * Math.max(1, speedAxis.length));
          for (double intensity : layers) {
            tables.put(
                intensity,
                new YawTable(
                    directionAxis,
                    speedAxis,
                    farm.size(),
                    (direction, speed) ->
                        anglesAt(
                            Objects.requireNonNull(cells.get(valueAt(directionAxis, direction))),
                            valueAt(speedAxis, speed),
                            intensity)));
          }
          return tables;
        });
    remarkOnCover(tables.values().iterator().next(), climate);
    return Yaw.byIntensity(tables);
  }

  /** A direction's rows hold between their speeds too, where other directions have more. */
  private double[] anglesAt(
      NavigableMap<Double, NavigableMap<Double, double[]>> bySpeed,
      double speed,
      double intensity) {
    return speed < bySpeed.firstKey() || speed > bySpeed.lastKey()
        ? new double[farm.size()]
        : Nearest.in(Nearest.in(bySpeed, speed), intensity);
  }

  private void remarkOnCover(YawTable angles, WindClimate climate) {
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
                                                * climate.speedFactor(type.hubHeight()))
                                        > 0))
            .mapToDouble(climate::probability)
            .sum();
    if (outside > 0) {
      remark(
          "yaw table",
          "a row holds within half of the table's smallest step, and up to the next speed. That leaves turbines running without yaw for %s %% of the time."
              .formatted(Numbers.show(100 * outside / climate.totalProbability(), 2)));
    }
  }

  private Yaw byTime(WindResource wind) {
    TimeKind kind = rows.times.kind(table);
    if (table.has(YawRows.DIRECTION) || table.has(YawRows.SPEED)) {
      throw table
          .header()
          .error(
              path,
              "the rows are either by time, or by direction and speed. Remove the other columns.");
    }
    double[] steps =
        wind.times()
            .filter(
                times -> wind.climate().isSeries() && wind.timeKind().isDated() == kind.isDated())
            .orElseThrow(
                () ->
                    table
                        .header()
                        .error(
                            path,
                            "the rows are by time, so the wind must be a series with times of the"
                                + " same kind."));
    double[] times =
        rows.times
            .of(table, new TableRows(table, IntStream.range(0, table.rows()).toArray()))
            .orElseThrow(
                () ->
                    table
                        .header()
                        .error(path, "the date and the time do not read as 2024-01-31 and 13:00."));
    if (kind != wind.timeKind()) {
      remark(
          "yaw zones",
          "%s times name a zone, but %s do not, and are taken as UTC. If they are not, name theirs in the heading, as in 'time (UTC+02:00)'."
              .formatted(
                  kind == TimeKind.DATES ? "the wind's" : "its",
                  kind == TimeKind.DATES ? "this table's" : "the wind's"));
    }
    Map<Double, double[]> byTime = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      put(byTime, times[row], row, "time");
    }
    long without = Arrays.stream(steps).filter(time -> !byTime.containsKey(time)).count();
    if (without == steps.length) {
      throw table
          .header()
          .error(path, "no row has the time of a step of the wind. Check the time zones.");
    }
    if (without > 0) {
      remark(
          "yaw table",
          "%s of the wind's %s steps have no row, and so no yaw.".formatted(without, steps.length));
    }
    double[] none = new double[farm.size()];
    return Yaw.byCase(steps.length, step -> byTime.getOrDefault(steps[step], none));
  }

  /** A row may repeat another, as 360 degrees does 0. */
  private void put(Map<Double, double[]> known, double key, int row, String what) {
    double[] angles = rows.angles(row);
    double[] earlier = known.put(key, angles);
    if (earlier != null && !Arrays.equals(earlier, angles)) {
      throw table.error(
          row, "an earlier row has the same " + what + ", with other angles. Keep one.");
    }
  }

  /** A column that is absent has one value, which holds everywhere. */
  private double[] numbers(Column column) {
    return table.has(column) ? table.numbers(column) : new double[table.rows()];
  }

  private double[] axis(Column column, double[] values) {
    return table.has(column) ? Arrays.stream(values).sorted().distinct().toArray() : new double[0];
  }

  private void remark(String topic, String words) {
    notices.accept(new Notice(topic, path + ": " + words));
  }

  private static double valueAt(double[] axis, int place) {
    return axis.length == 0 ? 0 : axis[place];
  }
}
