package org.wakeline.host.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Internal;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ReverseSweep;
import org.wakeline.host.solver.Scores;
import org.wakeline.host.solver.Workers;

/**
 * Frandsen's effective intensity, {@code (Σ p(θ|V) I^m)^(1/m)}, for each turbine at each speed of
 * the climate at which it runs. Intensities are streamwise, and over the undisturbed speed at the
 * hub.
 */
public final class EffectiveTurbulence {

  final TurbulenceTally tally;

  /** By turbine: the bins of its speeds. */
  final int[][] binsOf;

  private final Farm farm;
  private final double[][] speeds;
  private final double[][] intensities;

  EffectiveTurbulence(TurbulenceTally tally, double[] binSpeeds) {
    this.tally = tally;
    farm = tally.model.solver.farm();
    WindClimate climate = tally.model.climate;
    binsOf = new int[farm.size()][];
    speeds = new double[farm.size()][];
    intensities = new double[farm.size()][];
    IntToDoubleFunction speedOf = bin -> climate.isSeries() ? bin : binSpeeds[bin];
    List<Integer> rising =
        tally.bins.keySet().stream()
            .sorted(Comparator.comparingDouble(speedOf::applyAsDouble))
            .toList();
    for (int i = 0; i < farm.size(); i++) {
      int turbine = i;
      TurbineType type = farm.turbine(turbine).type();
      ToDoubleFunction<Integer> hubSpeed =
          bin -> speedOf.applyAsDouble(bin) * climate.speedFactor(type.hubHeight());
      List<Integer> bins =
          rising.stream()
              .filter(bin -> tally.bin(bin).probability[turbine] > 0)
              .filter(bin -> runs(type, hubSpeed.applyAsDouble(bin)))
              .toList();
      binsOf[turbine] = bins.stream().mapToInt(bin -> bin).toArray();
      speeds[turbine] = bins.stream().mapToDouble(hubSpeed).toArray();
      intensities[turbine] =
          bins.stream().mapToDouble(bin -> effective(tally, bin, turbine)).toArray();
    }
  }

  /** Solves every case of a climate. */
  public static EffectiveTurbulence of(
      FarmSolver solver, WindClimate climate, Fatigue fatigue, Workers workers) {
    DamageModel model = DamageModel.of(solver, climate, fatigue);
    return new EffectiveTurbulence(
        solver.sweep(climate, workers, () -> new TurbulenceTally(model)), climate.speedBins());
  }

  /** Returns the farm. */
  public Farm farm() {
    return farm;
  }

  /** Returns how the result was formed. */
  public Fatigue fatigue() {
    return tally.model.fatigue;
  }

  /** Returns a turbine's undisturbed hub speeds in m/s, rising. */
  public double[] speeds(int turbine) {
    return speeds[turbine].clone();
  }

  /** Returns a turbine's effective intensity at each of its {@link #speeds}. */
  public double[] intensities(int turbine) {
    return intensities[turbine].clone();
  }

  /** Returns a turbine's largest effective intensity, or 0 if it never runs. */
  public double highest(int turbine) {
    return Arrays.stream(intensities[turbine]).max().orElse(0);
  }

  /**
   * Returns by how much each turbine passes a limit at its worst speed: negative if it meets it,
   * and empty if the limit applies at none.
   */
  public List<OptionalDouble> excess(TurbulenceLimit limit) {
    Map<TurbineType, DoubleUnaryOperator> byType = new HashMap<>();
    return IntStream.range(0, farm.size())
        .mapToObj(
            turbine -> {
              DoubleUnaryOperator allowed =
                  byType.computeIfAbsent(farm.turbine(turbine).type(), limit::forType);
              return IntStream.range(0, speeds[turbine].length)
                  .mapToDouble(
                      i -> intensities[turbine][i] - allowed.applyAsDouble(speeds[turbine][i]))
                  .filter(Double::isFinite)
                  .max();
            })
        .toList();
  }

  /**
   * Tells whether a turbine stands in a wake that is nearer than the turbulence model was validated
   * for, at a speed at which a limit applies. The limit may then fail there, but cannot be said to
   * hold.
   *
   * @since 0.3.0
   */
  public boolean isWakedTooNear(int turbine, TurbulenceLimit limit) {
    double[] near = speedsOfNearWakes(turbine).toArray();
    return near.length > 0
        && Arrays.stream(near)
            .map(limit.forType(farm.turbine(turbine).type()))
            .anyMatch(Double::isFinite);
  }

