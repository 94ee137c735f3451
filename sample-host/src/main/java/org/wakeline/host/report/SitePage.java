package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * The report of a site as one HTML page that needs no other file. The answer and the tables are
 * plain HTML; scripts draw the maps and curves from the report's own JSON.
 *
 * @param report the results
 * @param inputs what they were made from
 * @param notices of the whole run
 */
public record SitePage(SiteReport report, SiteInputs inputs, List<Notice> notices) {
  /** The name of the page. */
  public static final String FILE = "report.html";

  /** The scripts share one scope, and the last starts the page. */
  private static final List<String> SCRIPTS =
      List.of("drawing", "charts", "turbine-map", "turbine", "flow", "tables", "start");

  /** A longer list of turbines or stops is folded away at first. */
  private static final int LONGEST_OPEN = 100;

  /** Writes the page. */
  public void writeTo(Writer out) throws IOException {
    StringBuilder script = new StringBuilder();
    for (String name : SCRIPTS) {
      script.append(Html.resource("site/" + name + ".js"));
    }
    Json curves = new Json();
    Arrays.stream(TurbulenceClass.values())
        .forEach(each -> curves.put(each.toString(), classCurve(each)));
    Json page = report.flow().maps().putAll(inputs.outlines()).put("class_curves", curves);
    Html.write(
        "site/page",
        Map.ofEntries(
            Map.entry("title", report.energy().run().name()),
            Map.entry("style", Html.resource("site/page.css")),
            Map.entry("script", script),
            Map.entry("result", report.json().inHtml()),
            Map.entry("drawings", page.inHtml()),
            Map.entry("figures", figures()),
            Map.entry("hasClasses", !report.methods().get(0).classes().isEmpty()),
            Map.entry("methods", report.methods().stream().map(SitePage::method).toList()),
            Map.entry("classes", Html.table("numbers", report.classRows())),
            Map.entry("comparison", comparison()),
            Map.entry(
                "steering",
                report.steering().stream()
                    .map(
                        steering ->
                            Map.of(
                                "totals",
                                steering.totals(),
                                "turbulence",
                                steering.turbulence(),
                                "byTurbine",
                                Html.table("numbers sortable", steering.rows())))
                    .toList()),
            Map.entry(
                "mapped",
                "%s m/s, %s m above ground"
                    .formatted(
                        Numbers.show(report.flow().speed), Numbers.show(report.flow().height, 4))),
            Map.entry("turbines", Html.table("numbers sortable turbines", turbineRows())),
            Map.entry(
                "farms",
                report.energy().byFarm().size() > 1
                    ? List.of(Html.table("numbers sortable", farmRows()))
                    : List.of()),
            Map.entry("inputs", Html.table("words", inputs.rows())),
            Map.entry("models", Html.table("words", modelRows())),
            Map.entry("noticeCount", CaseSections.messages(notices).size()),
            Map.entry("notices", CaseSections.messages(notices))),
        out);
  }

  private List<Map<String, String>> figures() {
    AnnualEnergy.Yield total = report.energy().energy().total();
    List<Map<String, String>> figures = new ArrayList<>();
    figures.add(figure("net", "Net energy", total.netMwh(), 0, "MWh a year"));
    figures.add(figure("gross", "Gross energy", total.grossMwh(), 0, "MWh a year"));
    report
        .energy()
        .losses(total)
        .forEach(
            (name, percent) ->
                figures.add(
                    figure(
                        name.replace(' ', '-'),
                        name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                        percent,
                        2,
                        "%")));
    report
        .steering()
        .ifPresent(
            steering ->
                figures.add(
                    figure(
                        "steering-gain",
                        "Gain by yaw, included",
                        steering.effect().gainPercent(),
                        2,
                        "%")));
    return figures;
  }

  private static Map<String, String> figure(
      String id, String name, double value, int decimals, String unit) {
    return Map.of(
        "id",
        id,
        "name",
        name,
        "value",
        String.format(Locale.ROOT, "%,." + decimals + "f", value),
        "unit",
        unit);
  }

  private static Map<String, Object> method(Suitability judged) {
    SuitabilityReport words = new SuitabilityReport(judged);
    List<List<String>> stops = words.stopRows();
    List<Map<String, Object>> failing =
        judged.failing().stream()
            .map(
                place ->
                    Map.<String, Object>of(
                        "place", place, "id", judged.turbulence().farm().turbine(place).id()))
            .toList();
    return Map.ofEntries(
        Map.entry("key", SiteReport.key(judged)),
        Map.entry("name", SiteReport.title(judged)),
        Map.entry("fails", !failing.isEmpty()),
        Map.entry("unchecked", !words.unchecked(judged.classes().keySet().stream()).isEmpty()),
        Map.entry("verdict", words.verdict()),
        Map.entry("closest", words.closest()),
        Map.entry("failing", failing),
        Map.entry("few", failing.size() <= LONGEST_OPEN),
        Map.entry("cost", words.cost()),
        Map.entry("stopsFile", SuitabilityReport.stopsFile(judged.turbulence().fatigue().method())),
        Map.entry("fewStops", stops.size() <= LONGEST_OPEN),
        Map.entry("stops", Html.table("numbers sortable", stops)));
  }

