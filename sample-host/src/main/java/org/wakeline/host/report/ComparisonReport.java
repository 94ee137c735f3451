package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.host.compare.Ranking;
import org.wakeline.host.internal.Numbers;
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
      ranking.bySource().print(out);
    }
    caveats().forEach(caveat -> out.println("\n" + caveat));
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
    return json.putAll(farms.json()).put("advice", caveats());
  }

  /** Writes the scores, each model's values at the observed points, and the page. */
  public void write(OutputFolder out, List<Notice> notices) {
    for (Quantity quantity : Quantity.values()) {
      QuantityWords words = QuantityWords.of(quantity);
      if (!of(quantity).isEmpty()) {
        out.text(words.file("scores.csv"), allScores(quantity)::writeCsv);
        out.text(words.file("profiles.csv"), profiles(quantity)::writeCsv);
      }
    }
    farms.write(out);
    out.text("report.html", new ComparisonPage(this, notices, out.canDraw()).page()::writeTo);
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

  /** Returns one row for each model, best first. */
  static DataTable<Comparison.Entry> scores(Comparison comparison) {
    boolean observed = comparison.reference().isEmpty();
    return new DataTable<>(comparison.ranking())
        .text("", "model", Comparison.Entry::label)
        .number(
            "",
            observed ? QuantityWords.of(comparison.quantity()).error() : "difference",
            "",
            2,
            entry -> entry.overall().nmae())
        .number("", "bias", "", 2, entry -> entry.overall().bias())
        .number(
            "", observed ? "peak error" : "at peak", "", 1, entry -> entry.overall().peakError())
        .forEach(
            comparison.observations().byDistance().keySet(),
            (table, x) ->
                table.number(
                    "",
                    Numbers.show(x),
                    "D",
                    1,
                    entry -> Objects.requireNonNull(entry.byDistance().get(x)).nmae()));
  }

  /** Returns what weakens the rankings. */
  List<String> caveats() {
    return Advice.ofFitted(
        Stream.concat(
            comparisons().stream()
                .filter(each -> each.reference().isEmpty())
                .flatMap(each -> each.entries().stream())
                .map(entry -> entry.wake().model()),
            farms.sets().values().stream()
                .filter(set -> !farms.comparisons().isEmpty())
                .flatMap(set -> Stream.of(set.deficit(), set.turbulence()))));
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

  private static void print(PrintWriter out, DataTable<?> table) {
    table.print(out);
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

  private DataTable<?> allScores(Quantity quantity) {
    record Row(Comparison comparison, String model, Object distance, Score score) {}
    List<Row> rows = new ArrayList<>();
    for (Comparison comparison : of(quantity)) {
      for (Comparison.Entry entry : comparison.ranking()) {
        rows.add(new Row(comparison, entry.label(), "all", entry.overall()));
        entry
            .byDistance()
            .forEach((x, score) -> rows.add(new Row(comparison, entry.label(), x, score)));
      }
    }
    return new DataTable<>(rows)
        .data("case", row -> row.comparison.wakeCase().name())
        .data("against", row -> row.comparison.reference().orElse("observations"))
        .data("model", Row::model)
        .data("x_D", Row::distance)
        .data(QuantityWords.of(quantity).errorKey(), row -> row.score.nmae())
        .data("bias_percent", row -> row.score.bias())
        .data("peak_error_percent", row -> row.score.peakError());
  }

  private DataTable<?> profiles(Quantity quantity) {
    record Row(Comparison comparison, String model, int point, double modelled) {
      Points points() {
        return comparison.observations().points();
      }
    }
    Function<Comparison, Stream<Row>> rows =
        comparison ->
            comparison.entries().stream()
                .flatMap(
                    entry -> {
                      double[] modelled = entry.wake().at(comparison.observations().points());
                      return IntStream.range(0, modelled.length)
                          .mapToObj(i -> new Row(comparison, entry.label(), i, modelled[i]));
                    });
    String column = QuantityWords.of(quantity).column();
    return new DataTable<Row>(() -> of(quantity).stream().flatMap(rows))
        .data("case", row -> row.comparison.wakeCase().name())
        .data("model", Row::model)
        .data("x_D", row -> row.points().x(row.point))
        .data("y_D", row -> row.points().y(row.point))
        .data("z_D", row -> row.points().z(row.point))
        .data(column, Row::modelled)
        .data(
            "observed_" + column,
            row ->
                row.comparison.reference().isEmpty()
                    ? row.comparison.observations().value(row.point)
                    : "");
  }
}
