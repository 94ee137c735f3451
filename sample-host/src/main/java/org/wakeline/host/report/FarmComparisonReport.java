package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.compare.Ranking;
import org.wakeline.host.compare.Standings;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.Sampling;
import org.wakeline.host.wake.Score;

/**
 * The scores of farm cases, as parts of a {@link ComparisonReport}.
 *
 * @param comparisons one for each case
 * @param sets the models, by label
 */
public record FarmComparisonReport(List<FarmComparison> comparisons, Map<String, ModelSet> sets) {
  static final String SCORES = "farm-scores.csv";
  static final String VALUES = "farm-values.csv";

  static String describe(FarmCase farmCase) {
    FarmCase.Inflow inflow = farmCase.inflow();
    return "%s: %s turbines at %s m/s, streamwise intensity %s, direction uncertain by %s degrees"
        .formatted(
            Printable.of(farmCase.name()),
            farmCase.farm().size(),
            Numbers.show(inflow.speed(), 4),
            Numbers.show(inflow.streamwiseIntensity(), 3),
            Numbers.show(inflow.directionStd(), 3));
  }

  static Json inputs(FarmCase farmCase) {
    FarmCase.Inflow inflow = farmCase.inflow();
    return new Json()
        .put("name", farmCase.name())
        .put("source", farmCase.credit())
        .put("speed_ms", inflow.speed())
        .put("ti_streamwise", inflow.streamwiseIntensity())
        .put("direction_std_deg", inflow.directionStd());
  }

  static String basis(FarmComparison comparison, FarmObservation.Quantity quantity) {
    return "Against %s observations of %s. In hundredths of the %s."
        .formatted(
            comparison.rows(quantity).size(),
            quantity,
            QuantityWords.of(quantity).axis().toLowerCase(Locale.ROOT));
  }

  static DataTable<Map.Entry<String, Score>> scores(
      FarmComparison comparison, FarmObservation.Quantity quantity) {
    QuantityWords words = QuantityWords.of(quantity);
    return words.table(words.error(), comparison.scores(quantity));
  }

  /** The plain keys are those of the power, or of the intensity in a case without power. */
  static Json json(FarmComparison comparison) {
    Json errors = new Json();
    Json biases = new Json();
    comparison
        .scores(comparison.quantities().get(0))
        .forEach(
            (label, score) -> {
              errors.put(label, score.nmae());
              biases.put(label, score.bias());
            });
    Json json =
        inputs(comparison.farmCase())
            .put("quantity", comparison.quantities().get(0).toString())
            .put("mae_percent", errors)
            .put("bias_percent", biases);
    for (FarmObservation.Quantity quantity : comparison.quantities()) {
      QuantityWords words = QuantityWords.of(quantity);
      Json scores = new Json();
      comparison.scores(quantity).forEach((label, score) -> scores.put(label, words.json(score)));
      json.put(words.prefix() + "scores", scores);
    }
    return json;
  }

  /** Returns the rankings and the record of each set. */
  Json json() {
    Json json = new Json();
    rankings().forEach(ranking -> json.put(ranking.words().prefix() + "ranking", ranking.json()));
    json.put(
        "turbulence_ranking",
        standings(FarmObservation.Quantity.TURBULENCE)
            .or(() -> standings(FarmObservation.Quantity.INTENSITY))
            .map(each -> each.table().json())
            .orElse(List.of()));
    standings(FarmObservation.Quantity.POWER)
        .filter(StandingsReport::hasIntervals)
        .ifPresent(each -> json.put("power_intervals", each.table().json()));
    Json models = new Json();
    sets.forEach((label, set) -> models.put(label, RunRecord.json(set)));
    return json.put("farm_models", models);
  }

  void printCases(PrintWriter out) {
    for (FarmComparison comparison : shownOneByOne()) {
      out.println(describe(comparison.farmCase()));
      for (FarmObservation.Quantity quantity : comparison.quantities()) {
        out.println(basis(comparison, quantity));
        scores(comparison, quantity).print(out);
        out.println();
      }
    }
  }

