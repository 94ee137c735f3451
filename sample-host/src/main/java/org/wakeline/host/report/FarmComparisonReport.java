package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.compare.Ranking;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.text.Csv;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmPrediction;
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
            TextTable.printable(farmCase.name()),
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

  static List<List<String>> scores(FarmComparison comparison, FarmObservation.Quantity quantity) {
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
    Json models = new Json();
    sets.forEach((label, set) -> models.put(label, RunRecord.json(set)));
    return json.put("farm_models", models);
  }

  void printCases(PrintWriter out) {
    for (FarmComparison comparison : comparisons) {
      out.println(describe(comparison.farmCase()));
      for (FarmObservation.Quantity quantity : comparison.quantities()) {
        out.println(basis(comparison, quantity));
        TextTable.of(scores(comparison, quantity)).print(out);
        out.println();
      }
    }
  }

  void printModels(PrintWriter out) {
    RunRecord.table(sets).stream()
        .skip(1)
        .forEach(
            row ->
                out.println(
                    TextTable.printable(
                        row.get(0) + ": " + String.join("; ", row.subList(1, row.size())))));
  }

  List<RankingTables> rankings() {
    return Arrays.stream(FarmObservation.Quantity.values())
        .map(
            quantity ->
                new RankingTables(Ranking.of(quantity, comparisons), QuantityWords.of(quantity)))
        .toList();
  }

  void write(OutputFolder out) {
    if (!comparisons.isEmpty()) {
      out.text(SCORES, this::writeScores);
      out.text(VALUES, this::writeValues);
    }
  }

  private void writeScores(Writer writer) throws IOException {
    Csv csv = new Csv(writer, "case,quantity,model,mae_percent,bias_percent");
    for (FarmComparison comparison : comparisons) {
      for (FarmObservation.Quantity quantity : comparison.quantities()) {
        for (Map.Entry<String, Score> score : comparison.scores(quantity).entrySet()) {
          csv.row(
              comparison.farmCase().name(),
              quantity,
              score.getKey(),
              score.getValue().nmae(),
              score.getValue().bias());
        }
      }
    }
  }

  private void writeValues(Writer writer) throws IOException {
    Csv csv =
        new Csv(
            writer,
            "case,model,quantity,direction_deg,half_width_deg,turbines,reference,modelled,observed");
    for (FarmComparison comparison : comparisons) {
      FarmCase farmCase = comparison.farmCase();
      for (Map.Entry<String, FarmPrediction> prediction : comparison.predictions().entrySet()) {
        for (int row = 0; row < farmCase.observations().size(); row++) {
          FarmObservation seen = farmCase.observations().get(row);
          csv.row(
              farmCase.name(),
              prediction.getKey(),
              seen.quantity(),
              seen.bin().centre(),
              seen.bin().halfWidth(),
              FarmSeries.ids(farmCase, seen.turbines()),
              FarmSeries.ids(farmCase, seen.reference()),
              prediction.getValue().value(row),
              seen.value());
        }
      }
    }
  }
}
