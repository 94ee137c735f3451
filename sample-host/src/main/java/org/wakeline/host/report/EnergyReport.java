package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * @param given the coordinates of the user's files
 */
public record EnergyReport(
    RunRecord run,
    Farm farm,
    AnnualEnergy energy,
    Optional<AnnualEnergy> spread,
    GivenCoordinates given) {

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
    table(
            "turbine",
            IntStream.range(0, farm.size())
                .mapToObj(i -> Map.entry(farm.turbine(i).id(), ofTurbine(i)))
                .toList())
        .print(out);
    Map<String, AnnualEnergy.Yield> farms = byFarm();
    if (farms.size() > 1) {
      out.println();
      table("farm", farms.entrySet()).print(out);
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
    return json(turbine -> new Json());
  }

  /** Does the same, with more keys for each turbine. */
  public Json json(IntFunction<Json> more) {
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
                        .putAll(degrees(i))
                        .putAll(json(ofTurbine(i)))
                        .putAll(more.apply(i))))
        .put("directions", byDirection());
  }

  /** Writes both tables and both pictures. */
  public void write(OutputFolder out) {
    out.text(
        "energy-by-turbine.csv",
        writer ->
            writeRows(
                writer,
                IntStream.range(0, farm.size())
                    .mapToObj(
                        i ->
                            new Json()
                                .put("id", farm.turbine(i).id())
                                .put("x_m", given.metres(farm.turbine(i)).x())
                                .put("y_m", given.metres(farm.turbine(i)).y())
                                .putAll(json(ofTurbine(i)))
                                .putAll(degrees(i)))
                    .toList()));
    out.text("energy-by-direction.csv", writer -> writeRows(writer, byDirection()));
    out.picture(
        "energy-by-turbine.png",
        () ->
            FarmMap.dots(
                run.figure("Wake loss by turbine", totals()),
                farm,
                IntStream.range(0, farm.size())
                    .mapToDouble(i -> ofTurbine(i).wakeLossPercent())
                    .toArray(),
                "",
                "Wake loss (%)"));
    out.picture("energy-by-direction.png", this::directionFigure);
  }

  private Figure directionFigure() {
    double[] directions = energy.directions();
    List<double[]> rows =
        IntStream.range(0, directions.length)
            .mapToObj(
                i -> {
                  AnnualEnergy.Yield sums = energy.ofDirection(i);
                  return new double[] {
                    (directions[i] + 360) % 360,
                    sums.grossMwh(),
                    sums.netMwh(),
                    sums.wakeLossPercent(),
                    sums.managementLossPercent(),
                    sums.blockageLossPercent()
                  };
                })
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

    Figure figure =
        run.figure("Energy by direction", totals())
            .legend(legend)
            .row(List.of(energies), List.of("Energy"), 1, 240)
            .row(List.of(losses(axis, windy, 3)), List.of("Wake loss"), 1, 200);
    if (energy.hasBlockage()) {
      figure.row(List.of(losses(axis, windy, 5)), List.of("Loss to blockage"), 1, 200);
    }
    return energy.isManaged()
        ? figure.row(List.of(losses(axis, windy, 4)), List.of("Loss to sector management"), 1, 200)
        : figure;
  }

  private static Panel losses(String axis, List<double[]> rows, int column) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(0), rows.stream().mapToDouble(row -> row[column]))
            .summaryStatistics();
    return plot(
        new Panel(axis, 0, 360, "%", range.getMin(), 0.1 + 1.05 * range.getMax()),
        rows,
        column,
        Pen.series(0));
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

  private List<Json> byDirection() {
    double[] directions = energy.directions();
    return IntStream.range(0, directions.length)
        .mapToObj(
            i -> new Json().put("direction_deg", directions[i]).putAll(json(energy.ofDirection(i))))
        .toList();
  }

  private TextTable table(String what, Collection<Map.Entry<String, AnnualEnergy.Yield>> rows) {
    TextTable table =
        new TextTable(
            Stream.concat(
                    Stream.of(what, "gross MWh", "net MWh"),
                    losses(energy.total()).keySet().stream()
                        .map(loss -> loss.replace("sector ", "") + " %"))
                .toArray(String[]::new));
    for (Map.Entry<String, AnnualEnergy.Yield> row : rows) {
      AnnualEnergy.Yield sums = row.getValue();
      table.row(
          Stream.concat(
                  Stream.of(
                      row.getKey(),
                      Numbers.fixed(sums.grossMwh(), 1),
                      Numbers.fixed(sums.netMwh(), 1)),
                  losses(sums).values().stream().map(loss -> Numbers.fixed(loss, 2)))
              .toArray(String[]::new));
    }
    return table;
  }

  /** Returns the losses that are modelled, in per cent and by name. */
  Map<String, Double> losses(AnnualEnergy.Yield sums) {
    Map<String, Double> losses = new LinkedHashMap<>();
    losses.put("wake loss", sums.wakeLossPercent());
    if (energy.hasBlockage()) {
      losses.put("blockage loss", sums.blockageLossPercent());
    }
    if (energy.isManaged()) {
      losses.put("sector management loss", sums.managementLossPercent());
    }
    return losses;
  }

  private static void writeRows(Writer writer, List<Json> rows) throws IOException {
    Csv csv = new Csv(writer, List.copyOf(rows.get(0).entries().keySet()));
    for (Json row : rows) {
      csv.row(row.entries().values().toArray());
    }
  }

  private Json degrees(int turbine) {
    return given
        .degrees(farm.turbine(turbine))
        .map(
            place ->
                new Json()
                    .put("latitude_deg", place.latitude())
                    .put("longitude_deg", place.longitude()))
        .orElseGet(Json::new);
  }

  private AnnualEnergy.Yield ofTurbine(int turbine) {
    return energy.ofTurbines(List.of(turbine));
  }

  String totals() {
    return "Gross %s MWh, net %s MWh"
            .formatted(Numbers.fixed(energy.grossMwh(), 1), Numbers.fixed(energy.netMwh(), 1))
        + losses(energy.total()).entrySet().stream()
            .map(loss -> ", " + loss.getKey() + " " + Numbers.fixed(loss.getValue(), 2) + " %")
            .collect(Collectors.joining());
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

  private Json json(AnnualEnergy.Yield sums) {
    Json json =
        new Json()
            .put("gross_mwh", sums.grossMwh())
            .put("net_mwh", sums.netMwh())
            .put("wake_loss_percent", sums.wakeLossPercent());
    if (energy.hasBlockage()) {
      json.put("blockage_loss_mwh", sums.blockageLossMwh())
          .put("blockage_loss_percent", sums.blockageLossPercent());
    }
    return energy.isManaged()
        ? json.put("sector_management_loss_mwh", sums.managementLossMwh())
            .put("sector_management_loss_percent", sums.managementLossPercent())
        : json;
  }
}
