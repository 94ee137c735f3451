package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.FlowStudy;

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
          atTurbines(solved).print(out);
          out.println();
          if (!study.points().isEmpty()) {
            atPoints(solved).print(out);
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
            .put("turbines", atTurbines(solved).json());
    return study.points().isEmpty() ? json : json.put("points", atPoints(solved).json());
  }

  /** Writes the turbines and the points. */
  public void write(OutputFolder out) {
    out.text(TURBINES, writer -> write(writer, this::atTurbines));
    if (!study.points().isEmpty()) {
      out.text(POINTS, writer -> write(writer, this::atPoints));
    }
  }

  /** Writes one table for all cases, each of which is solved as its rows are written. */
  private <T> void write(Writer writer, Function<FlowStudy.Case, DataTable<T>> tableOf)
      throws IOException {
    new DataTable<Map.Entry<Wind, T>>(
            () ->
                IntStream.range(0, study.size())
                    .boxed()
                    .flatMap(
                        index ->
                            tableOf.apply(study.solve(index)).rows().stream()
                                .map(row -> Map.entry(study.wind(index), row))))
        .data("direction_deg", row -> row.getKey().direction())
        .data("wind_speed_ms", row -> row.getKey().speed())
        .with(tableOf.apply(study.solve(0)), Map.Entry::getValue)
        .writeCsv(writer);
  }

  static String describe(Wind wind) {
    return "Wind from %s degrees at %s m/s, intensity %s"
            .formatted(
                Numbers.show(wind.direction()),
                Numbers.show(wind.speed()),
                Numbers.show(wind.streamwiseIntensity(), 4))
        + RunRecord.afterComma(wind.boundaryLayer());
  }

  private DataTable<Reading> atPoints(FlowStudy.Case solved) {
    return table(
        IntStream.range(0, study.points().size())
            .mapToObj(i -> new Reading(asGiven(study.points().get(i)), solved.samples().get(i)))
            .toList());
  }

  private FlowStudy.Point asGiven(FlowStudy.Point point) {
    Area.Point place = given.toMap().apply(new Area.Point(point.east(), point.north()));
    return new FlowStudy.Point(place.x(), place.y(), point.height());
  }

  /** Returns the flow at some points. People read the keys as its headings. */
  static DataTable<Reading> table(List<Reading> readings) {
    DataTable<Reading> table = new DataTable<>(readings);
    BiConsumer<String, Function<Reading, Double>> add =
        (key, cell) -> table.number(key, key, "", 3, cell);
    add.accept("x_m", at -> at.point().east());
    add.accept("y_m", at -> at.point().north());
    add.accept("z_m", at -> at.point().height());
    add.accept("speed_ms", at -> at.sample().speed());
    add.accept("tke_m2s2", at -> at.sample().tke());
    add.accept("added_tke_m2s2", at -> at.sample().addedTke());
    add.accept("ti_streamwise", at -> at.sample().streamwiseIntensity());
    return table;
  }

  /** One turbine in one case. */
  private record Rotor(FarmFlow flow, int place) {
    double tke() {
      return flow.tke(place);
    }

    double ambientTke() {
      return flow.ambientTke(place);
    }
  }

  private DataTable<Rotor> atTurbines(FlowStudy.Case solved) {
    return new DataTable<>(
            IntStream.range(0, solved.flow().farm().size())
                .mapToObj(place -> new Rotor(solved.flow(), place))
                .toList())
        .text("id", "turbine", at -> at.flow.farm().turbine(at.place).id())
        .number("speed_ms", "speed", "m/s", 3, at -> at.flow.speed(at.place))
        .data("ambient_speed_ms", at -> at.flow.ambientSpeed(at.place))
        .data("power_w", at -> at.flow.watts(at.place))
        .number("", "power", "kW", 1, at -> at.flow.watts(at.place) / 1000)
        .number("ct", "CT", "", 3, at -> at.flow.thrustCoefficient(at.place))
        .data("tke_m2s2", Rotor::tke)
        .number("ambient_tke_m2s2", "ambient TKE", "", 3, Rotor::ambientTke)
        .number("added_tke_m2s2", "added TKE", "", 3, at -> at.tke() - at.ambientTke())
        .number("", "total TKE", "m^2/s^2", 3, Rotor::tke)
        .number(
            "ti_streamwise", "TI streamwise", "", 4, at -> at.flow.streamwiseIntensity(at.place))
        .when(
            run.yaw().hasAngles(),
            table -> table.number("yaw_deg", "yaw", "", 1, at -> at.flow.yaw(at.place)));
  }

  private static double totalWatts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).sum();
  }
}
