package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.study.Fatigue;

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

    out.println();
    out.println(
        "Gradients of the net energy, and of the smooth maximum of effective intensity, which is "
            + Numbers.fixed(turbulence.value(), 4)
            + ":");
    table().print(out);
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
    DataTable<Integer> keys =
        DataTable.numbered(farm.size())
            .data("gradient_mwh_per_m", pairs(energy))
            .data("gradient_effective_ti_per_m", pairs(turbulence));
    energy
        .by(Gradient.By.HUB_HEIGHT)
        .ifPresent(values -> keys.data("height_gradient_mwh_per_m", i -> values[i]));
    energy
        .by(Gradient.By.YAW)
        .ifPresent(values -> keys.data("gradient_mwh_per_deg", i -> values[i]));
    return keys::json;
  }

  /** Writes the table. */
  public void write(OutputFolder out) {
    out.text(FILE, table()::writeCsv);
  }

  private DataTable<Integer> table() {
    double[][] slopes = {energy.east(), energy.north(), turbulence.east(), turbulence.north()};
    DataTable<Integer> table =
        DataTable.ofTurbines(farm)
            .number("east_mwh_per_m", "MWh/m east", "", 4, i -> slopes[0][i])
            .number("north_mwh_per_m", "MWh/m north", "", 4, i -> slopes[1][i])
            .data("east_effective_ti_per_m", i -> slopes[2][i])
            .data("north_effective_ti_per_m", i -> slopes[3][i])
            .number("", "intensity/km east", "", 6, i -> 1000 * slopes[2][i])
            .number("", "intensity/km north", "", 6, i -> 1000 * slopes[3][i]);
    energy
        .by(Gradient.By.HUB_HEIGHT)
        .ifPresent(values -> table.number("height_mwh_per_m", "MWh/m up", "", 4, i -> values[i]));
    energy
        .by(Gradient.By.YAW)
        .ifPresent(
            values -> table.number("yaw_mwh_per_deg", "MWh/degree of yaw", "", 4, i -> values[i]));
    return table;
  }

  private static Function<Integer, double[]> pairs(Gradient gradient) {
    double[] east = gradient.east();
    double[] north = gradient.north();
    return i -> new double[] {east[i], north[i]};
  }
}
