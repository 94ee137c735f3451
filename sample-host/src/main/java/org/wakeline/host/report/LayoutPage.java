package org.wakeline.host.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;

/**
 * A layout before and after its optimisation, as one HTML page.
 *
 * @param report the results
 * @param withPictures whether this Java can draw
 */
record LayoutPage(LayoutReport report, boolean withPictures) {
  Page page() {
    LayoutFigures figures = new LayoutFigures(report);
    Page page = new Page("layout", report.run().name(), this::addSummary);
    if (withPictures) {
      page.section("layout", "Before and after", part -> part.figure(figures.beforeAndAfter()));
    }
    if (!report.sweep().isEmpty()) {
      page.section(
          "sweep",
          "What a turbulence limit costs",
          part -> {
            part.table("Energy by limit", report.trade());
            if (withPictures) {
              part.figure(figures.trade());
            }
          });
    }
    page.section("all-turbines", "All turbines", part -> part.table("Turbines", turbines()));
    if (withPictures) {
      page.section("search", "The search", part -> part.figure(figures.convergence()));
    }
    return page.section(
        "models",
        "Models",
        part ->
            part.table(
                    "Models", RunRecord.table(Map.of("this run", report.run().models())), "words")
                .note(
                    "Effective turbulence: "
                        + TurbulenceReport.describe(report.problem().fatigue())
                        + "."));
  }

  private void addSummary(Section part) {
    Farm farm = report.result().farm();
    String whose = farm.hasNeighbours() ? ", own farm" : "";
    double before = report.before().energy().ofTurbines(farm.operatedPlaces()).netMwh();
    double after = report.result().evaluation().energy().ofTurbines(farm.operatedPlaces()).netMwh();
    part.headlines(
            List.of(
                new Section.Headline(
                    "net-before", "Net energy before" + whose, before, 0, "MWh a year"),
                new Section.Headline("net", "After", after, 0, "MWh a year"),
                new Section.Headline(
                    "gain", "Change", before > 0 ? 100 * (after / before - 1) : 0, 2, "%")))
        .lead(
            report.result().feasible()
                ? ""
                : "No layout was found that meets the turbulence limit. This is the closest, and is"
                    + " not fit to build.")
        .paragraph(
            "The highest effective intensity goes from %s to %s. Constraints: %s."
                .formatted(
                    Numbers.fixed(LayoutReport.highest(report.before()), 4),
                    Numbers.fixed(LayoutReport.highest(report.result().evaluation()), 4),
                    report.constraints()));
    if (farm.placesByFarm().size() > 1) {
      part.table("Farms", report.farms());
    }
    part.advice(
        Stream.concat(
                Stream.of(
                    "A search also finds the errors of its wake model, so check the gain with"
                        + " another preset before you count on it. Cables, roads and foundations"
                        + " are not costed."),
                Advice.ofFitted(report.run().models()).stream())
            .toList());
  }

  private DataTable<Integer> turbines() {
    Farm start = report.problem().plant().farm();
    return report
        .turbines()
        .number(
            "",
            "moved",
            "m",
            0,
            i -> start.turbine(i).distanceTo(report.result().farm().turbine(i)))
        .number("", "net before", "MWh", 1, i -> report.before().energy().netMwh(i))
        .number("", "highest TI before", "", 4, report.before().turbulence()::highest);
  }
}
