package org.wakeline.host.layout;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.AdditiveDeficitSuperposition;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.SourceInput;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.AnnualEnergy;

/**
 * Builds a farm's energy as sums over pairs.
 *
 * <p>The energy stands for the real models if they declare that it may: the deficit reads no {@link
 * SourceInput}, and its rule is an {@link AdditiveDeficitSuperposition}. Otherwise it is an
 * approximation, and only proposes starts.
 */
final class PairModels {

  private static final int MAX_TYPES = 6;

  private final ModelSet models;
  private final double length;
  private final List<TurbineType> types;
  private final int[] typeOf;
  private final WindClimate rose;
  private final double[] directions;
  private final double[] speeds;
  private final boolean standsForTheModels;

  PairModels(Plant plant, ModelSet models, double length) {
    List<TurbineType> all = plant.farm().types();
    this.models = models;
    this.length = length;
    types = all.subList(0, Math.min(MAX_TYPES, all.size()));
    typeOf =
        plant.farm().turbines().stream()
            .mapToInt(turbine -> Math.max(0, types.indexOf(turbine.type())))
            .toArray();
    rose = CoarseClimate.of(plant.climate(), 360);
    directions = rose.directionBins();
    speeds = rose.speedBins();
    standsForTheModels =
        models.deficit().model().inputs().isEmpty()
            && models.deficitSum().model() instanceof AdditiveDeficitSuperposition
            && models.blockage().isEmpty()
            && types.size() == all.size()
            && isPlain(plant.climate());
  }

  boolean standsForTheModels() {
    return standsForTheModels;
  }

  /** In MWh a year. A rule that is not additive is approximated by a plain sum. */
  PairModel energy() {
    AdditiveDeficitSuperposition rule =
        models.deficitSum().model() instanceof AdditiveDeficitSuperposition additive
            ? additive
            : null;
    double[][][] powers = new double[types.size()][speeds.length][];
    for (int type = 0; type < powers.length; type++) {
      double toHub = rose.speedFactor(types.get(type).hubHeight());
      for (int speed = 0; speed < speeds.length; speed++) {
        powers[type][speed] = power(types.get(type), speeds[speed] * toHub);
      }
    }
    return new PairModel(
        directions,
        typeOf,
        kernels(rule == null ? deficit -> deficit : rule::term),
        rule == null ? sum -> sum < 1 ? sum : 1 : rule::deficit,
        tables((direction, type) -> energy(powers[type], direction)));
  }

  /** Pairs know one wind for the whole farm, in which every turbine runs freely. */
  private static boolean isPlain(WindClimate climate) {
    return !climate.hasStops()
        && !climate.hasDensityRatios()
        && !climate.boundaryLayerVaries()
        && climate.boundaryLayer().inputs().isEmpty()
        && climate.management().isEmpty()
        && climate.variation().isEmpty()
        && climate.terrain().isEmpty()
        && !climate.yaw().hasAngles()
        && climate.yaw().directionStd() == 0;
  }

  private double[][][] tables(BiFunction<Integer, Integer, double[]> byDirectionAndType) {
    double[][][] tables = new double[directions.length][types.size()][];
    for (int direction = 0; direction < directions.length; direction++) {
      for (int type = 0; type < types.size(); type++) {
        tables[direction][type] = byDirectionAndType.apply(direction, type);
      }
    }
    return tables;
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

  private PairKernel[][] kernels(DoubleUnaryOperator term) {
    ModelInstance<WakeDeficitModel> model = models.deficit();
    PairKernel[][] kernels = new PairKernel[types.size()][types.size()];
    for (int shedder = 0; shedder < kernels.length; shedder++) {
      WakeSource source = typicalSource(types.get(shedder));
      WakeField wake = ProviderGuard.on(model, () -> model.model().wakeOf(source));
      for (int receiver = 0; receiver < kernels.length; receiver++) {
        DoubleBinaryOperator felt = feltBy(types.get(receiver), wake, source);
        kernels[shedder][receiver] =
            ProviderGuard.on(model, () -> new PairKernel(felt, term, source.diameter(), length));
      }
    }
    return kernels;
  }

  private DoubleBinaryOperator feltBy(TurbineType receiver, WakeField wake, WakeSource source) {
    double rise = receiver.hubHeight() - source.hubHeight();
    if (models.rotorAverage() == ModelChoice.RotorAverage.DISC) {
      return (x, y) -> wake.rotorAverage(x, y, rise, receiver.diameter());
    }
    return (x, y) -> wake.at(x, y, rise);
  }

  private WakeSource typicalSource(TurbineType type) {
    double speed = typicalSpeed(type);
    return WakeSource.builder()
        .diameter(type.diameter())
        .hubHeight(type.hubHeight())
        .speed(speed)
        .thrustCoefficient(type.thrustCoefficient(speed))
        .turbulence(
            TurbulenceIntensity.streamwise(new SiteWinds(rose).at(0, speed).streamwiseIntensity()))
        .build();
  }

  private static double typicalSpeed(TurbineType type) {
    return Math.max(1, (type.cutIn() + 2 * type.ratedSpeed()) / 3);
  }
}
