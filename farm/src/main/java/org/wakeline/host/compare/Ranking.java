package org.wakeline.host.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.validation.Source;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.Score;

/**
 * The models of one quantity over several cases. The cases of one source are averaged first.
 *
 * @param sources in the order of their first cases
 * @param places the models that ran on every case, best first
 */
public record Ranking(List<Source> sources, List<Place> places) {
  /** One model's mean over the sources, and its score on each. */
  public record Place(String label, Score mean, List<Score> bySource) {}

  /** Ranks by the comparisons that have observations of a quantity behind one turbine. */
  public static Ranking of(Quantity quantity, List<Comparison> comparisons) {
    return of(
        comparisons.stream()
            .filter(each -> each.quantity() == quantity && each.reference().isEmpty())
            .toList(),
        Comparison::wakeCase,
        Comparison::scores);
  }

  /** Ranks by the comparisons that have observations of a quantity in a farm. */
  public static Ranking of(FarmObservation.Quantity quantity, List<FarmComparison> comparisons) {
    return of(
        comparisons.stream().filter(each -> each.quantities().contains(quantity)).toList(),
        FarmComparison::farmCase,
        each -> each.scores(quantity));
  }

  private static <T> Ranking of(
      List<T> comparisons,
      Function<T, ObservedCase> caseOf,
      Function<T, Map<String, Score>> scoresOf) {
    IdentityHashMap<ObservedCase, Map<String, Score>> scores = new IdentityHashMap<>();
    Set<String> labels = new LinkedHashSet<>();
    for (T comparison : comparisons) {
      Map<String, Score> byLabel = scoresOf.apply(comparison);
      scores.put(caseOf.apply(comparison), byLabel);
      labels.addAll(byLabel.keySet());
    }
    scores.values().forEach(byLabel -> labels.retainAll(byLabel.keySet()));
    List<Source> sources = Source.of(comparisons.stream().map(caseOf).toList());
    List<Place> places = new ArrayList<>();
    for (String label : labels) {
      List<Score> bySource = new ArrayList<>();
      for (Source source : sources) {
        bySource.add(
            Score.mean(
                source.cases().stream()
                    .map(each -> Objects.requireNonNull(scores.get(each)).get(label))
                    .toList()));
      }
      places.add(new Place(label, Score.mean(bySource), bySource));
    }
    places.sort(Comparator.comparingDouble(place -> place.mean().nmae()));
    return new Ranking(sources, places);
  }

  /** Returns the number of cases. */
  public int cases() {
    return sources.stream().mapToInt(source -> source.cases().size()).sum();
  }
}
