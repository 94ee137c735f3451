package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wakeline.api.Notice;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Quantity;

/**
 * A comparison as one HTML page.
 *
 * @param report the scores
 * @param notices of the whole run
 * @param withPictures whether this Java can draw
 */
record ComparisonPage(ComparisonReport report, List<Notice> notices, boolean withPictures) {
  private static final String OF_WAKES =
      "NMAE is the mean absolute error in added TKE, over the ambient TKE plus the largest observed"
          + " added TKE (Du et al. 2025, Eq. 33). Bias and peak error have the same scale, and are"
          + " positive where a model is high. Models of streamwise intensity are converted with k ="
          + " 1.5 (Iu U / 1.28)², which is an assumption. Errors in the deficit are in per cent of"
          + " the hub speed.";
  private static final String OF_FARMS =
      "In a farm, MAE is the mean absolute error of a power ratio or of a streamwise intensity, in"
          + " hundredths. The bias is positive where a model is high.";

  Page page() {
    CaseSections sections = new CaseSections(withPictures);
    FarmComparisonReport farms = report.farms();
    Page page = new Page("comparison", "Wake models compared", this::addSummary);
    farms
        .standings(FarmObservation.Quantity.TURBULENCE)
        .filter(ranked -> withPictures)
        .ifPresent(
            ranked ->
                page.section(
                    "turbulence",
                    "Turbulence in the farm",
                    part -> part.figure(new FarmTurbulenceFigure(ranked).figure())));
    if (!report.rankings().isEmpty()) {
      page.section(
          "sources",
          "Errors by source",
          part ->
              report
                  .rankings()
                  .forEach(
                      ranking ->
                          part.heading("Errors in " + ranking.words().name())
                              .table("Errors by source", ranking.bySource())));
    }
    report
        .byCase()
        .forEach(
            each ->
                page.section(each.get(0).wakeCase().name(), part -> sections.addWakes(part, each)));
    farms
        .shownOneByOne()
        .forEach(
            each -> page.section(each.farmCase().name(), part -> sections.addFarm(part, each)));
    return page.section("models", "Models", this::addModels).notices(notices);
  }

  private void addSummary(Section part) {
    FarmComparisonReport farms = report.farms();
    part.advice(report.caveats());
    for (StandingsReport ranked : farms.withIntervals()) {
      part.heading(ranked.title())
          .lead(String.join(" ", ranked.verdict()))
          .note(ranked.basis())
          .table(ranked.title(), ranked.table(), "ranked");
    }
    part.sideBySide(
        report.rankings(),
        ranking ->
            part.heading("Ranking by " + ranking.words().name())
                .note(ranking.title())
                .table(ranking.title(), ranking.byModel(), "ranked"));
    if (report.rankings().isEmpty()) {
      report.comparisons().forEach(each -> part.lead(firstOf(each)));
      for (FarmComparison each :
          farms.withIntervals().isEmpty() ? farms.comparisons() : List.<FarmComparison>of()) {
        each.quantities()
            .forEach(
                quantity ->
                    part.lead(
                        "In %s, %s has the least error in %s."
                            .formatted(
                                each.farmCase().name(),
                                each.scores(quantity).keySet().iterator().next(),
                                quantity)));
      }
    }
    part.note(report.byCase().isEmpty() ? "" : OF_WAKES)
        .note(farms.comparisons().isEmpty() ? "" : OF_FARMS);
  }

  private static String firstOf(Comparison comparison) {
    return comparison
        .reference()
        .map(
            label ->
                "%s has no observations, so each model is set against %s."
                    .formatted(comparison.wakeCase().name(), label))
        .orElseGet(
            () ->
                "In %s, %s has the least error in %s."
                    .formatted(
                        comparison.wakeCase().name(),
                        comparison.ranking().get(0).label(),
                        comparison.quantity()));
  }

  private void addModels(Section part) {
    List<List<String>> rows = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      report
          .models(quantity)
          .forEach(
              (label, model) ->
                  rows.add(
                      List.of(
                          label,
                          QuantityWords.of(quantity).name(),
                          model.parameters().entrySet().stream()
                              .map(Object::toString)
                              .collect(Collectors.joining(", ")),
                          model.info().validatedRange().toString(),
                          model.info().citation())));
    }
    part.table(
        "Models of one wake",
        DataTable.ofWords(rows, "model", "of", "parameters", "validated range", "citation"),
        "words");
    if (!report.farms().comparisons().isEmpty()) {
      part.table("Models of a farm", RunRecord.table(report.farms().sets()), "words");
    }
  }
}
