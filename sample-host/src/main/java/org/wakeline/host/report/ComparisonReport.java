package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.host.compare.Ranking;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.text.Csv;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.Score;

/**
 * The scores of a comparison, as text, JSON and CSV.
 *
 * @param byCase for each wake case, one comparison for each quantity that it scores
 * @param farms the farm cases, which follow them
 */
public record ComparisonReport(List<List<Comparison>> byCase, FarmComparisonReport farms) {
  /** The files that {@link #write} may write. */
  public static final List<String> FILES =
      List.of(
          "scores.csv",
          "profiles.csv",
          "deficit-scores.csv",
          "deficit-profiles.csv",
          FarmComparisonReport.SCORES,
          FarmComparisonReport.VALUES,
          FarmTurbulenceFigure.FILE,
          "report.html");

  /** Returns the comparisons of all cases. */
  public List<Comparison> comparisons() {
    return byCase.stream().flatMap(List::stream).toList();
  }

  /** Prints each case's scores, the models, and then the rankings over the sources. */
  public void print(PrintWriter out) {
    for (List<Comparison> ofCase : byCase) {
      out.println(WakeFigures.describe(ofCase.get(0).wakeCase()));
      for (Comparison comparison : ofCase) {
        out.println(basis(comparison));
        print(out, scores(comparison));
      }
    }
    farms.printCases(out);
    Arrays.stream(Quantity.values())
        .flatMap(quantity -> models(quantity).values().stream())
        .map(Object::toString)
        .distinct()
        .forEach(out::println);
    farms.printModels(out);
    for (RankingTables ranking : rankings()) {
      out.println();
      out.println(ranking.title());
      print(out, ranking.byModel());
      TextTable.of(ranking.bySource()).print(out);
    }
    for (StandingsReport ranked : farms.withIntervals()) {
      out.println();
      ranked.print(out);
    }
  }

  /** Returns the scores, the rankings, and the record of each model. */
  public Json json() {
    Json json =
        new Json()
            .put(
                "cases",
                Stream.concat(
                        byCase.stream().map(ComparisonReport::json),
                        farms.comparisons().stream().map(FarmComparisonReport::json))
                    .toList());
    for (Quantity quantity : Quantity.values()) {
      Json models = new Json();
      models(quantity).forEach((label, model) -> models.put(label, Json.of(model)));
      String prefix = QuantityWords.of(quantity).prefix();
      json.put(prefix + "ranking", ranking(quantity).json()).put(prefix + "models", models);
    }
    return json.putAll(farms.json());
  }

  /** Writes the scores, each model's values at the observed points, and the page. */
  public void write(OutputFolder out, List<Notice> notices) {
    for (Quantity quantity : Quantity.values()) {
      QuantityWords words = QuantityWords.of(quantity);
      if (!of(quantity).isEmpty()) {
        out.text(words.file("scores.csv"), writer -> writeScores(writer, quantity));
        out.text(words.file("profiles.csv"), writer -> writeProfiles(writer, quantity));
      }
    }
    farms.write(out);
    out.text("report.html", new ComparisonPage(this, notices, out.canDraw())::writeTo);
  }

  static String basis(Comparison comparison) {
    int count = comparison.observations().points().size();
    String against =
        comparison
            .reference()
            .map(
                label ->
                    "No observations: each model is set against "
                        + label
                        + ", so these are differences, not errors.")
            .orElse(
                "Against "
                    + count
                    + " observations"
                    + (comparison.quantity() == Quantity.DEFICIT ? " of the deficit." : "."));
    return against
        + " In per cent; the last columns are by distance"
        + (comparison.observations().onArcs() ? ", on arcs." : ".");
  }

