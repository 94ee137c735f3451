package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.text.Numbers;

/**
 * Flow cases as text, JSON and CSV. Cases are solved anew for each form, so that a long list takes
 * no memory.
 *
 * @param run what made them
 * @param solver the farm
 * @param cases how many there are
 * @param winds each case's wind
 * @param points where else to read the flow: east, north and height
 * @param workers the threads
 */
public record FlowReport(
    RunRecord run,
    FarmSolver solver,
    int cases,
    IntFunction<Wind> winds,
    List<double[]> points,
    Workers workers) {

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

  /** Solves every case, and returns what was clamped or extrapolated. */
  public List<Notice> notices() {
    Extremes extremes = new Extremes();
    Set<Notice> atPoints = new LinkedHashSet<>();
    workers.inOrder(
        cases,
        this::solve,
        (index, flow) -> {
          extremes.add(index, flow);
          floors(flow, points.stream().map(point -> values(flow, point)).toList())
              .ifPresent(atPoints::add);
        });
    return Stream.concat(extremes.notices(solver.models()).stream(), atPoints.stream()).toList();
  }

  /** Returns a notice if the speed or the TKE was held at zero at any of these points. */
  static Optional<Notice> floors(FarmFlow flow, List<double[]> samples) {
    boolean held =
        flow.wind().speed() > 0
            && samples.stream()
                .anyMatch(sample -> sample[3] == 0 || (sample[4] == 0 && sample[5] < 0));
    return Optional.of(
            new Notice(
                "floors",
                "At some points the wakes would take the speed or the total TKE below 0, as can"
                    + " happen near the ground. It is held at 0 there."))
        .filter(notice -> held);
  }

  /** Prints a table for each case. */
  public void print(PrintWriter out) {
    run.print(out);
    workers.inOrder(
        cases,
        this::solve,
        (index, flow) -> {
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
          if (!points.isEmpty()) {
            TextTable atPoints = new TextTable(POINT_KEYS.toArray(String[]::new));
            points.forEach(
                point ->
                    atPoints.row(
                        Arrays.stream(values(flow, point))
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
                cases,
                index -> {
                  FarmFlow flow = solve(index);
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
                  return points.isEmpty()
                      ? json
                      : json.put(
                          "points",
                          Json.list(
                              points.size(),
                              i -> keyed(new Json(), POINT_KEYS, values(flow, points.get(i)))));
                }));
  }

  /** Writes the turbines and the points. */
  public void write(OutputFolder out) {
    out.text(
        TURBINES,
        writer -> {
          Csv csv =
              new Csv(writer, "direction_deg,wind_speed_ms,id," + String.join(",", TURBINE_KEYS));
          for (int index = 0; index < cases; index++) {
            FarmFlow flow = solve(index);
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
    if (!points.isEmpty()) {
      out.text(
          POINTS,
          writer -> {
            Csv csv =
                new Csv(writer, "direction_deg,wind_speed_ms," + String.join(",", POINT_KEYS));
            for (int index = 0; index < cases; index++) {
              FarmFlow flow = solve(index);
              for (double[] point : points) {
                csv.row(row(values(flow, point), flow.wind().direction(), flow.wind().speed()));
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

  static double[] values(FarmFlow flow, double[] point) {
    FarmFlow.Sample sample = flow.at(point[0], point[1], point[2]);
    return new double[] {
      point[0],
      point[1],
      point[2],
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

  private FarmFlow solve(int index) {
    return solver.solve(winds.apply(index));
  }

  private static double totalWatts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).sum();
  }

  private static Json keyed(Json json, List<String> keys, double[] values) {
    IntStream.range(0, values.length).forEach(i -> json.put(keys.get(i), values[i]));
    return json;
  }
}
