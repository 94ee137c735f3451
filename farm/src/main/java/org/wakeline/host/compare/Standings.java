package org.wakeline.host.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmObservation.Quantity;
import org.wakeline.host.validation.FarmPrediction.Place;
import org.wakeline.host.validation.Source;

/**
 * Sets of models ranked on one quantity of farm cases, with intervals. Sources weigh equally, and
 * within a source every record does. The intervals come from leaving out one period of time after
 * another, which is the jackknife.
 *
 * @param quantity what was observed
 * @param comparisons the cases that observe it
 * @param standings best first
 * @param periods the fewest that a source's records lie in
 * @param noise the error that a perfect model would have from the scatter of the records, in per
 *     cent
 */
public record Standings(
    Quantity quantity,
    List<FarmComparison> comparisons,
    List<Standing> standings,
    int periods,
    OptionalDouble noise) {
  /**
   * One set of models. Errors are mean absolute ones, in hundredths of the quantity.
   *
   * @param label of the set
   * @param place where its turbulence fits better, which all else here refers to
   * @param errors at each place
   * @param bias positive where the set is high
   * @param halfWidth90 of the error's interval, unless the records have no periods
   * @param byCase the error in each case
   * @param ties the labels of the sets whose difference from this one could be chance
   */
  public record Standing(
      String label,
      Place place,
      Map<Place, Double> errors,
      double bias,
      OptionalDouble halfWidth90,
      List<Double> byCase,
      List<String> ties) {
    /** Returns its error at its better place. */
    public double error() {
      return Objects.requireNonNull(errors.get(place));
    }
  }

  /** The mean absolute value of a normal error, over the half width of its 90 % interval. */
  private static final double NOISE_OVER_HALF_WIDTH = Math.sqrt(2 / Math.PI) / 1.645;

  /** Ranks by the cases that observe a quantity, if there are any. */
  public static Optional<Standings> of(Quantity quantity, List<FarmComparison> all) {
    List<FarmComparison> comparisons =
        all.stream().filter(each -> each.quantities().contains(quantity)).toList();
    if (comparisons.isEmpty()) {
      return Optional.empty();
    }
    List<List<FarmComparison>> sources =
        Source.of(comparisons.stream().map(FarmComparison::farmCase).toList()).stream()
            .map(
                source ->
                    comparisons.stream()
                        .filter(each -> source.cases().contains(each.farmCase()))
                        .toList())
            .toList();
    Map<String, Map<Place, MeanError>> errors = new LinkedHashMap<>();
    Map<String, MeanError> best = new LinkedHashMap<>();
    for (String label : comparisons.get(0).predictions().keySet()) {
      Map<Place, MeanError> byPlace = new EnumMap<>(Place.class);
      Arrays.stream(Place.values())
          .forEach(place -> byPlace.put(place, new MeanError(sources, quantity, label, place)));
      errors.put(label, byPlace);
      best.put(
          label,
          Collections.min(byPlace.values(), Comparator.comparingDouble(error -> error.mean)));
    }
    List<MeanError> ranked =
        best.values().stream().sorted(Comparator.comparingDouble(error -> error.mean)).toList();
    List<Standing> standings = new ArrayList<>();
    for (MeanError own : ranked) {
      Map<Place, Double> byPlace = new EnumMap<>(Place.class);
      Objects.requireNonNull(errors.get(own.label))
          .forEach((place, error) -> byPlace.put(place, error.mean));
      standings.add(
          new Standing(
              own.label,
              own.place,
              byPlace,
              own.bias,
              own.halfWidth90(),
              comparisons.stream()
                  .map(
                      each ->
                          new MeanError(List.of(List.of(each)), quantity, own.label, own.place)
                              .mean)
                  .toList(),
              ranked.stream()
                  .filter(other -> other != own && own.tiesWith(other))
                  .map(other -> other.label)
                  .toList()));
    }
    return Optional.of(
        new Standings(
            quantity, comparisons, standings, ranked.get(0).periods(), noise(sources, quantity)));
  }

  private static OptionalDouble noise(List<List<FarmComparison>> sources, Quantity quantity) {
    double sum = 0;
    for (List<FarmComparison> source : sources) {
      List<FarmObservation> observed =
          source.stream()
              .flatMap(each -> each.farmCase().observations().stream())
              .filter(each -> each.quantity() == quantity)
              .toList();
      sum +=
          observed.stream()
                  .mapToDouble(
                      each ->
                          each.weight()
                              * each.sampling()
                                  .map(sampling -> sampling.halfWidth90().orElse(Double.NaN))
                                  .orElse(Double.NaN))
                  .sum()
              / observed.stream().mapToDouble(FarmObservation::weight).sum();
    }
    return DoubleStream.of(100 * NOISE_OVER_HALF_WIDTH * sum / sources.size())
        .filter(Double::isFinite)
        .findFirst();
  }
}