  void printModels(PrintWriter out) {
    DataTable<Map.Entry<String, ModelSet>> table = RunRecord.table(sets);
    for (Map.Entry<String, ModelSet> set : table.rows()) {
      out.println(
          Printable.of(
              table.shown().stream()
                  .skip(1)
                  .map(column -> column.textIn(set))
                  .collect(Collectors.joining("; ", set.getKey() + ": ", ""))));
    }
  }

  List<RankingTables> rankings() {
    return Stream.of(FarmObservation.Quantity.POWER, FarmObservation.Quantity.INTENSITY)
        .map(
            quantity ->
                new RankingTables(Ranking.of(quantity, comparisons), QuantityWords.of(quantity)))
        .toList();
  }

  /** Returns the rankings that rest on turbine records, with that of the turbulence last. */
  List<StandingsReport> withIntervals() {
    return Stream.of(
            standings(FarmObservation.Quantity.POWER).filter(StandingsReport::hasIntervals),
            standings(FarmObservation.Quantity.TURBULENCE))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns the cases but for the classes of turbulence, which are columns of their ranking. */
  public List<FarmComparison> shownOneByOne() {
    Set<Farm> seen = new HashSet<>();
    return comparisons.stream()
        .filter(
            each ->
                seen.add(each.farmCase().farm())
                    || !each.quantities().equals(List.of(FarmObservation.Quantity.TURBULENCE)))
        .toList();
  }

  Optional<StandingsReport> standings(FarmObservation.Quantity quantity) {
    return Standings.of(quantity, comparisons)
        .map(standings -> new StandingsReport(standings, sets));
  }

  void write(OutputFolder out) {
    standings(FarmObservation.Quantity.TURBULENCE)
        .ifPresent(
            ranked ->
                out.picture(FarmTurbulenceFigure.FILE, new FarmTurbulenceFigure(ranked)::figure));
    if (!comparisons.isEmpty()) {
      out.text(SCORES, allScores()::writeCsv);
      out.text(VALUES, values()::writeCsv);
    }
  }

  private DataTable<?> allScores() {
    record Row(String name, FarmObservation.Quantity quantity, String model, Score score) {}
    List<Row> rows = new ArrayList<>();
    for (FarmComparison each : comparisons) {
      for (FarmObservation.Quantity quantity : each.quantities()) {
        each.scores(quantity)
            .forEach(
                (model, score) ->
                    rows.add(new Row(each.farmCase().name(), quantity, model, score)));
      }
    }
    return new DataTable<>(rows)
        .data("case", Row::name)
        .data("quantity", Row::quantity)
        .data("model", Row::model)
        .data("mae_percent", row -> row.score.nmae())
        .data("bias_percent", row -> row.score.bias());
  }

  private DataTable<?> values() {
    record Row(FarmCase farmCase, String model, FarmObservation seen, double modelled) {}
    Function<FarmComparison, Stream<Row>> rows =
        each ->
            each.predictions().entrySet().stream()
                .flatMap(
                    prediction ->
                        IntStream.range(0, each.farmCase().observations().size())
                            .mapToObj(
                                i ->
                                    new Row(
                                        each.farmCase(),
                                        prediction.getKey(),
                                        each.farmCase().observations().get(i),
                                        prediction.getValue().value(i))));
    return new DataTable<Row>(() -> comparisons.stream().flatMap(rows))
        .data("case", row -> row.farmCase.name())
        .data("model", Row::model)
        .data("quantity", row -> row.seen.quantity())
        .data("direction_deg", row -> row.seen.bin().centre())
        .data("half_width_deg", row -> row.seen.bin().halfWidth())
        .data("turbines", row -> FarmSeries.ids(row.farmCase, row.seen.turbines()))
        .data("reference", row -> FarmSeries.ids(row.farmCase, row.seen.reference()))
        .data("modelled", Row::modelled)
        .data("observed", row -> row.seen.value())
        .data("records", row -> row.seen.sampling().map(Sampling::records))
        .data(
            "half_interval_90",
            row -> row.seen.sampling().map(Sampling::halfWidth90).orElse(OptionalDouble.empty()));
  }
}
