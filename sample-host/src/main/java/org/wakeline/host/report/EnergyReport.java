package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.study.AnnualEnergy;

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
          "energy-by-stability.csv",
          "energy-by-turbine.png",
          "energy-by-direction.png");

  /** Prints the turbines, then the totals, which stay on the screen. */
  public void print(PrintWriter out) {
    run.print(out);
    DataTable.ofTurbines(farm).with(sums(), this::ofTurbine).print(out);
    if (byFarm().size() > 1) {
      out.println();
      farms().print(out);
    }
    byStability()
        .ifPresent(
            table -> {
              out.println();
              table.print(out);
            });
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

  /** Returns the totals, the directions, and the turbines with more keys for each. */
  public Json json(IntFunction<Json> more) {
    Json totals = run.json().putAll(sums().json(energy.total()));
    spread.ifPresent(other -> totals.put("net_mwh_spread", other.netMwh()));
    byStability().ifPresent(table -> totals.put("by_stability", table.json()));
    DataTable<Integer> turbines =
        DataTable.ofTurbines(farm).with(degrees(), farm::turbine).with(sums(), this::ofTurbine);
    return totals
        .put("farms", farms().json())
        .put("turbines", Json.list(farm.size(), i -> turbines.json(i).putAll(more.apply(i))))
        .put("directions", byDirection().json());
  }

  /** Writes the tables and both pictures. */
  public void write(OutputFolder out) {
    out.text(
        "energy-by-turbine.csv",
        DataTable.ofTurbines(farm)
                .data("x_m", i -> given.metres(farm.turbine(i)).x())
                .data("y_m", i -> given.metres(farm.turbine(i)).y())
                .with(sums(), this::ofTurbine)
                .with(degrees(), farm::turbine)
            ::writeCsv);
    out.text("energy-by-direction.csv", byDirection()::writeCsv);
    byStability().ifPresent(table -> out.text("energy-by-stability.csv", table::writeCsv));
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

  private DataTable<Integer> byDirection() {
    double[] directions = energy.directions();
    return DataTable.numbered(directions.length)
        .data("direction_deg", i -> directions[i])
        .with(sums(), energy::ofDirection);
  }

  /** Returns a row for each class of stability, if the Obukhov length varies. */
  Optional<DataTable<?>> byStability() {
    return Optional.of(StabilityClass.split(run.climate()))
        .filter(parts -> !parts.isEmpty())
        .map(
            parts ->
                new DataTable<>(parts.entrySet())
                    .text("class", "stability", part -> part.getKey().toString())
                    .number(
                        "time_percent",
                        "time",
                        "%",
                        1,
                        part -> StabilityReport.timePercent(part.getValue(), run.climate()))
                    .with(sums(), part -> energy.ofStability(part.getKey())));
  }

  /** Returns the losses that are modelled, by name. Each gives per cent. */
  Map<String, Function<AnnualEnergy.Yield, Double>> losses() {
    Map<String, Function<AnnualEnergy.Yield, Double>> losses = new LinkedHashMap<>();
    losses.put("wake loss", AnnualEnergy.Yield::wakeLossPercent);
    if (energy.hasBlockage()) {
      losses.put("blockage loss", AnnualEnergy.Yield::blockageLossPercent);
    }
    if (energy.isManaged()) {
      losses.put("sector management loss", AnnualEnergy.Yield::managementLossPercent);
    }
    return losses;
  }

  private DataTable<Turbine> degrees() {
    return new DataTable<>(farm.turbines())
        .when(
            given.georeference().isPresent(),
            table ->
                table
                    .data(
                        "latitude_deg", turbine -> given.degrees(turbine).orElseThrow().latitude())
                    .data(
                        "longitude_deg",
                        turbine -> given.degrees(turbine).orElseThrow().longitude()));
  }

  AnnualEnergy.Yield ofTurbine(int turbine) {
    return energy.ofTurbines(List.of(turbine));
  }

  String totals() {
    return (farm.hasNeighbours() ? "With the neighbours: gross" : "Gross")
        + " %s MWh, net %s MWh"
            .formatted(Numbers.fixed(energy.grossMwh(), 1), Numbers.fixed(energy.netMwh(), 1))
        + losses().entrySet().stream()
            .map(
                loss ->
                    ", "
                        + loss.getKey()
                        + " "
                        + Numbers.fixed(loss.getValue().apply(energy.total()), 2)
                        + " %")
            .collect(Collectors.joining());
  }

  DataTable<Map.Entry<String, AnnualEnergy.Yield>> farms() {
    return new DataTable<>(byFarm().entrySet())
        .text("name", "farm", Map.Entry::getKey)
        .with(sums(), Map.Entry::getValue);
  }

  Map<String, AnnualEnergy.Yield> byFarm() {
    Map<String, AnnualEnergy.Yield> farms = new LinkedHashMap<>();
    farm.placesByFarm()
        .forEach(
            (name, places) ->
                farms.put(name.isEmpty() ? run.name() : name, energy.ofTurbines(places)));
    return farms;
  }

  /** Returns the columns of any sum. */
  private DataTable<AnnualEnergy.Yield> sums() {
    return new DataTable<AnnualEnergy.Yield>(List.of())
        .number("gross_mwh", "gross", "MWh", 1, AnnualEnergy.Yield::grossMwh)
        .number("net_mwh", "net", "MWh", 1, AnnualEnergy.Yield::netMwh)
        .number("wake_loss_percent", "wake loss", "%", 2, AnnualEnergy.Yield::wakeLossPercent)
        .when(
            energy.hasBlockage(),
            table ->
                table
                    .data("blockage_loss_mwh", AnnualEnergy.Yield::blockageLossMwh)
                    .number(
                        "blockage_loss_percent",
                        "blockage loss",
                        "%",
                        2,
                        AnnualEnergy.Yield::blockageLossPercent))
        .when(
            energy.isManaged(),
            table ->
                table
                    .data("sector_management_loss_mwh", AnnualEnergy.Yield::managementLossMwh)
                    .number(
                        "sector_management_loss_percent",
                        "management loss",
                        "%",
                        2,
                        AnnualEnergy.Yield::managementLossPercent));
  }
}
