package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.AdditiveDeficitSuperposition;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.SourceInput;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.work.Blame;

/**
 * Builds a farm's energy and fatigue as sums over pairs.
 *
 * <p>The energy stands for the real models if they declare that it may: the deficit reads no {@link
 * SourceInput}, and its rule is an {@link AdditiveDeficitSuperposition}. Otherwise it is a sketch,
 * as the fatigue always is, and only proposes starts.
 */
final class PairModels {

  private static final int MAX_TYPES = 6;

  /** The added streamwise variance, over U², at which the fatigue table ends. */
  private static final double MAX_VARIANCE = 0.1;

  private final ModelSet models;
  private final double length;
  private final List<TurbineType> types;
  private final int[] typeOf;
  private final WindClimate rose;
  private final double[] directions;
  private final double[] speeds;
  private final boolean faithful;

  PairModels(Plant plant, ModelSet models, double length) {
    List<TurbineType> all = plant.farm().types();
    this.models = models;
    this.length = length;
    types = all.subList(0, Math.min(MAX_TYPES, all.size()));
    typeOf =
        plant.farm().turbines().stream()
            .mapToInt(turbine -> Math.max(0, types.indexOf(turbine.type())))
            .toArray();
    rose =
        CoarseClimate.of(
            plant.climate(), 360, plant.climate().speedBins(), Double.POSITIVE_INFINITY);
    directions = rose.directionBins();
    speeds = rose.speedBins();
    faithful =
        models.deficit().model().inputs().isEmpty()
            && models.deficitSum().model() instanceof AdditiveDeficitSuperposition
            && types.size() == all.size()
            && !plant.climate().hasStops();
  }

  boolean isFaithful() {
    return faithful;
  }

  /** In MWh a year. A rule that is not additive is sketched by a plain sum. */
  PairModel energy() {
    AdditiveDeficitSuperposition rule =
        models.deficitSum().model() instanceof AdditiveDeficitSuperposition additive
            ? additive
            : null;
    List<double[][]> powers =
        types.stream()
            .map(
                type ->
                    Arrays.stream(speeds)
                        .mapToObj(
                            speed -> power(type, speed * rose.shear().factor(type.hubHeight())))
                        .toArray(double[][]::new))
            .toList();
    return new PairModel(
        directions,
        typeOf,
        kernels(models.deficit(), source -> 1, rule == null ? deficit -> deficit : rule::term),
        rule == null ? sum -> sum < 1 ? sum : 1 : rule::deficit,
        tables((direction, type) -> energy(powers.get(type), direction)));
  }

  /** The mean of the intensity to the Wöhler power. */
  PairModel damage(double woehlerExponent) {
    double[] shares =
        IntStream.range(0, directions.length)
            .mapToDouble(
                d ->
                    IntStream.range(0, speeds.length)
                            .mapToDouble(s -> rose.probability(d * speeds.length + s))
                            .sum()
                        / rose.totalProbability())
            .toArray();
    return new PairModel(
        directions,
        typeOf,
        kernels(
            models.turbulence(),
            source -> TurbulenceIntensity.streamwiseToTke(1, source.speed()),
            variance -> variance),
        sum -> sum < MAX_VARIANCE ? sum * (1 / MAX_VARIANCE) : 1,
        tables(
            (direction, type) -> {
              double ambient =
                  rose.wind(
                          direction * speeds.length
                              + SiteWinds.nearestSpeed(speeds, typicalSpeed(types.get(type))))
                      .streamwiseIntensity();
              return IntStream.rangeClosed(0, PairModel.NODES + 1)
                  .mapToDouble(
                      node ->
                          shares[direction]
                              * Math.pow(
                                  ambient * ambient + MAX_VARIANCE * node / PairModel.NODES,
                                  woehlerExponent / 2))
                  .toArray();
            }));
  }

  private double[][][] tables(BiFunction<Integer, Integer, double[]> byDirectionAndType) {
    return IntStream.range(0, directions.length)
        .mapToObj(
            direction ->
                IntStream.range(0, types.size())
                    .mapToObj(type -> byDirectionAndType.apply(direction, type))
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private static double[] power(TurbineType type, double ambientSpeed) {
    // Above cut-out nothing sheds a wake, so no deficit can start a turbine.
    return IntStream.rangeClosed(0, PairModel.NODES + 1)
        .mapToDouble(
            node ->
                ambientSpeed > type.cutOut()
                    ? 0
                    : type.watts(ambientSpeed * (1 - (double) node / PairModel.NODES)))
        .toArray();
  }

  private double[] energy(double[][] powerBySpeed, int direction) {
    double[] energy = new double[PairModel.NODES + 2];
    for (int speed = 0; speed < speeds.length; speed++) {
      double weight =
          rose.probability(direction * speeds.length + speed) * AnnualEnergy.MWH_PER_MEAN_WATT;
      for (int node = 0; node < energy.length; node++) {
        energy[node] += weight * powerBySpeed[speed][node];
      }
    }
    return energy;
  }

  private PairKernel[][] kernels(
      ModelInstance<? extends WakeModel> model,
      ToDoubleFunction<WakeSource> unit,
      DoubleUnaryOperator term) {
    boolean disc = models.rotorAverage() == ModelChoice.RotorAverage.DISC;
    return types.stream()
        .map(
            shedder ->
                Blame.on(
                    model,
                    () -> {
                      double speed = typicalSpeed(shedder);
                      WakeSource source =
                          WakeSource.builder()
                              .diameter(shedder.diameter())
                              .hubHeight(shedder.hubHeight())
                              .speed(speed)
                              .thrustCoefficient(shedder.thrustCoefficient(speed))
                              .turbulence(
                                  TurbulenceIntensity.streamwise(
                                      new SiteWinds(rose).at(0, speed).streamwiseIntensity()))
                              .build();
                      WakeField wake = model.model().wakeOf(source);
                      double scale = 1 / unit.applyAsDouble(source);
                      return types.stream()
                          .map(
                              feeler -> {
                                double rise = feeler.hubHeight() - shedder.hubHeight();
                                return new PairKernel(
                                    (x, y) ->
                                        scale
                                            * (disc
                                                ? wake.rotorAverage(x, y, rise, feeler.diameter())
                                                : wake.at(x, y, rise)),
                                    term,
                                    shedder.diameter(),
                                    length);
                              })
                          .toArray(PairKernel[]::new);
                    }))
        .toArray(PairKernel[][]::new);
  }

  private static double typicalSpeed(TurbineType type) {
    return Math.max(1, (type.cutIn() + 2 * type.ratedSpeed()) / 3);
  }
}
