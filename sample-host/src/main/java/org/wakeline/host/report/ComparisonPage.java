package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wakeline.api.Notice;
import org.wakeline.host.wake.Quantity;

/**
 * A comparison as one HTML page that needs no other file.
 *
 * @param report the scores
 * @param notices of the whole run
 * @param withPictures whether this Java can draw
 */
record ComparisonPage(ComparisonReport report, List<Notice> notices, boolean withPictures) {
  void writeTo(Writer out) throws IOException {
    CaseSections sections = new CaseSections(withPictures);
    FarmComparisonReport farms = report.farms();
    // Each case is drawn as it is written, so that only its own pictures take memory.
    Iterable<Map<String, Object>> wakeCases =
        () -> report.byCase().stream().map(sections::ofWakes).iterator();
    Iterable<Map<String, Object>> farmCases =
        () -> farms.shownOneByOne().stream().map(sections::ofFarm).iterator();
    Html.write(
        "comparison",
        Map.of(
            "title",
            "Wake models compared",
            "notices",
            CaseSections.messages(notices),
            "rankings",
            report.rankings().stream().map(ComparisonPage::ranking).toList(),
            "standings",
            farms.withIntervals().stream().map(sections::ofStandings).toList(),
            "wakeCases",
            wakeCases,
            "farmCases",
            farmCases,
            "wakeModels",
            report.byCase().isEmpty() ? List.of() : List.of(models()),
            "farmModels",
            farms.comparisons().isEmpty()
                ? List.of()
                : List.of(Html.table("models", RunRecord.table(farms.sets())))),
        out);
  }

  private static Map<String, Object> ranking(RankingTables ranking) {
    return Map.of(
        "quantity",
        ranking.words().name(),
        "title",
        ranking.title(),
        "tables",
        List.of(
            Html.table("scores ranked", ranking.byModel()),
            Html.table("scores", ranking.bySource())));
  }

  private Map<String, Object> models() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", "of", "parameters", "validated range", "citation"));
    for (Quantity quantity : Quantity.values()) {
      report
          .models(quantity)
          .forEach(
              (label, model) -> {
                String parameters =
                    model.parameters().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(", "));
                rows.add(
                    List.of(
                        label,
                        QuantityWords.of(quantity).name(),
                        parameters,
                        model.info().validatedRange().toString(),
                        model.info().citation()));
              });
    }
    return Html.table("models", rows);
  }
}