  /** Returns a header and one row for each model, best first. */
  static List<List<String>> scores(Comparison comparison) {
    List<String> header =
        new ArrayList<>(
            comparison.reference().isEmpty()
                ? List.of(
                    "model", QuantityWords.of(comparison.quantity()).error(), "bias", "peak error")
                : List.of("model", "difference", "bias", "at peak"));
    comparison
        .observations()
        .byDistance()
        .keySet()
        .forEach(x -> header.add(Numbers.show(x) + " D"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Comparison.Entry entry : comparison.ranking()) {
      Score score = entry.overall();
      List<String> row =
          new ArrayList<>(
              List.of(
                  entry.label(),
                  Numbers.fixed(score.nmae(), 2),
                  Numbers.fixed(score.bias(), 2),
                  Numbers.fixed(score.peakError(), 1)));
      entry.byDistance().values().forEach(at -> row.add(Numbers.fixed(at.nmae(), 1)));
      rows.add(row);
    }
    return rows;
  }

  List<RankingTables> rankings() {
    return Stream.concat(
            Arrays.stream(Quantity.values()).map(this::ranking), farms.rankings().stream())
        .filter(RankingTables::isWorthShowing)
        .toList();
  }

  Map<String, ModelInstance<?>> models(Quantity quantity) {
    Map<String, ModelInstance<?>> models = new LinkedHashMap<>();
    for (Comparison comparison : of(quantity)) {
      comparison.entries().forEach(entry -> models.put(entry.label(), entry.wake().model()));
    }
    return models;
  }

  private RankingTables ranking(Quantity quantity) {
    return new RankingTables(Ranking.of(quantity, comparisons()), QuantityWords.of(quantity));
  }

  private List<Comparison> of(Quantity quantity) {
    return comparisons().stream().filter(comparison -> comparison.quantity() == quantity).toList();
  }

  private static void print(PrintWriter out, List<List<String>> rows) {
    TextTable.of(rows).print(out);
    out.println();
  }

  /** Every case has the keys of the added TKE, though they may be empty. */
  private static Json json(List<Comparison> ofCase) {
    Json json =
        WakeReport.inputs(ofCase.get(0).wakeCase())
            .put("against", ofCase.get(0).reference().orElse("observations"))
            .put("nmae_percent", new Json())
            .put("scores", new Json());
    for (Comparison comparison : ofCase) {
      QuantityWords words = QuantityWords.of(comparison.quantity());
      Json errors = new Json();
      Json scores = new Json();
      for (Comparison.Entry entry : comparison.ranking()) {
        List<Json> byDistance = new ArrayList<>();
        entry
            .byDistance()
            .forEach(
                (x, score) -> byDistance.add(new Json().put("x_D", x).putAll(words.json(score))));
        errors.put(entry.label(), entry.overall().nmae());
        scores.put(
            entry.label(),
            words
                .json(entry.overall())
                .put("by_distance", byDistance)
                .put("notices", entry.notices().stream().map(Notice::message).toList()));
      }
      json.put(words.prefix() + words.errorKey(), errors).put(words.prefix() + "scores", scores);
    }
    return json;
  }

  private void writeScores(Writer writer, Quantity quantity) throws IOException {
    Csv csv =
        new Csv(
            writer,
            "case,against,model,x_D,"
                + QuantityWords.of(quantity).errorKey()
                + ",bias_percent,peak_error_percent");
    for (Comparison comparison : of(quantity)) {
      for (Comparison.Entry entry : comparison.ranking()) {
        Map<Object, Score> scores = new LinkedHashMap<>(Map.of("all", entry.overall()));
        scores.putAll(entry.byDistance());
        for (Map.Entry<Object, Score> at : scores.entrySet()) {
          Score score = at.getValue();
          csv.row(
              comparison.wakeCase().name(),
              comparison.reference().orElse("observations"),
              entry.label(),
              at.getKey(),
              score.nmae(),
              score.bias(),
              score.peakError());
        }
      }
    }
  }

  private void writeProfiles(Writer writer, Quantity quantity) throws IOException {
    String column = QuantityWords.of(quantity).column();
    Csv csv = new Csv(writer, "case,model,x_D,y_D,z_D," + column + ",observed_" + column);
    for (Comparison comparison : of(quantity)) {
      Points points = comparison.observations().points();
      for (Comparison.Entry entry : comparison.entries()) {
        double[] modelled = entry.wake().at(points);
        for (int i = 0; i < points.size(); i++) {
          csv.row(
              comparison.wakeCase().name(),
              entry.label(),
              points.x(i),
              points.y(i),
              points.z(i),
              modelled[i],
              comparison.reference().isEmpty() ? comparison.observations().value(i) : "");
        }
      }
    }
  }
}
