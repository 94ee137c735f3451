package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;

/**
 * Effective turbulence in each class of stability. It is empty unless the Obukhov length varies.
 */
public final class StabilityReport {
  /** The file of {@link #write}. */
  public static final String FILE = "effective-turbulence-by-stability.csv";

  /**
   * A class, with the turbulence that the turbines would have if its air were all that there is.
   */
  private record Row(StabilityClass stability, double timePercent, EffectiveTurbulence turbulence) {
    double highest() {
      return IntStream.range(0, turbulence.farm().size())
          .mapToDouble(turbulence::highest)
          .max()
          .orElseThrow();
    }
  }

  private record Point(Row row, int turbine, double speed, double intensity) {}

  private final List<Row> rows = new ArrayList<>();

  /** Solves each class's part of the climate on its own. */
  public StabilityReport(FarmSolver solver, WindClimate climate, Fatigue fatigue, Workers workers) {
    StabilityClass.split(climate)
        .forEach(
            (stability, part) ->
                rows.add(
                    new Row(
                        stability,
                        timePercent(part, climate),
                        EffectiveTurbulence.of(solver, part, fatigue, workers))));
  }

  static double timePercent(WindClimate part, WindClimate whole) {
    return 100 * part.totalProbability() / whole.totalProbability();
  }

  /** Prints a row for each class. */
  public void print(PrintWriter out) {
    if (!isEmpty()) {
      out.println();
      table().print(out);
    }
  }

  /** Returns each class, with every turbine's curve. */
  public Json json() {
    return isEmpty()
        ? new Json()
        : new Json()
            .put(
                "by_stability",
                rows.stream()
                    .map(
                        row ->
                            table()
                                .json(row)
                                .put(
                                    "turbines",
                                    Json.list(
                                        row.turbulence.farm().size(),
                                        i ->
                                            new Json()
                                                .put("id", row.turbulence.farm().turbine(i).id())
                                                .put("speed_ms", row.turbulence.speeds(i))
                                                .put(
                                                    "effective_ti",
                                                    row.turbulence.intensities(i)))))
                    .toList());
  }

  /** Writes the curves. */
  public void write(OutputFolder out) {
    if (!isEmpty()) {
      out.text(
          FILE,
          new DataTable<Point>(
                      () ->
                          rows.stream()
                              .flatMap(
                                  row ->
                                      IntStream.range(0, row.turbulence.farm().size())
                                          .boxed()
                                          .flatMap(turbine -> curve(row, turbine))))
                  .data("class", point -> point.row.stability.toString())
                  .data("id", point -> point.row.turbulence.farm().turbine(point.turbine).id())
                  .data("speed_ms", Point::speed)
                  .data("effective_ti", Point::intensity)
              ::writeCsv);
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  DataTable<?> summary() {
    return table();
  }

  private DataTable<Row> table() {
    return new DataTable<>(rows)
        .text("class", "stability", row -> row.stability.toString())
        .number("time_percent", "time", "%", 1, Row::timePercent)
        .number("highest_effective_ti", "highest effective TI", "", 4, Row::highest);
  }

  private static Stream<Point> curve(Row row, int turbine) {
    double[] speeds = row.turbulence.speeds(turbine);
    double[] intensities = row.turbulence.intensities(turbine);
    return IntStream.range(0, speeds.length)
        .mapToObj(i -> new Point(row, turbine, speeds[i], intensities[i]));
  }
}
