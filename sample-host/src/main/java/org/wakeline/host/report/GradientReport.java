package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.text.Csv;

/**
 * The gradients of a layout as text, JSON and CSV.
 *
 * @param farm the turbines
 * @param energy of the net energy, in MWh
 * @param turbulence of the smooth maximum of effective turbulence
 * @param fatigue how that is formed
 */
public record GradientReport(Farm farm, Gradient energy, Gradient turbulence, Fatigue fatigue) {

  /** The file of {@link #write}. */
  public static final String FILE = "gradient.csv";

  /** Of the smooth maximum, as an intensity. */
  public static final double SOFTNESS = 1e-3;

  /** One further derivative of the energy, by turbine. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Column(String heading, String key, String csvName, double[] values) {}

  /** Prints a row for each turbine. */
  public void print(PrintWriter out) {
    List<Column> more = more();
    TextTable table =
        new TextTable(
            Stream.concat(
                    Stream.of(
                        "turbine",
                        "MWh/m east",
                        "MWh/m north",
                        "intensity/km east",
                        "intensity/km north"),
                    more.stream().map(Column::heading))
                .toArray(String[]::new));
    double[][] columns = columns();
    for (int i = 0; i < farm.size(); i++) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  farm.turbine(i).id(),
                  Numbers.fixed(columns[0][i], 4),
                  Numbers.fixed(columns[1][i], 4),
                  Numbers.fixed(1000 * columns[2][i], 6),
                  Numbers.fixed(1000 * columns[3][i], 6)));
      for (Column column : more) {
        row.add(Numbers.fixed(column.values[i], 4));
      }
      table.row(row.toArray(String[]::new));
    }
    out.println();
    out.println(
        "Gradients of the net energy, and of the smooth maximum of effective intensity, which is "
            + Numbers.fixed(turbulence.value(), 4)
            + ":");
    table.print(out);
  }

  /** Returns the smooth maximum, and how it was formed. */
  public Json json() {
    return new Json()
        .put(
            "smooth_max_effective_ti",
            new Json()
                .put("value", turbulence.value())
                .put("softness", SOFTNESS)
                .putAll(TurbulenceReport.json(fatigue)));
  }

  /** Returns the keys that each turbine gains. */
  public IntFunction<Json> byTurbine() {
    double[][] columns = columns();
    List<Column> more = more();
    return i -> {
      Json json =
          new Json()
              .put("gradient_mwh_per_m", new double[] {columns[0][i], columns[1][i]})
              .put("gradient_effective_ti_per_m", new double[] {columns[2][i], columns[3][i]});
      more.forEach(column -> json.put(column.key, column.values[i]));
      return json;
    };
  }

  /** Writes the table. */
  public void write(OutputFolder out) {
    double[][] columns = columns();
    out.text(
        FILE,
        writer -> {
          List<Column> more = more();
          Csv csv =
              new Csv(
                  writer,
                  Stream.concat(
                          Stream.of(
                              "id",
                              "east_mwh_per_m",
                              "north_mwh_per_m",
                              "east_effective_ti_per_m",
                              "north_effective_ti_per_m"),
                          more.stream().map(Column::csvName))
                      .toList());
          for (int i = 0; i < farm.size(); i++) {
            List<Object> row =
                new ArrayList<>(
                    List.of(
                        farm.turbine(i).id(),
                        columns[0][i],
                        columns[1][i],
                        columns[2][i],
                        columns[3][i]));
            for (Column column : more) {
              row.add(column.values[i]);
            }
            csv.row(row.toArray());
          }
        });
  }

  private List<Column> more() {
    return Stream.of(
            energy
                .by(Gradient.By.HUB_HEIGHT)
                .map(
                    values ->
                        new Column(
                            "MWh/m up", "height_gradient_mwh_per_m", "height_mwh_per_m", values)),
            energy
                .by(Gradient.By.YAW)
                .map(
                    values ->
                        new Column(
                            "MWh/degree of yaw",
                            "gradient_mwh_per_deg",
                            "yaw_mwh_per_deg",
                            values)))
        .flatMap(Optional::stream)
        .toList();
  }

  private double[][] columns() {
    return new double[][] {energy.east(), energy.north(), turbulence.east(), turbulence.north()};
  }
}
