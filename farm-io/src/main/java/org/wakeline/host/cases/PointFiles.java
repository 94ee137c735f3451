package org.wakeline.host.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Remedy;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.study.FlowStudy;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.PositionColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.wake.Observations;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;

/** Reads tables of points in the wake frame. */
public final class PointFiles {

  public static final int MAX_POINTS = 5_000_000;

  private static final double MAX_DIAMETERS = 1e9;

  /** No deficit is as large as this, even in per cent, so it stands for a gap. */
  private static final double LEAST_GAP_MARKER = 99;

  private static final Map<String, Double> DIAMETERS = Map.of("d", 1.0);
  private static final Column X = Column.number(DIAMETERS, "x_D");
  private static final Column Y = Column.number(DIAMETERS, "y_D");
  private static final Column Z = Column.number(DIAMETERS, "z_D");
  private static final Column ADDED = observed(Map.of(), "added_tke_U2");
  private static final Column ADDED_SI = observed(Map.of(), "added_tke_m2s2");
  private static final Column TOTAL = observed(Map.of(), "tke_U2", "total_tke_U2");
  private static final Column TOTAL_SI = observed(Map.of(), "tke_m2s2", "total_tke_m2s2");
  private static final Column STREAMWISE = observed(Column.FRACTION, "ti_streamwise");
  private static final Column DEFICIT = observed(Column.FRACTION, "deficit_U");

  /** The first that a file has is used. */
  private static final List<Column> TURBULENCE =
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

  /**
   * Reads points of a farm into its frame: x and y in m or else longitude and latitude, and the
   * height above ground in m.
   */
  public static List<FlowStudy.Point> inFarm(
      Path path,
      UnaryOperator<Area.Point> fromMap,
      Function<Georeference.Degrees, Area.Point> fromDegrees) {
    Column height = Column.number(Column.METRES, "z", "height");
    TextFile file = TextFile.of(path);
    PositionColumns columns =
        new PositionColumns(
            path,
            Header.find(
                file, Stream.concat(PositionColumns.ALL.stream(), Stream.of(height)).toList()),
            Remedy.of("Add a header such as x,y,z."));
    List<Column> read = Stream.concat(columns.both().stream(), Stream.of(height)).toList();
    columns.header().require(path, read);
    Table table = Table.read(file, columns.header().only(read, 0), MAX_POINTS);
    requireWithin(table, height, 1e-3, 1e4, "It is the height above ground, in metres.");
    List<Area.Point> given = columns.points(table);
    UnaryOperator<Area.Point> toFarm =
        columns.inDegrees()
            ? place -> fromDegrees.apply(new Georeference.Degrees(place.x(), place.y()))
            : fromMap;
    return IntStream.range(0, table.rows())
        .mapToObj(
            row -> {
              Area.Point place = table.at(row, () -> toFarm.apply(given.get(row)));
              return new FlowStudy.Point(place.x(), place.y(), table.numbers(height)[row]);
            })
        .toList();
  }

  /** Reads what was observed, in rotor units. A row may lack one of its two quantities. */
  static List<Observations> observations(Path path, WakeSource source) {
    List<Column> known = Stream.concat(TURBULENCE.stream(), Stream.of(DEFICIT)).toList();
    Table table = Table.read(path, List.of(X, Y, Z), known, MAX_POINTS);
    Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
    TURBULENCE.stream()
        .filter(table::has)
        .findFirst()
        .ifPresent(column -> values.put(Quantity.ADDED_TKE, addedTke(table, column, source)));
    if (table.has(DEFICIT)) {
      double[] deficits = table.numbers(DEFICIT);
      Arrays.setAll(
          deficits,
          row -> Math.abs(deficits[row]) >= LEAST_GAP_MARKER ? Double.NaN : deficits[row]);
      requireWithin(
          table,
          DEFICIT,
          -1,
          2,
          "It is a fraction of the hub speed, not per cent. To mark a gap, leave it empty.");
      values.put(Quantity.DEFICIT, deficits);
    }
    if (values.isEmpty()) {
      throw table
          .header()
          .error(
              path,
              "the header has no column of observations. Add one of: "
                  + known.stream().map(Column::name).collect(Collectors.joining(", "))
                  + ".");
    }
    for (int i = 0; i < table.rows(); i++) {
      int row = i;
      if (values.values().stream().allMatch(column -> Double.isNaN(column[row]))) {
        throw table.error(row, "the point has no observation. Give one, or remove the row.");
      }
    }
    Points points = points(table);
    List<Observations> observations = new ArrayList<>();
    values.forEach(
        (quantity, column) -> {
          int[] given =
              IntStream.range(0, column.length).filter(row -> !Double.isNaN(column[row])).toArray();
          if (given.length > 0) {
            observations.add(
                new Observations(
                    quantity,
                    points.subset(given),
                    Arrays.stream(given).mapToDouble(row -> column[row]).toArray()));
          }
        });
    return observations;
  }

  private static Column observed(Map<String, Double> units, String... names) {
    return Column.number(units, names).as(Column.Kind.NUMBER_OR_GAP);
  }

  private static double[] addedTke(Table table, Column column, WakeSource source) {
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
    return Arrays.stream(table.numbers(column)).map(toAdded).toArray();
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
