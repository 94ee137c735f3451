package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntFunction;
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

  /** Prints a row for each turbine. */
  public void print(PrintWriter out) {
    TextTable table =
        new TextTable(
            "turbine", "MWh/m east", "MWh/m north", "intensity/km east", "intensity/km north");
    double[][] columns = columns();
    for (int i = 0; i < farm.size(); i++) {
      table.row(
          farm.turbine(i).id(),
          Numbers.fixed(columns[0][i], 4),
          Numbers.fixed(columns[1][i], 4),
          Numbers.fixed(1000 * columns[2][i], 6),
          Numbers.fixed(1000 * columns[3][i], 6));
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
    return i ->
        new Json()
            .put("gradient_mwh_per_m", new double[] {columns[0][i], columns[1][i]})
            .put("gradient_effective_ti_per_m", new double[] {columns[2][i], columns[3][i]});
  }

  /** Writes the table. */
  public void write(OutputFolder out) {
    double[][] columns = columns();
    out.text(
        FILE,
        writer -> {
          Csv csv =
              new Csv(
                  writer,
                  List.of(
                      "id",
                      "east_mwh_per_m",
                      "north_mwh_per_m",
                      "east_effective_ti_per_m",
                      "north_effective_ti_per_m"));
          for (int i = 0; i < farm.size(); i++) {
            csv.row(
                farm.turbine(i).id(), columns[0][i], columns[1][i], columns[2][i], columns[3][i]);
          }
        });
  }

  private double[][] columns() {
    return new double[][] {energy.east(), energy.north(), turbulence.east(), turbulence.north()};
  }
}
