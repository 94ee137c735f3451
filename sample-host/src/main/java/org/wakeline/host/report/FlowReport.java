package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.FlowStudy;

/**
 * Flow cases as text, JSON and CSV. Cases are solved anew for each form, so that a long list takes
 * no memory.
 *
 * @param run what made them
 * @param study the cases
 * @param workers the threads
 */
public record FlowReport(RunRecord run, FlowStudy study, Workers workers) {

  /** The table of turbines. */
  public static final String TURBINES = "flow.csv";

  /** The table of points. */
  public static final String POINTS = "points.csv";

  private static final List<String> TURBINE_KEYS =
      List.of(
          "speed_ms",
          "ambient_speed_ms",
          "power_w",
          "ct",
          "tke_m2s2",
          "ambient_tke_m2s2",
          "added_tke_m2s2",
          "ti_streamwise");

  static final List<String> POINT_KEYS =
      List.of("x_m", "y_m", "z_m", "speed_ms", "tke_m2s2", "added_tke_m2s2", "ti_streamwise");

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
                  "turbine",
                  "speed m/s",
                  "power kW",
                  "CT",
                  "ambient TKE",
                  "added TKE",
                  "total TKE m^2/s^2",
                  "TI streamwise");
          for (int i = 0; i < flow.farm().size(); i++) {
            table.row(
                flow.farm().turbine(i).id(),
                Numbers.fixed(flow.speed(i), 3),
                Numbers.fixed(flow.watts(i) / 1000, 1),
                Numbers.fixed(flow.thrustCoefficient(i), 3),
                Numbers.fixed(flow.ambientTke(i), 3),
                Numbers.fixed(flow.tke(i) - flow.ambientTke(i), 3),
                Numbers.fixed(flow.tke(i), 3),
                Numbers.fixed(flow.streamwiseIntensity(i), 4));
          }
          table.print(out);
          out.println();
          if (!study.points().isEmpty()) {
            TextTable atPoints = new TextTable(POINT_KEYS.toArray(String[]::new));
            atPoints(solved)
                .forEach(
                    point ->
                        atPoints.row(
                            Arrays.stream(point)
                                .mapToObj(value -> Numbers.fixed(value, 3))
                                .toArray(String[]::new)));
            atPoints.print(out);
            out.println();
          }
        });
  }

  /** Returns every case. */
  public Json json() {
    return run.json()
        .put(
            "cases",
            Json.list(
                study.size(),
                index -> {
                  FlowStudy.Case solved = study.solve(index);
                  FarmFlow flow = solved.flow();
                  Json json =
                      new Json()
                          .put("direction_deg", flow.wind().direction())
                          .put("speed_ms", flow.wind().speed())
                          .put("ambient_ti_streamwise", flow.wind().streamwiseIntensity())
                          .put("power_w", totalWatts(flow))
                          .put(
                              "turbines",
                              Json.list(
                                  flow.farm().size(),
                                  i ->
                                      keyed(
                                          new Json().put("id", flow.farm().turbine(i).id()),
                                          TURBINE_KEYS,
                                          values(flow, i))));
                  return study.points().isEmpty()
                      ? json
                      : json.put(
                          "points",
                          atPoints(solved).stream()
                              .map(point -> keyed(new Json(), POINT_KEYS, point))
                              .toList());
                }));
  }

  /** Writes the turbines and the points. */
  public void write(OutputFolder out) {
    out.text(
        TURBINES,
        writer -> {
          Csv csv =
              new Csv(writer, "direction_deg,wind_speed_ms,id," + String.join(",", TURBINE_KEYS));
          for (int index = 0; index < study.size(); index++) {
            FarmFlow flow = study.solve(index).flow();
            for (int i = 0; i < flow.farm().size(); i++) {
              csv.row(
                  row(
                      values(flow, i),
                      flow.wind().direction(),
                      flow.wind().speed(),
                      flow.farm().turbine(i).id()));
            }
          }
        });
    if (!study.points().isEmpty()) {
      out.text(
          POINTS,
          writer -> {
            Csv csv =
                new Csv(writer, "direction_deg,wind_speed_ms," + String.join(",", POINT_KEYS));
            for (int index = 0; index < study.size(); index++) {
              FlowStudy.Case solved = study.solve(index);
              FarmFlow flow = solved.flow();
              for (double[] point : atPoints(solved)) {
                csv.row(row(point, flow.wind().direction(), flow.wind().speed()));
              }
            }
          });
    }
  }

  static String describe(Wind wind) {
    return "Wind from %s degrees at %s m/s, intensity %s"
        .formatted(
            Numbers.show(wind.direction()),
            Numbers.show(wind.speed()),
            Numbers.show(wind.streamwiseIntensity(), 4));
  }

  private List<double[]> atPoints(FlowStudy.Case solved) {
    return IntStream.range(0, study.points().size())
        .mapToObj(i -> values(study.points().get(i), solved.samples().get(i)))
        .toList();
  }

  static double[] values(FlowStudy.Point point, FarmFlow.Sample sample) {
    return new double[] {
      point.east(),
      point.north(),
      point.height(),
      sample.speed(),
      sample.tke(),
      sample.addedTke(),
      sample.streamwiseIntensity()
    };
  }

  private static double[] values(FarmFlow flow, int i) {
    return new double[] {
      flow.speed(i),
      flow.ambientSpeed(i),
      flow.watts(i),
      flow.thrustCoefficient(i),
      flow.tke(i),
      flow.ambientTke(i),
      flow.tke(i) - flow.ambientTke(i),
      flow.streamwiseIntensity(i)
    };
  }

  static Object[] row(double[] values, Object... first) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(values).boxed()).toArray();
  }

  private static double totalWatts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).sum();
  }

  private static Json keyed(Json json, List<String> keys, double[] values) {
    IntStream.range(0, values.length).forEach(i -> json.put(keys.get(i), values[i]));
    return json;
  }
}
