package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.SeriesColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.YamlReader;

/** Reads a turbine from a WAsP, windIO or CSV file, by its ending. */
record TurbineFiles(
    YamlReader yaml,
    Air air,
    OptionalDouble diameter,
    OptionalDouble hubHeight,
    Consumer<Notice> notices) {

  private static final Column SPEED = SeriesColumns.SPEED.as(Column.Kind.NUMBER);
  private static final Column POWER = Column.number(Column.WATTS, "power", "p", "power_output");
  private static final Column THRUST = Column.number(Column.FRACTION, "ct", "thrust_coefficient");
  private static final Column DIAMETER = Column.number(Column.METRES, "diameter", "rotor_diameter");
  private static final int MAX_ROWS = 100_000;

  static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", "");
  }

  static boolean endsIn(Path path, String endings) {
    return path.toString().matches("(?is).*\\.(" + endings + ")");
  }

  static boolean isTable(Path path) {
    return !endsIn(path, "wtg|xml|ya?ml");
  }

  TurbineType read(Path path) {
    if (isTable(path)) {
      return table(path);
    }
    if (endsIn(path, "wtg|xml")) {
      return WaspTurbine.read(path, hubHeight, air, notices);
    }
    return atHubHeight(WindIoTurbine.read(yaml.read(path), air, notices));
  }

  TurbineType atHubHeight(TurbineType type) {
    return hubHeight.isPresent() ? type.withHubHeight(hubHeight.getAsDouble()) : type;
  }

  private TurbineType table(Path path) {
    Table table =
        Table.read(
            path,
            List.of(SPEED, POWER, THRUST),
            List.of(DIAMETER.as(Column.Kind.NUMBER_OR_GAP), LayoutFiles.HUB_HEIGHT),
            MAX_ROWS);
    table.notices().forEach(notices);
    double[] speeds = table.numbers(SPEED);
    for (int i = 0; i < speeds.length; i++) {
      int row = i;
      table.at(
          row,
          () ->
              WakeSource.builder()
                  .speed(speeds[row])
                  .thrustCoefficient(table.numbers(THRUST)[row]));
      if (row > 0) {
        table.at(row, () -> new Curve(Arrays.copyOfRange(speeds, row - 1, row + 1), new double[2]));
      }
    }
    double rotor =
        size(path, table, DIAMETER.as(Column.Kind.NUMBER_OR_GAP), diameter, "--diameter");
    double height = size(path, table, LayoutFiles.HUB_HEIGHT, hubHeight, "--hub-height");
    return Slips.in(
        path,
        () ->
            Slips.checkPower(
                new TurbineType(
                    stem(path),
                    rotor,
                    height,
                    new PowerCurve.Tabulated(new Curve(speeds, table.numbers(POWER))),
                    new Curve(speeds, table.numbers(THRUST))),
                notices));
  }

  /** A flag beats a column, which needs its value only once. */
  private static double size(
      Path path, Table table, Column column, OptionalDouble flag, String option) {
    return flag.orElseGet(
        () -> {
          double[] values =
              table.has(column)
                  ? Arrays.stream(table.numbers(column))
                      .filter(value -> !Double.isNaN(value))
                      .distinct()
                      .toArray()
                  : new double[0];
          if (values.length != 1) {
            throw new BadInputException(
                "%s: the turbine needs one %s, but has %s. Give %s, or a column %s."
                    .formatted(
                        path,
                        column.name().replace('_', ' '),
                        values.length,
                        option,
                        column.name()));
          }
          return values[0];
        });
  }
}
