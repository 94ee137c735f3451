package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wakeline.api.Notice;
import org.wakeline.host.calibration.Calibration;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.validation.Source;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.WakeCase;

/**
 * A fit as text, JSON, CSV and a page.
 *
 * @param calibration the fit
 */
public record CalibrationReport(Calibration calibration) {
  private static final String ERRORS = "errors.csv";
  private static final String PAGE = "report.html";

  /** The files of a calibration, the saved models among them. */
  public static final List<String> FILES = List.of(LayoutReport.MODELS, ERRORS, PAGE);

  /** Prints the parameters, and the errors by source. */
  public void print(PrintWriter out) {
    out.println(summary());
    out.println();
    parameters().print(out);
    out.println();
    out.println(basis());
    errors().print(out);
  }

  /** Returns the same, with the record of the fitted models. */
  public Json json() {
    Json values = new Json();
    Json starts = new Json();
    Json ranges = new Json();
    for (Calibration.Fitted parameter : calibration.parameters()) {
      values.put(parameter.name(), parameter.value());
      starts.put(parameter.name(), parameter.start());
      ranges.put(parameter.name(), List.of(parameter.leastInFolds(), parameter.mostInFolds()));
    }
    Json byQuantity = new Json();
    calibration.byQuantity().forEach((quantity, errors) -> byQuantity.put(quantity, json(errors)));
    List<Json> bySource =
        calibration.parts().stream()
            .map(
                part ->
                    new Json()
                        .put("source", part.source().credit())
                        .put("cases", part.source().caseNames())
                        .put("quantity", part.quantity())
                        .putAll(json(part.errors())))
            .toList();
    return new Json()
        .put("parameters", values)
        .putAll(json(calibration.errors()))
        .put("start", starts)
        .put("range_in_folds", ranges)
        .put("by_quantity", byQuantity)
        .put("by_source", bySource)
        .put("folds", calibration.folds())
        .put("trials", calibration.trials())
        .put("models", RunRecord.json(calibration.after()));
  }

  /** Writes the errors, and the page with each case before and after. */
  public void write(OutputFolder out, List<Notice> notices, Workers workers) {
    out.text(
        ERRORS,
        new DataTable<>(calibration.parts())
                .data("source", part -> part.source().label())
                .data("quantity", Calibration.Part::quantity)
                .data("before_percent", part -> part.errors().before())
                .data("after_percent", part -> part.errors().after())
                .data("cross_validated_percent", part -> part.errors().crossValidated())
            ::writeCsv);
    CaseSections sections = new CaseSections(out.canDraw());
    Page page =
        new Page(
                "calibration",
                "Calibration",
                part -> part.lead(summary()).table("Parameters", parameters()))
            .section("errors", "Errors", part -> part.paragraph(basis()).table("Errors", errors()));
    sources().stream()
        .flatMap(source -> source.cases().stream())
        .forEach(each -> page.section(each.name(), part -> addCase(part, each, sections, workers)));
    page.section("models", "Models", part -> part.table("Models", RunRecord.table(sets())))
        .notices(notices);
    out.text(PAGE, page::writeTo);
  }

  private void addCase(
      Section part, ObservedCase observed, CaseSections sections, Workers workers) {
    if (observed instanceof FarmCase farmCase) {
      sections.addFarm(part, FarmComparison.of(farmCase, sets(), workers));
    } else if (observed instanceof WakeCase wakeCase) {
      sections.addWakes(
          part,
          wakeCase.observations().stream()
              .map(seen -> Comparison.of(wakeCase, seen.quantity(), sets(), workers))
              .toList());
    }
  }

  private Map<String, ModelSet> sets() {
    Map<String, ModelSet> sets = new LinkedHashMap<>();
    sets.put("after", calibration.after());
    sets.put("before", calibration.before());
    return sets;
  }

  private List<Source> sources() {
    return calibration.parts().stream().map(Calibration.Part::source).distinct().toList();
  }

  private String summary() {
    Calibration.Errors errors = calibration.errors();
    return "The mean error is %s %% before the fit, %s %% after it, and %s %% on data that the fit did not see."
        .formatted(
            Numbers.fixed(errors.before(), 2),
            Numbers.fixed(errors.after(), 2),
            Numbers.fixed(errors.crossValidated(), 2));
  }

  private String basis() {
    return "Mean absolute errors in per cent, as compare gives them. "
        + (sources().size() > 1
            ? "Each of the "
                + sources().size()
                + " sources weighs the same, and is left out in turn."
            : "There is one source, so "
                + calibration.folds()
                + " blocks of directions or distances are left out in turn.");
  }

  private DataTable<Calibration.Fitted> parameters() {
    return new DataTable<>(calibration.parameters())
        .text("", "parameter", Calibration.Fitted::name)
        .text("", "before", each -> Numbers.show(each.start(), 4))
        .text("", "after", each -> Numbers.show(each.value(), 4))
        .text("", "least in folds", each -> Numbers.show(each.leastInFolds(), 4))
        .text("", "most in folds", each -> Numbers.show(each.mostInFolds(), 4));
  }

  private DataTable<?> errors() {
    record Row(String source, String quantity, Calibration.Errors errors) {}
    List<Row> rows = new ArrayList<>();
    calibration
        .byQuantity()
        .forEach(
            (quantity, mean) -> {
              List<Calibration.Part> parts =
                  calibration.parts().stream()
                      .filter(part -> part.quantity().equals(quantity))
                      .toList();
              parts.forEach(
                  part -> rows.add(new Row(part.source().label(), quantity, part.errors())));
              if (parts.size() > 1) {
                rows.add(new Row("mean", quantity, mean));
              }
            });
    return new DataTable<>(rows)
        .text("", "source", Row::source)
        .text("", "quantity", Row::quantity)
        .number("", "before", "", 2, row -> row.errors.before())
        .number("", "after", "", 2, row -> row.errors.after())
        .number("", "cross-validated", "", 2, row -> row.errors.crossValidated());
  }

  private static Json json(Calibration.Errors errors) {
    return new Json()
        .put("before", errors.before())
        .put("after", errors.after())
        .put("cross_validated", errors.crossValidated());
  }
}
