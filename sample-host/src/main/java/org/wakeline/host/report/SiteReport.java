package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * All that the report of a site holds, as text and JSON.
 *
 * @param energy without any proposed stops
 * @param methods the suitability by the wake model, and by the standard's formula
 * @param withLargeFarm the formula's margins with the large-farm correction, if that is off
 * @param stops that serve every method that fails
 * @param flow by direction
 * @param steering against no yaw and by the wake model, if turbines are yawed
 * @param byStability the effective turbulence by the wake model, in each class of stability
 */
public record SiteReport(
    YieldReport energy,
    List<SuitabilityReport> methods,
    Optional<List<ClassMargins>> withLargeFarm,
    Optional<StopsReport> stops,
    FlowAtlas flow,
    Optional<SteeringReport> steering,
    StabilityReport byStability) {
  /** Returns what the user should know of all its parts. */
  public List<Notice> notices() {
    return Stream.of(
            energy.report().energy().notices().stream(),
            methods.stream().flatMap(each -> each.notices().stream()),
            stops.stream().flatMap(each -> each.simple().stops().notices().stream()),
            flow.notices().stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** Prints the answer. */
  public void print(PrintWriter out) {
    run().print(out);
    out.println(energy.report().totals());
    steering.ifPresent(report -> out.println(report.totals()));
    energy.print(out);
    out.println();
    classes().print(out);
    for (SuitabilityReport method : methods) {
      if (!method.judged().classes().isEmpty()) {
        out.println();
        out.println((method.title() + ": " + method.verdict() + ". " + method.cost()).strip());
      }
    }
    stops
        .filter(each -> each.failing().size() > 1)
        .ifPresent(each -> out.println("\n" + each.cost()));
    stops.ifPresent(
        each -> out.println("The stops to use are those in " + StopsReport.RULES + "."));
    advice().forEach(sentence -> out.println("\n" + Printable.of(sentence)));
  }

  /** Returns the keys of {@code aep}, with those of {@code turbulence} by method, and the flow. */
  public Json json() {
    Json byMethod = new Json();
    methods.forEach(
        method ->
            byMethod.put(
                method.key(),
                new TurbulenceReport(run(), method)
                    .json()
                    .putAll(method.equals(methods.get(0)) ? byStability.json() : new Json())));
    DataTable<Turbine> places =
        new DataTable<>(farm().turbines())
            .data("x_m", Turbine::x)
            .data("y_m", Turbine::y)
            .data("type", turbine -> turbine.type().name())
            .data("diameter_m", turbine -> turbine.type().diameter());
    Json json =
        energy
            .report()
            .json(place -> places.json(farm().turbine(place)))
            .putAll(energy.json())
            .put("turbulence", byMethod)
            .put("flow", flow.json());
    stops.ifPresent(report -> json.put("simple_stops", report.json()));
    steering.ifPresent(report -> json.put("steering", report.json()));
    return json.put("advice", advice());
  }

  List<String> advice() {
    Suitability formula = methods.get(1).judged();
    return Stream.of(
            Advice.ofMethods(methods.get(0).judged(), formula).stream(),
            withLargeFarm.stream().map(margins -> Advice.ofLargeFarm(formula, margins)),
            Advice.ofFitted(run().models()).stream(),
            steering.stream().map(SteeringReport::caveat))
        .flatMap(Function.identity())
        .toList();
  }

  /** Returns for each method how many turbines exceed each class. */
  DataTable<SuitabilityReport> classes() {
    return new DataTable<>(methods)
        .text("", "Turbines that fail", SuitabilityReport::title)
        .forEach(
            List.of(TurbulenceClass.values()),
            (table, each) ->
                table.text("", "Class " + each, method -> over(method.judged().margins(), each)));
  }

  RunRecord run() {
    return energy.report().run();
  }

  Farm farm() {
    return energy.report().farm();
  }

  private static String over(List<ClassMargins> all, TurbulenceClass each) {
    long over = all.stream().filter(margins -> margins.fails(each)).count();
    long open =
        all.stream().filter(margins -> !margins.isChecked() && !margins.fails(each)).count();
    return open == 0
        ? String.valueOf(over)
        : open == all.size() ? "not checked" : "%s; %s not checked".formatted(over, open);
  }
}
