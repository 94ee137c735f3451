package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.FlowStudy;
import org.wakeline.host.text.Csv;

/**
 * Flow cases as text, JSON and CSV.
 *
 * @param run what made them
 * @param study the cases
 * @param given the coordinates of the user's files
 * @param workers the threads
 */
public record FlowReport(RunRecord run, FlowStudy study, GivenCoordinates given, Workers workers) {

  /** The table of turbines. */
  public static final String TURBINES = "flow.csv";

  /** The table of points. */
  public static final String POINTS = "points.csv";

  /** Prints a table for each case. */
  public void print(PrintWriter out) {
    run.print(out);
    workers.inOrder(
        study.size(),
        study::solve,
        (index, solved) -> {
          FarmFlow flow = solved.flow();
          out.println(
              describe(flow.wind()) + ": " + Numbers.fixed(totalWatts(flow) / 1e6, 3) + " MW");
          TextTable table =
              new TextTable(
                  withYaw(
                      "yaw",
                      "turbine",
                      "speed m/s",
                      "power kW",
                      "CT",
                      "ambient TKE",
                      "added TKE",
                      "total TKE m^2/s^2",
                      "TI streamwise"));
          for (int i = 0; i < flow.farm().size(); i++) {
            table.row(
                withYaw(
                    Numbers.fixed(flow.yaw(i), 1),
                    flow.farm().turbine(i).id(),
                    Numbers.fixed(flow.speed(i), 3),
                    Numbers.fixed(flow.watts(i) / 1000, 1),
                    Numbers.fixed(flow.thrustCoefficient(i), 3),
                    Numbers.fixed(flow.ambientTke(i), 3),
                    Numbers.fixed(flow.tke(i) - flow.ambientTke(i), 3),
                    Numbers.fixed(flow.tke(i), 3),
                    Numbers.fixed(flow.streamwiseIntensity(i), 4)));
          }
          table.print(out);
          out.println();
          if (!study.points().isEmpty()) {
            List<Map<String, Object>> rows = atPoints(solved);
            TextTable atPoints = new TextTable(rows.get(0).keySet().toArray(String[]::new));
            for (Map<String, Object> row : rows) {
              atPoints.row(
                  row.values().stream()
                      .map(value -> Numbers.fixed((Double) value, 3))
                      .toArray(String[]::new));
            }
            atPoints.print(out);
            out.println();
          }
        });
  }

  /** Returns every case. */
  public Json json() {
    return run.json().put("cases", Json.list(study.size(), index -> json(study.solve(index))));
  }

  private Json json(FlowStudy.Case solved) {
    FarmFlow flow = solved.flow();
    Json json =
        new Json()
            .put("direction_deg", flow.wind().direction())
            .put("speed_ms", flow.wind().speed())
            .put("ambient_ti_streamwise", flow.wind().streamwiseIntensity())
            .put("power_w", totalWatts(flow))
            .put("turbines", atTurbines(solved));
    return study.points().isEmpty() ? json : json.put("points", atPoints(solved));
  }

  /** Writes the turbines and the points. */
  public void write(OutputFolder out) {
    out.text(TURBINES, writer -> write(writer, this::atTurbines));
    if (!study.points().isEmpty()) {
      out.text(POINTS, writer -> write(writer, this::atPoints));
    }
  }

  private void write(Writer writer, Function<FlowStudy.Case, List<Map<String, Object>>> rowsOf)
      throws IOException {
    Csv csv =
        new Csv(
            writer,
            "direction_deg,wind_speed_ms,"
                + String.join(",", rowsOf.apply(study.solve(0)).get(0).keySet()));
    for (int index = 0; index < study.size(); index++) {
      Wind wind = study.wind(index);
      for (Map<String, Object> row : rowsOf.apply(study.solve(index))) {
        csv.row(
            Stream.concat(Stream.of(wind.direction(), wind.speed()), row.values().stream())
                .toArray());
      }
    }
  }

  static String describe(Wind wind) {
    return "Wind from %s degrees at %s m/s, intensity %s"
        .formatted(
            Numbers.show(wind.direction()),
            Numbers.show(wind.speed()),
            Numbers.show(wind.streamwiseIntensity(), 4));
  }

  private List<Map<String, Object>> atPoints(FlowStudy.Case solved) {
    return IntStream.range(0, study.points().size())
        .mapToObj(i -> atPoint(asGiven(study.points().get(i)), solved.samples().get(i)))
        .toList();
  }

  private FlowStudy.Point asGiven(FlowStudy.Point point) {
    Area.Point place = given.toMap().apply(new Area.Point(point.east(), point.north()));
    return new FlowStudy.Point(place.x(), place.y(), point.height());
  }

  static Map<String, Object> atPoint(FlowStudy.Point point, FarmFlow.Sample sample) {
    return new Json()
        .put("x_m", point.east())
        .put("y_m", point.north())
        .put("z_m", point.height())
        .put("speed_ms", sample.speed())
        .put("tke_m2s2", sample.tke())
        .put("added_tke_m2s2", sample.addedTke())
        .put("ti_streamwise", sample.streamwiseIntensity())
        .entries();
  }

  private List<Map<String, Object>> atTurbines(FlowStudy.Case solved) {
    FarmFlow flow = solved.flow();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < flow.farm().size(); i++) {
      Json row =
          new Json()
              .put("id", flow.farm().turbine(i).id())
              .put("speed_ms", flow.speed(i))
              .put("ambient_speed_ms", flow.ambientSpeed(i))
              .put("power_w", flow.watts(i))
              .put("ct", flow.thrustCoefficient(i))
              .put("tke_m2s2", flow.tke(i))
              .put("ambient_tke_m2s2", flow.ambientTke(i))
              .put("added_tke_m2s2", flow.tke(i) - flow.ambientTke(i))
              .put("ti_streamwise", flow.streamwiseIntensity(i));
      rows.add((run.yaw().hasAngles() ? row.put("yaw_deg", flow.yaw(i)) : row).entries());
    }
    return rows;
  }

  /** Returns some cells, and then one of yaw if any turbine may be yawed. */
  private String[] withYaw(String yaw, String... cells) {
    return run.yaw().hasAngles()
        ? Stream.concat(Stream.of(cells), Stream.of(yaw)).toArray(String[]::new)
        : cells;
  }

  private static double totalWatts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).sum();
  }
}
