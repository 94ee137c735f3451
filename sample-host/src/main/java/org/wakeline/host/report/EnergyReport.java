package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.text.Csv;

/**
 * Annual energy as text, JSON, CSV and pictures.
 *
 * @param run what made it
 * @param farm the turbines
 * @param energy the result
 * @param spread the same with the sectors spread, if they are coarse and were not
 */
public record EnergyReport(
    RunRecord run, Farm farm, AnnualEnergy energy, Optional<AnnualEnergy> spread) {

  /** The files of {@link #write}. */
  public static final List<String> FILES =
      List.of(
          "energy-by-turbine.csv",
          "energy-by-direction.csv",
          "energy-by-turbine.png",
          "energy-by-direction.png");

  /** Prints the turbines, then the totals, which stay on the screen. */
  public void print(PrintWriter out) {
    run.print(out);
    TextTable table = new TextTable("turbine", "gross MWh", "net MWh", "wake loss %");
    for (int i = 0; i < farm.size(); i++) {
      table.row(
          farm.turbine(i).id(),
          Numbers.fixed(energy.grossMwh(i), 1),
          Numbers.fixed(energy.netMwh(i), 1),
          Numbers.fixed(loss(i), 2));
    }
    table.print(out);
    Map<String, AnnualEnergy.Yield> farms = byFarm();
    if (farms.size() > 1) {
      out.println();
      TextTable each = new TextTable("farm", "gross MWh", "net MWh", "wake loss %");
      farms.forEach(
          (name, sums) ->
              each.row(
                  name,
                  Numbers.fixed(sums.grossMwh(), 1),
                  Numbers.fixed(sums.netMwh(), 1),
                  Numbers.fixed(sums.wakeLossPercent(), 2)));
      each.print(out);
    }
    out.println();
    spread.ifPresent(
        other ->
            out.println(
                "With the sectors spread: net %s MWh, wake loss %s %%"
                    .formatted(
                        Numbers.fixed(other.netMwh(), 1),
                        Numbers.fixed(other.total().wakeLossPercent(), 2))));
    out.println(totals());
  }

  /** Returns the totals, the turbines and the directions. */
  public Json json() {
    double[] directions = energy.directions();
    double[] gross = energy.grossMwhByDirection();
    double[] net = energy.netMwhByDirection();
    Json totals = run.json().putAll(json(energy.total()));
    spread.ifPresent(other -> totals.put("net_mwh_spread", other.netMwh()));
    return totals
        .put("farms", farmsJson())
        .put(
            "turbines",
            Json.list(
                farm.size(),
                i ->
                    new Json()
                        .put("id", farm.turbine(i).id())
                        .putAll(json(energy.ofTurbines(List.of(i))))))
        .put(
            "directions",
            Json.list(
                directions.length,
                i ->
                    new Json()
                        .put("direction_deg", directions[i])
                        .putAll(json(new AnnualEnergy.Yield(gross[i], net[i])))));
  }

  /** Writes both tables and both pictures. */
  public void write(OutputFolder out) {
    out.text(
        "energy-by-turbine.csv",
        writer -> {
          Csv csv = new Csv(writer, "id,x_m,y_m,gross_mwh,net_mwh,wake_loss_percent");
          for (int i = 0; i < farm.size(); i++) {
            csv.row(
                farm.turbine(i).id(),
                farm.turbine(i).x(),
                farm.turbine(i).y(),
                energy.grossMwh(i),
                energy.netMwh(i),
                loss(i));
          }
        });
    out.text(
        "energy-by-direction.csv",
        writer -> {
          Csv csv = new Csv(writer, "direction_deg,gross_mwh,net_mwh,wake_loss_percent");
          for (double[] row : byDirection()) {
            csv.row(row[0], row[1], row[2], loss(row[1], row[2]));
          }
        });
    out.picture(
        "energy-by-turbine.png",
        () ->
            FarmMap.dots(
                run.figure("Wake loss by turbine", totals()),
                farm,
                IntStream.range(0, farm.size()).mapToDouble(this::loss).toArray(),
                "",
                "Wake loss (%)"));
    out.picture("energy-by-direction.png", this::directionFigure);
  }

  private Figure directionFigure() {
    List<double[]> rows =
        byDirection().stream()
            .map(row -> new double[] {(row[0] + 360) % 360, row[1], row[2], loss(row[1], row[2])})
            .sorted(Comparator.comparingDouble(row -> row[0]))
            .toList();
    Map<String, Pen> legend = new LinkedHashMap<>();
    legend.put("gross", Pen.series(1));
    legend.put("net", Pen.series(0));
    String axis = "Wind from (degrees clockwise from north)";
    double most = rows.stream().mapToDouble(row -> Math.max(row[1], row[2])).max().orElseThrow();
    Panel energies =
        plot(
            plot(
                new Panel(axis, 0, 360, "MWh a year, from each direction", 0, 1.05 * most),
                rows,
                1,
                Pen.series(1)),
            rows,
            2,
            Pen.series(0));
    List<double[]> windy = rows.stream().filter(row -> row[1] > 0).toList();
    Panel losses =
        new Panel(
            axis,
            0,
            360,
            "%",
            Math.min(0, windy.stream().mapToDouble(row -> row[3]).min().orElse(0)),
            1 + 1.05 * windy.stream().mapToDouble(row -> row[3]).max().orElse(0));
    return run.figure("Energy by direction", totals())
        .legend(legend)
        .row(List.of(energies), List.of("Energy"), 1, 240)
        .row(List.of(plot(losses, windy, 3, Pen.series(0))), List.of("Wake loss"), 1, 200);
  }

  private static Panel plot(Panel panel, List<double[]> rows, int column, Pen pen) {
    if (!rows.isEmpty()) {
      panel.line(
          rows.stream().mapToDouble(row -> row[0]).toArray(),
          rows.stream().mapToDouble(row -> row[column]).toArray(),
          pen);
    }
    rows.stream()
        .filter(row -> rows.size() <= 72)
        .forEach(row -> panel.dot(row[0], row[column], 3, pen.colour()));
    return panel;
  }

  private List<double[]> byDirection() {
    double[] directions = energy.directions();
    double[] gross = energy.grossMwhByDirection();
    double[] net = energy.netMwhByDirection();
    return IntStream.range(0, directions.length)
        .mapToObj(i -> new double[] {directions[i], gross[i], net[i]})
        .toList();
  }

  private String totals() {
    return "Gross %s MWh, net %s MWh, wake loss %s %%"
        .formatted(
            Numbers.fixed(energy.grossMwh(), 1),
            Numbers.fixed(energy.netMwh(), 1),
            Numbers.fixed(energy.total().wakeLossPercent(), 2));
  }

  private double loss(int turbine) {
    return loss(energy.grossMwh(turbine), energy.netMwh(turbine));
  }

  private static double loss(double gross, double net) {
    return new AnnualEnergy.Yield(gross, net).wakeLossPercent();
  }

  List<Json> farmsJson() {
    List<Json> farms = new ArrayList<>();
    byFarm().forEach((name, sums) -> farms.add(new Json().put("name", name).putAll(json(sums))));
    return farms;
  }

  Map<String, AnnualEnergy.Yield> byFarm() {
    Map<String, AnnualEnergy.Yield> farms = new LinkedHashMap<>();
    farm.placesByFarm()
        .forEach(
            (name, places) ->
                farms.put(name.isEmpty() ? run.name() : name, energy.ofTurbines(places)));
    return farms;
  }

  private static Json json(AnnualEnergy.Yield sums) {
    return new Json()
        .put("gross_mwh", sums.grossMwh())
        .put("net_mwh", sums.netMwh())
        .put("wake_loss_percent", sums.wakeLossPercent());
  }
}
