package org.wakeline.host.cases;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.study.FlowStudy;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.Table;
import org.wakeline.host.wake.Observations;
import org.wakeline.host.wake.Points;

/** Reads tables of points in the wake frame. */
public final class PointFiles {

  public static final int MAX_POINTS = 5_000_000;

  private static final double MAX_DIAMETERS = 1e9;
  private static final Map<String, Double> DIAMETERS = Map.of("d", 1.0);
  private static final Column X = Column.number(DIAMETERS, "x_D");
  private static final Column Y = Column.number(DIAMETERS, "y_D");
  private static final Column Z = Column.number(DIAMETERS, "z_D");
  private static final Column ADDED = Column.number(Map.of(), "added_tke_U2");
  private static final Column ADDED_SI = Column.number(Map.of(), "added_tke_m2s2");
  private static final Column TOTAL = Column.number(Map.of(), "tke_U2", "total_tke_U2");
  private static final Column TOTAL_SI = Column.number(Map.of(), "tke_m2s2", "total_tke_m2s2");
  private static final Column STREAMWISE = Column.number(Column.FRACTION, "ti_streamwise");

  /** The first that a file has is used. */
  private static final List<Column> OBSERVED =
      List.of(ADDED, ADDED_SI, TOTAL, TOTAL_SI, STREAMWISE);

  private PointFiles() {}

  /** Reads a table of points, and keeps its other columns. */
  public static Table table(Path path) {
    return Table.readWithOthers(path, List.of(X, Y, Z), MAX_POINTS);
  }

  /** Returns the points of a table. */
  public static Points points(Table table) {
    for (Column column : List.of(X, Y, Z)) {
      requireWithin(table, column, -MAX_DIAMETERS, MAX_DIAMETERS, "It is in rotor diameters.");
    }
    return new Points(table.numbers(X), table.numbers(Y), table.numbers(Z));
  }

  /** Reads points of the farm frame: east, north and height above ground, in m. */
  public static List<FlowStudy.Point> inFarm(Path path) {
    List<Column> columns =
        List.of(
            Column.number(Column.METRES, "x", "easting"),
            Column.number(Column.METRES, "y", "northing"),
            Column.number(Column.METRES, "z", "height"));
    Table table = Table.read(path, columns, List.of(), MAX_POINTS);
    requireWithin(table, columns.get(0), -1e8, 1e8, "It is in metres.");
    requireWithin(table, columns.get(1), -1e8, 1e8, "It is in metres.");
    requireWithin(table, columns.get(2), 1e-3, 1e4, "It is the height above ground, in metres.");
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                new FlowStudy.Point(
                    table.numbers(columns.get(0))[row],
                    table.numbers(columns.get(1))[row],
                    table.numbers(columns.get(2))[row]))
        .toList();
  }

  /** Reads observations, as added TKE over the squared hub speed. */
  static Observations observations(Path path, WakeSource source) {
    Table table = Table.read(path, List.of(X, Y, Z), OBSERVED, MAX_POINTS);
    Column column =
        OBSERVED.stream()
            .filter(table::has)
            .findFirst()
            .orElseThrow(
                () ->
                    table
                        .header()
                        .error(
                            path,
                            "the header has no column of observations. Add one of: "
                                + OBSERVED.stream()
                                    .map(Column::name)
                                    .collect(Collectors.joining(", "))
                                + "."));
    double unit =
        column.equals(ADDED_SI) || column.equals(TOTAL_SI) ? source.speed() * source.speed() : 1;
    boolean added = column.equals(ADDED) || column.equals(ADDED_SI);
    requireWithin(
        table,
        column,
        added ? -unit : 0,
        unit,
        column.equals(STREAMWISE) ? "It is a fraction, not per cent." : "Check its unit.");
    double ambientStreamwise =
        TurbulenceIntensity.streamwiseToTke(source.turbulence().streamwise(), 1);
    DoubleUnaryOperator toAdded =
        column.equals(STREAMWISE)
            ? value -> TurbulenceIntensity.streamwiseToTke(value, 1) - ambientStreamwise
            : value -> value / unit - (added ? 0 : source.turbulence().tke(1));
    return new Observations(
        points(table), Arrays.stream(table.numbers(column)).map(toAdded).toArray());
  }

  private static void requireWithin(
      Table table, Column column, double min, double max, String remedy) {
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      if (values[row] < min || values[row] > max) {
        throw table.error(
            row,
            "%s is %s, but must be from %s to %s. %s"
                .formatted(
                    column.name(),
                    Numbers.show(values[row]),
                    Numbers.show(min),
                    Numbers.show(max),
                    remedy));
      }
    }
  }
}
