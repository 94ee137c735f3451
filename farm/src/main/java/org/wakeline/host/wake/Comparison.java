package org.wakeline.host.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.WakeModel;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

/**
 * The models of one quantity, scored on one case.
 *
 * @param wakeCase the case
 * @param reference the model that stands in for observations, if the case has none
 * @param observations the case's own, or else the reference model's profiles
 * @param entries in the order that the models were given
 */
public record Comparison(
    WakeCase wakeCase, Optional<String> reference, Observations observations, List<Entry> entries) {

  /**
   * One model's results.
   *
   * @param label its id, with any varied parameter
   * @param wake its field
   * @param overall the score on all points
   * @param byDistance the score at each distance
   * @param notices its clamps and extrapolation
   */
  public record Entry(
      String label,
      ScaledWake wake,
      Score overall,
      SortedMap<Double, Score> byDistance,
      List<Notice> notices) {}

  /**
   * Scores each quantity that the case observed, or the added TKE if it observed none. A model that
   * fails is left out, and handed to {@code onFailure}.
   */
  public static List<Comparison> allOf(
      WakeCase wakeCase,
      Contenders contenders,
      Workers workers,
      Consumer<ProviderException> onFailure) {
    List<Quantity> observed = wakeCase.observations().stream().map(Observations::quantity).toList();
    return (observed.isEmpty() ? List.of(Quantity.ADDED_TKE) : observed)
        .stream()
            .map(
                quantity ->
                    of(
                        wakeCase,
                        quantity,
                        contenders.of(quantity),
                        model -> contenders.wakeOf(model, quantity, wakeCase.source(), workers),
                        onFailure))
            .toList();
  }

  /** Scores whole sets of models on one quantity, by label. In yaw each has its own deflection. */
  public static Comparison of(
      WakeCase wakeCase, Quantity quantity, Map<String, ModelSet> sets, Workers workers) {
    Map<String, ModelInstance<? extends WakeModel>> models = new LinkedHashMap<>();
    Map<ModelInstance<?>, ModelSet> setOf = new HashMap<>();
    sets.forEach(
        (label, set) -> {
          models.put(label, quantity.modelIn(set));
          setOf.put(quantity.modelIn(set), set);
        });
    return of(
        wakeCase,
        quantity,
        models,
        model -> {
          ModelSet set = Objects.requireNonNull(setOf.get(model));
          return ScaledWake.of(
              model, quantity.role(), wakeCase.source(), set.deflector(), set.deficit(), workers);
        },
        failure -> {
          throw failure;
        });
  }

  private static Comparison of(
      WakeCase wakeCase,
      Quantity quantity,
      Map<String, ModelInstance<? extends WakeModel>> models,
      Function<ModelInstance<? extends WakeModel>, ScaledWake> wakeOf,
      Consumer<ProviderException> onFailure) {
    Optional<Observations> observations = wakeCase.observed(quantity);
    Optional<String> reference = Optional.empty();
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<String, ModelInstance<? extends WakeModel>> model : models.entrySet()) {
      try {
        ScaledWake wake = wakeOf.apply(model.getValue());
        if (observations.isEmpty()) {
          Points points = profiles(wake.ground());
          observations = Optional.of(new Observations(quantity, points, wake.at(points)));
          reference = Optional.of(model.getKey());
        }
        entries.add(score(model.getKey(), wake, observations.orElseThrow()));
      } catch (ProviderException e) {
        onFailure.accept(e);
      }
    }
    return new Comparison(
        wakeCase,
        reference,
        observations.orElseThrow(() -> new BadInputException("No turbulence model could be run.")),
        entries);
  }

  /** Returns what is scored. */
  public Quantity quantity() {
    return observations.quantity();
  }

  /** Returns the score on all points, by label. */
  public Map<String, Score> scores() {
    Map<String, Score> scores = new LinkedHashMap<>();
    entries.forEach(entry -> scores.put(entry.label(), entry.overall()));
    return scores;
  }

  /** Returns the entries, best first. */
  public List<Entry> ranking() {
    return entries.stream()
        .sorted(Comparator.comparingDouble(entry -> entry.overall().nmae()))
        .toList();
  }

  private static Entry score(String label, ScaledWake wake, Observations observed) {
    double[] modelled = wake.at(observed.points());
    SortedMap<Double, Score> byDistance = new TreeMap<>();
    observed
        .byDistance()
        .forEach(
            (x, points) -> byDistance.put(x, Score.of(wake.source(), observed, modelled, points)));
    return new Entry(
        label,
        wake,
        Score.of(wake.source(), observed, modelled),
        byDistance,
        wake.notices(observed.points().distances()));
  }

  /** Lateral and vertical lines through the axis, at the paper's distances. */
  private static Points profiles(double ground) {
    List<double[]> points = new ArrayList<>();
    for (int x = 2; x <= 14; x += 2) {
      for (double across : Points.steps(-1.5, 1.5, 20)) {
        points.add(new double[] {x, across, 0});
        if (across != 0 && across >= ground) {
          points.add(new double[] {x, 0, across});
        }
      }
    }
    IntFunction<double[]> axis =
        index -> points.stream().mapToDouble(point -> point[index]).toArray();
    return new Points(axis.apply(0), axis.apply(1), axis.apply(2));
  }
}
