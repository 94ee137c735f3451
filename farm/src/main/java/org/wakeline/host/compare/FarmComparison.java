package org.wakeline.host.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmPrediction;
import org.wakeline.host.validation.Residuals;
import org.wakeline.host.wake.Score;

/**
 * Sets of models, scored on one farm case.
 *
 * @param farmCase the case
 * @param predictions by label, in the order that the sets were given
 */
public record FarmComparison(FarmCase farmCase, Map<String, FarmPrediction> predictions) {
  /** Solves the case with each set. */
  public static FarmComparison of(
      FarmCase farmCase, Map<String, ModelSet> contenders, Workers workers) {
    Map<String, FarmPrediction> predictions = new LinkedHashMap<>();
    contenders.forEach(
        (label, models) -> predictions.put(label, farmCase.predict(models, workers)));
    return new FarmComparison(farmCase, predictions);
  }

  /** Returns what was observed, power first. */
  public List<FarmObservation.Quantity> quantities() {
    return farmCase.observations().stream()
        .map(FarmObservation::quantity)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the places in the case's list of the observations of a quantity. */
  public List<Integer> rows(FarmObservation.Quantity quantity) {
    return IntStream.range(0, farmCase.observations().size())
        .filter(row -> farmCase.observations().get(row).quantity() == quantity)
        .boxed()
        .toList();
  }

  /** Returns the scores of an observed quantity by label, best first. */
  public Map<String, Score> scores(FarmObservation.Quantity quantity) {
    List<Integer> rows = rows(quantity);
    double observedPeak =
        rows.stream()
            .mapToDouble(row -> farmCase.observations().get(row).value())
            .max()
            .orElseThrow();
    List<Map.Entry<String, Score>> scores = new ArrayList<>();
    predictions.forEach(
        (label, prediction) -> {
          Residuals errors = prediction.residuals().get(quantities().indexOf(quantity));
          double peak = rows.stream().mapToDouble(prediction::value).max().orElseThrow();
          scores.add(
              Map.entry(
                  label,
                  new Score(errors.meanAbsolute(), errors.bias(), 100 * (peak - observedPeak))));
        });
    scores.sort(Comparator.comparingDouble(entry -> entry.getValue().nmae()));
    Map<String, Score> ranked = new LinkedHashMap<>();
    scores.forEach(entry -> ranked.put(entry.getKey(), entry.getValue()));
    return ranked;
  }

  /** Returns what any of the models clamped or extrapolated. */
  public List<Notice> notices() {
    return Notice.distinct(
        predictions.values().stream().flatMap(each -> each.notices().stream()).toList());
  }
}
