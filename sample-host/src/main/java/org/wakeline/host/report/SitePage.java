package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * The report of a site as one HTML page. The answer and the tables are plain HTML; scripts draw the
 * maps and curves from the report's own JSON.
 *
 * @param report the results
 * @param inputs what they were made from
 * @param notices of the whole run
 * @param withPictures whether this Java can draw
 */
public record SitePage(
    SiteReport report, SiteInputs inputs, List<Notice> notices, boolean withPictures) {
  /** The name of the page. */
  public static final String FILE = "report.html";

  /** The last starts the page. */
  private static final List<String> SCRIPTS =
      Stream.of("drawing", "charts", "map-marks", "turbine-map", "turbine", "flow", "start")
          .map(name -> "site/" + name + ".js")
          .toList();

  /** A verdict names so many failing turbines. The table of all turbines has the rest. */
  private static final int MOST_NAMED = 100;

  /** Writes the page. */
  public void writeTo(Writer out) throws IOException {
    Json curves = new Json();
    Arrays.stream(TurbulenceClass.values())
        .forEach(each -> curves.put(each.toString(), classCurve(each)));
    Page page =
        new Page("site report", report.run().name(), this::addSummary)
            .with("site/page.css", SCRIPTS)
            .data("result", report.json())
            .data(
                "drawings",
                report.flow().maps().putAll(inputs.outlines()).put("class_curves", curves));
    if (report.energy().saysMore()) {
      page.section("energy", "Energy", part -> report.energy().addTo(part, withPictures));
    }
    report.stops().ifPresent(stops -> page.section("stops-simple", "Proposed stops", stops::addTo));
    page.section(
            "turbines",
            "Turbines",
            part ->
                part.markup(
                    Html.fill(
                        "site/turbines",
                        Map.of(
                            "steering",
                            report.steering().isPresent(),
                            "methods",
                            report.methods().stream().map(SitePage::method).toList()))))
        .section(
            "flow",
            "Flow at %s m/s, %s m above ground"
                .formatted(
                    Numbers.show(report.flow().speed), Numbers.show(report.flow().height, 4)),
            part -> part.markup(Html.resource("site/flow.html")));
    report
        .steering()
        .ifPresent(
            steering ->
                page.section("steering", "Wake steering", part -> addSteering(part, steering)));
    report
        .energy()
        .report()
        .byStability()
        .ifPresent(
            energy -> page.section("stability", "Stability", part -> addStability(part, energy)));
    page.section(
            "all-turbines",
            "All turbines",
            part -> {
              if (report.energy().report().byFarm().size() > 1) {
                part.table("Farms", report.energy().report().farms());
              }
              part.table("Turbines", turbines(), "turbines");
            })
        .section("inputs", "Inputs", part -> part.table("Inputs", inputs.table(), "words"))
        .section("models", "Models", part -> part.table("Models", models(), "words"))
        .notices(notices);
    for (SuitabilityReport method : report.methods()) {
      method
          .judged()
          .stops()
          .ifPresent(
              fine ->
                  page.section(
                      "stops-" + method.key(),
                      "Fine table of stops: " + method.title(),
                      part ->
                          part.paragraph(
                                  "These rules cost %s. They follow every sector of the wind and leave no margin, so they show about the least that stops could cost. The file %s holds them."
                                      .formatted(
                                          StopsReport.cost(fine),
                                          SuitabilityReport.fileOf(
                                              SuitabilityReport.STOPS,
                                              fine.turbulence().fatigue().method())))
                              .table("The fine stops", StopsReport.rules(fine), "rules")));
    }
    page.writeTo(out);
  }

  private void addSummary(Section part) {
    part.headlines(
        Stream.concat(
                report.energy().headlines().stream(),
                report.steering().stream()
                    .map(
                        steering ->
                            new Section.Headline(
                                "steering-gain",
                                "Gain by yaw, included",
                                steering.effect().gainPercent(),
                                2,
                                "%")))
            .toList());
    if (hasClasses()) {
      part.sideBySide(
          report.methods(), method -> part.markup(Html.fill("site/verdict", method(method))));
    }
    part.advice(report.advice())
        .table("Turbines over each class", report.classes(), "ordered")
        .note(
            (hasClasses()
                    ? ""
                    : "The turbines' own class was not given, so each class is checked. ")
                + "A margin is the intensity that a class allows, less the turbine's effective"
                + " intensity, so the class fails where it is negative. Classes are checked from"
                + " 0.6 times the rated speed to cut-out. This is no check of conformance to IEC"
                + " 61400-1.");
  }

  private static void addSteering(Section part, SteeringReport steering) {
    part.paragraph(steering.totals() + " Every other figure includes the yaw.")
        .paragraph(steering.turbulence() + " The changes are those of the wake model.")
        .table("Steering by turbine", steering.byTurbine());
  }

  private void addStability(Section part, DataTable<?> energy) {
    part.table("Energy by stability", energy, "ordered")
        .table(
            "Effective turbulence by stability, by the wake model",
            report.byStability().summary(),
            "ordered")
        .note(
            "Each intensity is that which the turbines would have if the air of its class were all"
                + " that there is.");
  }

  private boolean hasClasses() {
    return !report.methods().get(0).judged().classes().isEmpty();
  }

  private static Map<String, Object> method(SuitabilityReport method) {
    Suitability judged = method.judged();
    return Map.of(
        "key", method.key(),
        "name", method.title(),
        "fails", !judged.failing().isEmpty(),
        "unchecked", !method.unchecked(judged.classes().keySet().stream()).isEmpty(),
        "verdict", method.verdict(),
        "closest", method.closest(),
        "failing",
            judged.failing().stream()
                .limit(MOST_NAMED)
                .map(
                    place ->
                        Map.of(
                            "place", place, "id", judged.turbulence().farm().turbine(place).id()))
                .toList(),
        "more",
            judged.failing().size() > MOST_NAMED
                ? "and " + (judged.failing().size() - MOST_NAMED) + " more"
                : "",
        "cost", method.cost());
  }

  private DataTable<Integer> turbines() {
    EnergyReport energy = report.energy().report();
    DataTable<Integer> table =
        DataTable.ofTurbines(report.farm())
            .number("", "net", "MWh", 1, place -> energy.ofTurbine(place).netMwh())
            .number("", "wake loss", "%", 2, place -> energy.ofTurbine(place).wakeLossPercent());
    for (SuitabilityReport method : report.methods()) {
      List<ClassMargins> margins = method.judged().margins();
      table
          .text("", method.title() + ": lowest class", method::lowestClass)
          .number(
              "",
              method.title() + ": decided at",
              "m/s",
              1,
              place -> margins.get(place).criticalSpeed())
          .number(
              "",
              method.title() + (hasClasses() ? ": least margin" : ": intensity there"),
              "",
              4,
              place ->
                  hasClasses()
                      ? Optional.ofNullable(method.judged().classes().get(place))
                          .map(margins.get(place)::least)
                          .orElse(OptionalDouble.empty())
                      : margins.get(place).criticalIntensity());
    }
    return table;
  }

  private DataTable<?> models() {
    ModelSet models = report.run().models();
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, ModelInstance<?>> add =
        (part, model) -> rows.add(List.of(part, model.toString(), model.info().citation()));
    add.accept("Deficit", models.deficit());
    add.accept("Added turbulence", models.turbulence());
    add.accept("Sum of deficits", models.deficitSum());
    add.accept("Sum of turbulence", models.turbulenceSum());
    models.blockage().ifPresent(model -> add.accept("Blockage", model));
    if (report.steering().isPresent()) {
      models.deflection().ifPresent(model -> add.accept("Deflection", model));
      rows.add(List.of("Yawed rotors", report.run().describeYaw(), ""));
    }
    rows.add(List.of("Rotor average", TurbulenceReport.word(models.rotorAverage()), ""));
    for (SuitabilityReport method : report.methods()) {
      Fatigue fatigue = method.judged().turbulence().fatigue();
      rows.add(
          List.of(
              method.title(),
              TurbulenceReport.describe(fatigue),
              fatigue.deviation() == Fatigue.Deviation.INSIDE
                  ? "Any deviation counts inside the sum"
                  : "Any deviation is added after the sum"));
    }
    return DataTable.ofWords(rows, "Part", "Choice", "Source");
  }

  /** Returns pairs of a speed in m/s and the class's intensity. */
  private static List<double[]> classCurve(TurbulenceClass each) {
    return Arrays.stream(Raster.nodes(2, 50, 97))
        .mapToObj(speed -> new double[] {speed, each.intensity(speed)})
        .toList();
  }
}
