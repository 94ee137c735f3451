package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.solver.ModelSet;

/**
 * What made a farm result.
 *
 * @param name of the plant
 * @param models the models and their parameters
 */
public record RunRecord(String name, ModelSet models) {

  /** Returns the name and the models, for a result to add its own keys to. */
  public Json json() {
    return new Json().put("name", name).put("models", json(models));
  }

  static Json json(ModelSet models) {
    return new Json()
        .put("deficit", Json.of(models.deficit()))
        .put("turbulence", Json.of(models.turbulence()))
        .put("deficit_sum", Json.of(models.deficitSum()))
        .put("turbulence_sum", Json.of(models.turbulenceSum()))
        .put("rotor_average", rotorAverage(models));
  }

  /** Returns a header, and a row for each set of models with its parameters. */
  static List<List<String>> table(Map<String, ModelSet> sets) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("models", "deficit", "turbulence", "sums", "rotor"));
    sets.forEach(
        (label, set) ->
            rows.add(
                List.of(
                    label,
                    set.deficit().toString(),
                    set.turbulence().toString(),
                    set.deficitSum() + ", " + set.turbulenceSum(),
                    rotorAverage(set))));
    return rows;
  }

  void print(PrintWriter out) {
    out.println(TextTable.printable(name));
    out.println(
        "Deficit: "
            + models.deficit()
            + ", summed by "
            + models.deficitSum()
            + ", at the "
            + rotorAverage(models));
    out.println("Turbulence: " + models.turbulence() + ", summed by " + models.turbulenceSum());
    out.println();
  }

  Figure figure(String title, String detail) {
    return new Figure(
        title,
        TextTable.printable(name) + (detail.isEmpty() ? "" : ": " + detail),
        Stream.of(
                models.deficit(), models.turbulence(), models.deficitSum(), models.turbulenceSum())
            .map(model -> model.info().id())
            .collect(Collectors.joining(", ")));
  }

  private static String rotorAverage(ModelSet models) {
    return models.rotorAverage().name().toLowerCase(Locale.ROOT);
  }
}
