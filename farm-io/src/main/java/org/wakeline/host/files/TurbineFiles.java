package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.CurveRanges;
import org.wakeline.host.input.PlausibilityChecks;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.tables.LayoutHeader;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Heading;
import org.wakeline.host.text.Preamble;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.wasp.WaspTurbine;
import org.wakeline.host.windio.WindIoTurbine;

/** Reads a turbine from a WAsP, windIO or CSV file, by its ending. */
record TurbineFiles(
    YamlReader yaml,
    AirDensity air,
    OptionalDouble diameter,
    OptionalDouble hubHeight,
    ColumnChoices choices,
    Consumer<Notice> notices) {

  private static final Column SPEED = WindColumns.SPEED.as(Column.Kind.NUMBER);
  private static final Column POWER = Column.number(Column.WATTS, "power", "p", "power_output");
  private static final Column THRUST = Column.number(Column.FRACTION, "ct", "thrust_coefficient");
  private static final Column CUT_IN =
      Column.number(Column.SPEED, "cut_in", "cutin_wind_speed", "cut_in_speed")
          .as(Column.Kind.NUMBER_OR_GAP);
  private static final Column CUT_OUT =
      Column.number(Column.SPEED, "cut_out", "cutout_wind_speed", "cut_out_speed")
          .as(Column.Kind.NUMBER_OR_GAP);
  private static final Pattern LOSSES =
      Pattern.compile("availability|loss|losses|curtail\\w*|derat\\w+");
  private static final int MAX_ROWS = 100_000;

  /** The keys by which the user may name columns. */
  static final Map<String, Column> KEYS =
      Map.of("curve-speed", SPEED, "power", POWER, "ct", THRUST);

  static boolean isTable(Path path) {
    return !Endings.match(path, "wtg|xml|ya?ml");
  }

  TurbineType read(Path path) {
    if (isTable(path)) {
      return ForeignFormats.explaining(path, () -> table(path));
    }
    if (Endings.match(path, "wtg|xml")) {
      return WaspTurbine.read(path, hubHeight, air, notices);
    }
    return atHubHeight(WindIoTurbine.read(yaml.read(path), air, notices));
  }

  TurbineType atHubHeight(TurbineType type) {
    return hubHeight.isPresent() ? type.withHubHeight(hubHeight.getAsDouble()) : type;
  }

  private TurbineType table(Path path) {
    TextFile file = TextFile.of(path);
    Header header =
        Header.find(
            file,
            List.of(
                SPEED,
                POWER,
                THRUST,
                LayoutHeader.DIAMETER,
                LayoutHeader.HUB_HEIGHT,
                WindColumns.DENSITY,
                CUT_IN,
                CUT_OUT),
            KEYS,
            choices);
    header.require(
        path,
        List.of(SPEED, POWER, THRUST),
        ColumnChoices.adviceFor(
            !header.has(SPEED) ? "curve-speed" : header.has(POWER) ? "ct" : "power"));
    Table table = Table.read(file, header, MAX_ROWS);
    table.notices().forEach(notices);
    PlausibilityChecks.refuseUnread(path, table, LOSSES);
    TableRows rows =
        new TableRows(table, CurveRanges.withoutSteps(table.numbers(SPEED), table.numbers(POWER)));
    double[] speeds = rows.numbers(SPEED);
    double[] thrusts = rows.numbers(THRUST);
    for (int i = 0; i < speeds.length; i++) {
      int row = i;
      rows.at(row, () -> WakeSource.builder().speed(speeds[row]).thrustCoefficient(thrusts[row]));
      if (row > 0) {
        rows.at(row, () -> new Curve(Arrays.copyOfRange(speeds, row - 1, row + 1), new double[2]));
      }
    }
    double rotor = size(path, table, LayoutHeader.DIAMETER, diameter, Setter.DIAMETER);
    double height = size(path, table, LayoutHeader.HUB_HEIGHT, hubHeight, Setter.HUB_HEIGHT);
    OptionalDouble density =
        table.has(WindColumns.DENSITY)
            ? constant(path, table, WindColumns.DENSITY)
            : new Preamble(path, new TopLines(file), header.line()).density();
    OptionalDouble cutIn = constant(path, table, CUT_IN);
    OptionalDouble cutOut = constant(path, table, CUT_OUT);
    DoubleFunction<TurbineType> inUnit =
        toWatts -> {
          Curve thrust = new Curve(speeds, thrusts);
          double[] watts =
              Arrays.stream(rows.numbers(POWER)).map(power -> toWatts * power).toArray();
          PowerCurve power =
              air.corrected(new PowerCurve.Tabulated(new Curve(speeds, watts)), density);
          return new TurbineType(
                  Endings.stem(path),
                  rotor,
                  height,
                  CurveRanges.upToCutOut(power, thrust, cutOut, notices),
                  thrust)
              .withCutInAndOut(cutIn.orElse(0), cutOut.orElse(WakeSource.MAX_SPEED));
        };
    UnaryOperator<TurbineType> check = type -> PlausibilityChecks.checkPower(type, notices);
    boolean namesUnit = !Heading.of(table.description(POWER)).unit(POWER).isEmpty();
    return Located.at(
        path,
        () ->
            namesUnit
                ? check.apply(inUnit.apply(1))
                : PlausibilityChecks.inFittingUnit(inUnit, check, notices));
  }

  /** A flag beats a column. */
  private static double size(
      Path path, Table table, Column column, OptionalDouble flag, Setter setter) {
    return flag.orElseGet(
        () ->
            constant(path, table, column)
                .orElseThrow(
                    () ->
                        new BadInputException(
                                "%s: the turbine has no %s."
                                    .formatted(path, column.name().replace('_', ' ')))
                            .advising("Give %s, or a column %s.", setter, column.name())));
  }

  /** Such a column needs its value only once. */
  private static OptionalDouble constant(Path path, Table table, Column column) {
    double[] values =
        table.has(column)
            ? Arrays.stream(table.numbers(column))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray()
            : new double[0];
    if (values.length > 1) {
      throw table
          .header()
          .error(
              path,
              "the turbine needs one %s, but has %s."
                  .formatted(column.name().replace('_', ' '), values.length));
    }
    return Arrays.stream(values).findFirst();
  }
}
