package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.AdditiveDeficitSuperposition;
import org.wakeline.api.SourceInput;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.work.Blame;

/**
 * A farm as a sum over pairs of turbines, in which moving one costs a pass over the others.
 *
 * <p>It stands for the real models if they declare that it may: the deficit reads no {@link
 * SourceInput}, and its rule is an {@link AdditiveDeficitSuperposition}. For any other it is a
 * sketch, with every wake frozen at one typical inflow, and only proposes starts.
 */
final class PairModel {

  private static final int MAX_TYPES = 6;
  private static final int DEFICIT_NODES = 1024;

  private static final AdditiveDeficitSuperposition PLAIN_SUM =
      new AdditiveDeficitSuperposition() {
        @Override
        public double term(double deficit) {
          return deficit;
        }

        @Override
        public double deficit(double sumOfTerms) {
          return Math.min(1, sumOfTerms);
        }
      };

  final boolean faithful;

  /** The way that each wind blows. */
  final double[] downEast;

  final double[] downNorth;
  final int[] typeOf;

  /** By the type that sheds the wake, then the type that feels it. */
  final PairKernel[][] kernels;

  private final AdditiveDeficitSuperposition rule;

  /** MWh a year, by direction, type and deficit. */
  private final double[][][] energies;

  PairModel(Plant plant, ModelSet models, double length) {
    Farm farm = plant.farm();
    WindClimate climate = plant.climate();
    List<TurbineType> types = farm.types().subList(0, Math.min(MAX_TYPES, farm.types().size()));
    typeOf =
        farm.turbines().stream()
            .mapToInt(turbine -> Math.max(0, types.indexOf(turbine.type())))
            .toArray();
    rule =
        models.deficitSum().model() instanceof AdditiveDeficitSuperposition additive
            ? additive
            : PLAIN_SUM;
    faithful =
        models.deficit().model().inputs().isEmpty()
            && models.deficitSum().model() instanceof AdditiveDeficitSuperposition
            && types.size() == farm.types().size();
    WindClimate rose =
        CoarseClimate.of(climate, 360, climate.speedBins(), Double.POSITIVE_INFINITY);
    double[] directions = rose.directionBins();
    downEast =
        Arrays.stream(directions).map(direction -> -Math.sin(Math.toRadians(direction))).toArray();
    downNorth =
        Arrays.stream(directions).map(direction -> -Math.cos(Math.toRadians(direction))).toArray();
    kernels =
        types.stream()
            .map(
                shedder ->
                    types.stream()
                        .map(feeler -> kernel(shedder, feeler, rose, models, length))
                        .toArray(PairKernel[]::new))
            .toArray(PairKernel[][]::new);
    double[] speeds = rose.speedBins();
    List<double[][]> powers =
        types.stream()
            .map(
                type ->
                    Arrays.stream(speeds)
                        .mapToObj(
                            speed -> power(type, speed * rose.shear().factor(type.hubHeight())))
                        .toArray(double[][]::new))
            .toList();
    energies =
        IntStream.range(0, directions.length)
            .mapToObj(
                d ->
                    powers.stream()
                        .map(power -> energy(power, s -> rose.probability(d * speeds.length + s)))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  /** Returns a turbine's energy from one direction, in MWh, under a sum of terms. */
  double energy(int direction, int turbine, double sum) {
    double[] byDeficit = energies[direction][typeOf[turbine]];
    double position = DEFICIT_NODES * rule.deficit(sum > 0 ? sum : 0);
    int node = (int) position;
    return byDeficit[node] + (position - node) * (byDeficit[node + 1] - byDeficit[node]);
  }

  private static double[] power(TurbineType type, double ambientSpeed) {
    // Above cut-out nothing sheds a wake, so no deficit can start a turbine.
    return IntStream.rangeClosed(0, DEFICIT_NODES + 1)
        .mapToDouble(
            node ->
                ambientSpeed > type.cutOut()
                    ? 0
                    : type.watts(ambientSpeed * (1 - (double) node / DEFICIT_NODES)))
        .toArray();
  }

  private static double[] energy(double[][] powerBySpeed, IntToDoubleFunction probability) {
    double[] energy = new double[DEFICIT_NODES + 2];
    for (int speed = 0; speed < powerBySpeed.length; speed++) {
      double weight = probability.applyAsDouble(speed) * AnnualEnergy.MWH_PER_MEAN_WATT;
      for (int node = 0; node < energy.length; node++) {
        energy[node] += weight * powerBySpeed[speed][node];
      }
    }
    return energy;
  }

  private PairKernel kernel(
      TurbineType shedder, TurbineType feeler, WindClimate rose, ModelSet models, double length) {
    double speed = (shedder.cutIn() + 2 * shedder.ratedSpeed()) / 3;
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
    double rise = feeler.hubHeight() - shedder.hubHeight();
    boolean disc = models.rotorAverage() == ModelChoice.RotorAverage.DISC;
    return Blame.on(
        models.deficit(),
        () -> {
          WakeField wake = models.deficit().model().wakeOf(source);
          return new PairKernel(
              (x, y) ->
                  disc ? wake.rotorAverage(x, y, rise, feeler.diameter()) : wake.at(x, y, rise),
              rule::term,
              shedder.diameter(),
              length);
        });
  }
}
