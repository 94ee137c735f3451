package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * All that the report of a site holds, as text and JSON.
 *
 * @param energy without any proposed stops
 * @param methods the suitability by each
 * @param flow by direction
 * @param steering against no yaw and by the wake model, if turbines are yawed
 */
public record SiteReport(
    EnergyReport energy,
    List<Suitability> methods,
    FlowAtlas flow,
    Optional<SteeringReport> steering) {
  /** Returns what the user should know of all its parts. */
  public List<Notice> notices() {
    return Stream.of(
            energy.energy().notices().stream(),
            methods.stream().flatMap(each -> each.notices().stream()),
            flow.notices().stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** Prints the answer. */
  public void print(PrintWriter out) {
    energy.run().print(out);
    out.println(energy.totals());
    steering.ifPresent(report -> out.println(report.totals()));
    out.println();
    TextTable.of(classRows()).print(out);
    for (Suitability judged : methods) {
      if (!judged.classes().isEmpty()) {
        SuitabilityReport report = new SuitabilityReport(judged);
        out.println();
        out.println((title(judged) + ": " + report.verdict() + ". " + report.cost()).strip());
      }
    }
  }

  /** Returns the keys of {@code aep}, with those of {@code turbulence} by method, and the flow. */
  public Json json() {
    Json byMethod = new Json();
    methods.forEach(
        judged -> byMethod.put(key(judged), new TurbulenceReport(energy.run(), judged).json()));
    Json json =
        energy
            .json(
                place -> {
                  Turbine turbine = energy.farm().turbine(place);
                  return new Json()
                      .put("x_m", turbine.x())
                      .put("y_m", turbine.y())
                      .put("type", turbine.type().name())
                      .put("diameter_m", turbine.type().diameter());
                })
            .put("turbulence", byMethod)
            .put("flow", flow.json());
    steering.ifPresent(report -> json.put("steering", report.json()));
    return json;
  }

  /** Returns a header, and for each method how many turbines exceed each class. */
  List<List<String>> classRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("Turbines over the curve"),
                Arrays.stream(TurbulenceClass.values()).map(each -> "Class " + each))
            .toList());
    for (Suitability judged : methods) {
      List<String> row = new ArrayList<>(List.of(title(judged)));
      for (TurbulenceClass each : TurbulenceClass.values()) {
        long over = judged.margins().stream().filter(margins -> margins.fails(each)).count();
        long open =
            judged.margins().stream()
                .filter(margins -> !margins.isChecked() && !margins.fails(each))
                .count();
        row.add(
            open == 0
                ? String.valueOf(over)
                : open == judged.margins().size()
                    ? "not checked"
                    : "%s; %s not checked".formatted(over, open));
      }
      rows.add(row);
    }
    return rows;
  }

  static String key(Suitability judged) {
    return TurbulenceReport.word(judged.turbulence().fatigue().method());
  }

  static String title(Suitability judged) {
    return judged.turbulence().fatigue().method() == Fatigue.Method.IEC
        ? "IEC formula"
        : "Wake model";
  }
}
