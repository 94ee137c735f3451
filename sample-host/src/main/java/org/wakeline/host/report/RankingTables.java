package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wakeline.host.compare.Ranking;
import org.wakeline.host.validation.Source;
import org.wakeline.host.wake.Score;

/** A ranking as tables and as JSON. */
record RankingTables(Ranking ranking, QuantityWords words) {
  String title() {
    return "Ranking by %s over %s cases from %s source(s), in per cent. The cases of one source are averaged first."
        .formatted(words.name(), ranking.cases(), ranking.sources().size());
  }

  /** One case needs no ranking besides its own. */
  boolean isWorthShowing() {
    return ranking.cases() > 1 && !ranking.places().isEmpty();
  }

  DataTable<?> byModel() {
    Map<String, Score> means = new LinkedHashMap<>();
    ranking.places().forEach(place -> means.put(place.label(), place.mean()));
    return words.table("mean " + words.error(), means);
  }

  DataTable<?> bySource() {
    return DataTable.numbered(ranking.sources().size())
        .text("", words.error() + " by source", source -> ranking.sources().get(source).label())
        .forEach(
            ranking.places(),
            (table, place) ->
                table.number(
                    "", place.label(), "", 2, source -> place.bySource().get(source).nmae()));
  }

  List<Json> json() {
    List<Json> places = new ArrayList<>();
    for (Ranking.Place place : ranking.places()) {
      List<Json> bySource = new ArrayList<>();
      for (int i = 0; i < ranking.sources().size(); i++) {
        Source source = ranking.sources().get(i);
        bySource.add(
            new Json()
                .put("source", source.credit())
                .put("cases", source.caseNames())
                .putAll(words.json(place.bySource().get(i))));
      }
      places.add(
          new Json()
              .put("model", place.label())
              .putAll(words.json(place.mean()))
              .put("by_source", bySource));
    }
    return places;
  }
}