  /** Says where the formula is harsher or kinder than the wakes, at each turbine's worst speed. */
  private String comparison() {
    List<ClassMargins> wakes = report.methods().get(0).margins();
    List<ClassMargins> formula = report.methods().get(1).margins();
    double[] rises =
        IntStream.range(0, wakes.size())
            .filter(i -> wakes.get(i).isChecked() || wakes.get(i).fails(TurbulenceClass.A_PLUS))
            .mapToDouble(i -> classRank(formula.get(i)) - classRank(wakes.get(i)))
            .toArray();
    if (rises.length == 0) {
      return "";
    }
    return "The formula asks for a higher class than the wake model at %s turbines, a lower one at %s, and the same at %s."
        .formatted(
            Arrays.stream(rises).filter(rise -> rise > 0).count(),
            Arrays.stream(rises).filter(rise -> rise < 0).count(),
            Arrays.stream(rises).filter(rise -> rise == 0).count());
  }

  private static double classRank(ClassMargins margins) {
    return (double) Arrays.stream(TurbulenceClass.values()).filter(margins::fails).count();
  }

  private List<List<String>> turbineRows() {
    boolean classed = !report.methods().get(0).classes().isEmpty();
    List<List<String>> rows = new ArrayList<>();
    List<String> header = new ArrayList<>(List.of("Turbine", "Net MWh", "Wake loss %"));
    for (Suitability judged : report.methods()) {
      Stream.of("lowest class", "decided at m/s", classed ? "least margin" : "intensity there")
          .forEach(column -> header.add(SiteReport.title(judged) + ": " + column));
    }
    rows.add(header);
    for (int turbine = 0; turbine < report.energy().farm().size(); turbine++) {
      AnnualEnergy.Yield energy = report.energy().energy().ofTurbines(List.of(turbine));
      List<String> row =
          new ArrayList<>(
              List.of(
                  report.energy().farm().turbine(turbine).id(),
                  Numbers.fixed(energy.netMwh(), 1),
                  Numbers.fixed(energy.wakeLossPercent(), 2)));
      for (Suitability judged : report.methods()) {
        ClassMargins margins = judged.margins().get(turbine);
        TurbulenceClass own = judged.classes().get(turbine);
        row.add(new SuitabilityReport(judged).lowestClass(turbine));
        row.add(cell(margins.criticalSpeed(), 1));
        row.add(
            classed
                ? cell(own == null ? OptionalDouble.empty() : margins.least(own), 4)
                : cell(margins.criticalIntensity(), 4));
      }
      rows.add(row);
    }
    return rows;
  }

  private List<List<String>> farmRows() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Farm", "Gross MWh", "Net MWh", "Wake loss %")));
    report
        .energy()
        .byFarm()
        .forEach(
            (name, energy) ->
                rows.add(
                    List.of(
                        name,
                        Numbers.fixed(energy.grossMwh(), 1),
                        Numbers.fixed(energy.netMwh(), 1),
                        Numbers.fixed(energy.wakeLossPercent(), 2))));
    return rows;
  }

  private List<List<String>> modelRows() {
    ModelSet models = report.energy().run().models();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Part", "Choice", "Source")));
    BiConsumer<String, ModelInstance<?>> add =
        (part, model) -> rows.add(List.of(part, model.toString(), model.info().citation()));
    add.accept("Deficit", models.deficit());
    add.accept("Added turbulence", models.turbulence());
    add.accept("Sum of deficits", models.deficitSum());
    add.accept("Sum of turbulence", models.turbulenceSum());
    models.blockage().ifPresent(model -> add.accept("Blockage", model));
    if (report.steering().isPresent()) {
      models.deflection().ifPresent(model -> add.accept("Deflection", model));
      rows.add(List.of("Yawed rotors", report.energy().run().describeYaw(), ""));
    }
    rows.add(List.of("Rotor average", TurbulenceReport.word(models.rotorAverage()), ""));
    for (Suitability judged : report.methods()) {
      Fatigue fatigue = judged.turbulence().fatigue();
      rows.add(
          List.of(
              SiteReport.title(judged),
              TurbulenceReport.describe(fatigue),
              fatigue.deviation() == Fatigue.Deviation.INSIDE
                  ? "Any deviation counts inside the sum"
                  : "Any deviation is added after the sum"));
    }
    return rows;
  }

  private static String cell(OptionalDouble value, int decimals) {
    return value.isPresent() ? Numbers.fixed(value.getAsDouble(), decimals) : "";
  }

  /** Returns pairs of a speed in m/s and the class's intensity. */
  private static List<double[]> classCurve(TurbulenceClass each) {
    return Arrays.stream(Raster.nodes(2, 50, 97))
        .mapToObj(speed -> new double[] {speed, each.intensity(speed)})
        .toList();
  }
}