  /**
   * Returns a smooth maximum of the effective intensities, {@code s ln Σ exp(I / s)}, over the
   * farm's {@linkplain Farm#ownPlaces own turbines} and their speeds. It is 0 if none runs.
   *
   * @param softness s, an intensity from 1e-6 to 1. The result exceeds the largest by at most s
   *     times the logarithm of their number.
   */
  public double smoothMaximum(double softness) {
    Require.within("softness", softness, 1e-6, 1, "");
    double[] all =
        farm.ownPlaces().stream()
            .flatMapToDouble(turbine -> Arrays.stream(intensities[turbine]))
            .toArray();
    double largest = Arrays.stream(all).max().orElse(0);
    return all.length == 0
        ? 0
        : largest
            + softness
                * Math.log(
                    Arrays.stream(all).map(each -> Math.exp((each - largest) / softness)).sum());
  }

  /**
   * Returns scores whose gradient, at this layout, is that of the sum of the {@link #intensities}
   * times these weights. The standard's method has that of its smooth form.
   */
  @Internal
  public Scores weighted(double[][] weights) {
    return scoresOf(new DamageScore(tally, binsOf, weights));
  }

  private Scores scoresOf(DamageScore score) {
    return new Scores(null, score, fatigue().rotor() == Fatigue.Rotor.WORST);
  }

  /**
   * Returns the {@link #smoothMaximum} with its gradient, from the cases at the speeds that weigh
   * in it.
   */
  Gradient smoothMaximumGradient(double softness, Workers workers) {
    double maximum = smoothMaximum(softness);
    double[][] weights = new double[intensities.length][];
    Arrays.setAll(weights, turbine -> new double[intensities[turbine].length]);
    for (int turbine : farm.ownPlaces()) {
      // All weights sum to 1, so even thousands of smaller ones are not worth a sweep's time.
      weights[turbine] =
          Arrays.stream(intensities[turbine])
              .map(each -> Math.exp((each - maximum) / softness))
              .map(weight -> weight > 1e-7 ? weight : 0)
              .toArray();
    }
    DamageScore score = new DamageScore(tally, binsOf, weights);
    int[] cases = tally.casesOf(score.bins());
    return new ReverseSweep(
            tally.model.solver, tally.model.climate, scoresOf(score), Set.of(), workers)
        .ofSome(flowCase -> Arrays.binarySearch(cases, flowCase) >= 0, workers)
        .withValue(maximum);
  }

  /** Returns what weakens the result, and what was clamped or extrapolated. */
  public List<Notice> notices() {
    DamageModel model = tally.model;
    return Stream.of(
            model.notices(),
            StudyNotices.ofFatigue(model.climate),
            model.ambient.notices,
            noticeOfNearWakes(),
            tally.extremes.notices(model.solver.models()))
        .flatMap(List::stream)
        .toList();
  }

  private DoubleStream speedsOfNearWakes(int turbine) {
    return IntStream.range(0, speeds[turbine].length)
        .filter(i -> tally.bin(binsOf[turbine][i]).nearWakes.get(turbine))
        .mapToDouble(i -> speeds[turbine][i]);
  }

  private List<Notice> noticeOfNearWakes() {
    List<String> ids =
        IntStream.range(0, farm.size())
            .filter(turbine -> speedsOfNearWakes(turbine).findAny().isPresent())
            .mapToObj(turbine -> farm.turbine(turbine).id())
            .toList();
    return ids.isEmpty()
        ? List.of()
        : List.of(
            new Notice(
                "near wakes",
                "The turbulence model %s is not validated nearer than %s D, but these turbines stand in a nearer wake: %s. Their turbulence may be much higher, so no class or limit can be said to hold there. Space them wider, or use the standard's method."
                    .formatted(
                        tally.model.solver.models().turbulence().info().id(),
                        Numbers.show(tally.model.nearWakes.leastDistance),
                        Numbers.firstFew(ids))));
  }

  /**
   * Some files pad their curves with zeros, so power is the sign of running; at cut-in itself,
   * thrust is.
   */
  private static boolean runs(TurbineType type, double speed) {
    return speed > 0
        && (type.watts(speed) > 0
            || (type.watts(speed + 1e-6) > 0 && type.thrustCoefficient(speed) > 0));
  }

  private static double effective(TurbulenceTally tally, int bin, int turbine) {
    TurbulenceTally.Bin sums = tally.bin(bin);
    return Math.pow(sums.meanDamage(turbine), 1 / tally.model.fatigue.woehlerExponent())
        + sums.meanAfter(turbine);
  }
}
