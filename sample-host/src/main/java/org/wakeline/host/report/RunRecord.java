package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Locale;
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
    return new Json()
        .put("name", name)
        .put(
            "models",
            new Json()
                .put("deficit", Json.of(models.deficit()))
                .put("turbulence", Json.of(models.turbulence()))
                .put("deficit_sum", Json.of(models.deficitSum()))
                .put("turbulence_sum", Json.of(models.turbulenceSum()))
                .put("rotor_average", rotorAverage()));
  }

  void print(PrintWriter out) {
    out.println(TextTable.printable(name));
    out.println(
        "Deficit: "
            + models.deficit()
            + ", summed by "
            + models.deficitSum()
            + ", at the "
            + rotorAverage());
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

  private String rotorAverage() {
    return models.rotorAverage().name().toLowerCase(Locale.ROOT);
  }
}
