package org.wakeline.host.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

/**
 * What one set of models gives for the observations of a {@link FarmCase}. The farm is solved at
 * whole degrees, and each turbine's power is averaged over a bin before any ratio is taken.
 */
public final class FarmPrediction {
  private final FarmCase farmCase;
  private final ModelSet models;
  private final Extremes extremes = new Extremes();
  private final double[] values;

  /** The weighted means of each turbine over one bin. */
  private static final class BinMeans {
    final double[] weights;
    final double[] watts;
    final double[] intensities;

    BinMeans(double[] weights, int turbines) {
      this.weights = weights;
      watts = new double[turbines];
      intensities = new double[turbines];
    }

    void add(int degree, FarmFlow flow) {
      double weight = weights[degree];
      for (int turbine = 0; weight > 0 && turbine < watts.length; turbine++) {
        watts[turbine] += weight * flow.watts(turbine);
        intensities[turbine] += weight * flow.streamwiseIntensity(turbine);
      }
    }
  }

  FarmPrediction(FarmCase farmCase, ModelSet models, Workers workers) {
    this.farmCase = farmCase;
    this.models = models;
    FarmCase.Inflow inflow = farmCase.inflow();
    Map<DirectionBin, BinMeans> bins = new HashMap<>();
    for (FarmObservation each : farmCase.observations()) {
      bins.computeIfAbsent(
          each.bin(),
          bin -> new BinMeans(bin.weights(inflow.directionStd()), farmCase.farm().size()));
    }
    int[] degrees =
        IntStream.range(0, DirectionBin.DEGREES)
            .filter(degree -> bins.values().stream().anyMatch(bin -> bin.weights[degree] > 0))
            .toArray();
    FarmSolver solver = new FarmSolver(farmCase.farm(), models);
    workers.inOrder(
        degrees.length,
        i ->
            solver.solveYawed(
                new Wind(degrees[i], inflow.speed(), inflow.streamwiseIntensity()), farmCase.yaw()),
        (i, flow) -> {
          extremes.add(i, flow);
          bins.values().forEach(bin -> bin.add(degrees[i], flow));
        });
    values =
        farmCase.observations().stream()
            .mapToDouble(each -> valueOf(each, Objects.requireNonNull(bins.get(each.bin()))))
            .toArray();
  }

  /** Returns the value for an observation, by its place in the case's list. */
  public double value(int observation) {
    return values[observation];
  }

  /** Returns the errors of each quantity, in hundredths of the ratio or of the intensity. */
  public List<Residuals> residuals() {
    List<FarmObservation> observed = farmCase.observations();
    List<Residuals> all = new ArrayList<>();
    for (FarmObservation.Quantity quantity : FarmObservation.Quantity.values()) {
      int[] rows =
          IntStream.range(0, values.length)
              .filter(row -> observed.get(row).quantity() == quantity)
              .toArray();
      if (rows.length > 0) {
        all.add(
            new Residuals(
                quantity.toString(),
                Arrays.stream(rows)
                    .mapToDouble(row -> 100 * (values[row] - observed.get(row).value()))
                    .toArray(),
                Arrays.stream(rows)
                    .mapToDouble(row -> observed.get(row).bin().centre())
                    .toArray()));
      }
    }
    return all;
  }

  /** Returns what was clamped or extrapolated. */
  public List<Notice> notices() {
    return extremes.notices(models);
  }

  private double valueOf(FarmObservation observation, BinMeans bin) {
    List<Integer> turbines = farmCase.turbinesOf(observation);
    if (observation.quantity() == FarmObservation.Quantity.INTENSITY) {
      return mean(turbines, turbine -> bin.intensities[turbine]);
    }
    double reference =
        observation.reference().isEmpty()
            ? mean(
                turbines,
                turbine -> farmCase.farm().turbine(turbine).type().watts(farmCase.inflow().speed()))
            : mean(observation.reference(), turbine -> bin.watts[turbine]);
    if (!(reference > 0)) {
      throw new BadInputException(
          "%s: at %s degrees, %s gives the reference turbines no power, so there is no ratio. Choose a reference in free wind."
              .formatted(
                  farmCase.name(),
                  Numbers.show(observation.bin().centre()),
                  models.deficit().info().id()));
    }
    return mean(turbines, turbine -> bin.watts[turbine]) / reference;
  }

  private static double mean(List<Integer> turbines, ToDoubleFunction<Integer> value) {
    return turbines.stream().mapToDouble(value).sum() / turbines.size();
  }
}
