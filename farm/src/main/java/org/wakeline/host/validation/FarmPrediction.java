package org.wakeline.host.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.FarmObservation.Quantity;

/**
 * What one set of models gives for the observations of a {@link FarmCase}. The farm is solved at
 * whole degrees, and each turbine's power is averaged over a bin before any ratio is taken.
 */
public final class FarmPrediction {
  /**
   * Where a model's turbulence is read. An anemometer behind a turning rotor sees something between
   * the two.
   *
   * @since 0.3.0
   */
  public enum Place {
    /** At the hub, where the anemometer stands. */
    ANEMOMETER,
    /** As the mean over the rotor. */
    ROTOR
  }

  private final FarmCase farmCase;
  private final ModelSet models;
  private final Extremes extremes = new Extremes();

  /** By place and observation. */
  private final Map<Place, double[]> values = new EnumMap<>(Place.class);

  private final Place better;

  FarmPrediction(FarmCase farmCase, ModelSet models, Workers workers) {
    this.farmCase = farmCase;
    this.models = models;
    List<FarmObservation> observed = farmCase.observations();
    Map<DirectionBin, double[]> weights = new HashMap<>();
    observed.forEach(
        each ->
            weights.computeIfAbsent(
                each.bin(), bin -> bin.weights(farmCase.inflow().directionStd())));
    int[] degrees =
        IntStream.range(0, DirectionBin.DEGREES)
            .filter(degree -> weights.values().stream().anyMatch(ofBin -> ofBin[degree] > 0))
            .toArray();
    boolean probed = observed.stream().anyMatch(each -> each.quantity() == Quantity.TURBULENCE);
    FarmSolver solver = new FarmSolver(farmCase.farm(), models);
    WindClimate winds = CaseWinds.of(farmCase, degrees);
    Map<DirectionBin, TurbineMeans> means = new HashMap<>();
    weights.keySet().forEach(bin -> means.put(bin, new TurbineMeans(farmCase.farm().size())));
    workers.inOrder(
        degrees.length,
        i -> {
          FarmFlow flow = solver.solve(winds, i);
          return Map.entry(flow, new TurbineMeans(flow, probed));
        },
        (i, solved) -> {
          extremes.add(i, solved.getKey());
          weights.forEach(
              (bin, ofBin) ->
                  Objects.requireNonNull(means.get(bin)).add(ofBin[degrees[i]], solved.getValue()));
        });
    for (Place place : Place.values()) {
      values.put(
          place,
          observed.stream()
              .mapToDouble(
                  each -> valueOf(each, place, Objects.requireNonNull(means.get(each.bin()))))
              .toArray());
    }
    better =
        Arrays.stream(Place.values())
            .min(
                Comparator.comparingDouble(
                    place -> residuals(place).stream().mapToDouble(Residuals::meanAbsolute).sum()))
            .orElseThrow();
  }

  /**
   * Returns the value for an observation, by its place in the case's list. Turbulence is read at
   * the {@link Place} that fits the case better.
   */
  public double value(int observation) {
    return value(observation, better);
  }

  /**
   * Returns the value for an observation, with any turbulence read at one place.
   *
   * @since 0.3.0
   */
  public double value(int observation, Place place) {
    return Objects.requireNonNull(values.get(place))[observation];
  }

  /** Returns the errors of each quantity, in hundredths of the ratio or of the intensity. */
  public List<Residuals> residuals() {
    return residuals(better);
  }

  /** Returns what was clamped or extrapolated. */
  public List<Notice> notices() {
    return extremes.notices(models);
  }

  private List<Residuals> residuals(Place place) {
    List<FarmObservation> observed = farmCase.observations();
    List<Residuals> all = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      int[] rows =
          IntStream.range(0, observed.size())
              .filter(row -> observed.get(row).quantity() == quantity)
              .toArray();
      if (rows.length > 0) {
        all.add(
            new Residuals(
                quantity.toString(),
                Arrays.stream(rows)
                    .mapToDouble(row -> 100 * (value(row, place) - observed.get(row).value()))
                    .toArray(),
                Arrays.stream(rows).mapToDouble(row -> observed.get(row).bin().centre()).toArray(),
                Arrays.stream(rows).mapToDouble(row -> observed.get(row).weight()).toArray()));
      }
    }
    return all;
  }

  private double valueOf(FarmObservation observation, Place place, TurbineMeans bin) {
    List<Integer> turbines = farmCase.turbinesOf(observation);
    List<Integer> reference = observation.reference();
    return switch (observation.quantity()) {
      case INTENSITY -> mean(bin.intensities, turbines);
      case TURBULENCE -> {
        double[] added = place == Place.ROTOR ? bin.addedOverRotor : bin.addedAtHub;
        double ambient = farmCase.inflow().streamwiseIntensity();
        yield Math.sqrt(
            Math.max(0, ambient * ambient + mean(added, turbines) - mean(added, reference)));
      }
      case POWER -> {
        double free =
            reference.isEmpty() ? mean(bin.freeWatts, turbines) : mean(bin.watts, reference);
        if (!(free > 0)) {
          throw new BadInputException(
              "%s: at %s degrees, %s gives the reference turbines no power, so there is no ratio. Choose a reference in free wind."
                  .formatted(
                      farmCase.name(),
                      Numbers.show(observation.bin().centre()),
                      models.deficit().info().id()));
        }
        yield mean(bin.watts, turbines) / free;
      }
    };
  }

  /** The mean of no turbines is 0. */
  private static double mean(double[] byTurbine, List<Integer> turbines) {
    double sum = 0;
    for (int turbine : turbines) {
      sum += byTurbine[turbine];
    }
    return sum / Math.max(1, turbines.size());
  }
}
