package org.wakeline.host.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Tally;

/**
 * Sums power by turbine, by direction and by stability. It can travel, so that parts of a climate
 * may be solved in other processes.
 */
public final class EnergyTally implements Tally<EnergyTally>, Serializable {

  private static final long serialVersionUID = 1L;

  static final List<StabilityClass> CLASSES = List.of(StabilityClass.values());

  /** Only the tally that is filled needs it. */
  private final transient @Nullable WindClimate climate;

  final double[] directions;
  final PowerSums byTurbine;
  final PowerSums byDirection;

  /** By the place of a class among all. */
  final PowerSums byStability = new PowerSums(CLASSES.size());

  final Extremes extremes = new Extremes();

  /** The width of the sectors in degrees if they are coarse, and otherwise 0. */
  double coarseWidth;

  /** Whether the climate has sector management. */
  final boolean managed;

  /** Makes an empty tally. */
  public EnergyTally(Farm farm, WindClimate climate) {
    this.climate = climate;
    directions = climate.directionBins();
    managed = !climate.management().isEmpty();
    coarseWidth = climate.isCoarse() ? climate.sectorWidth() : 0;
    byTurbine = new PowerSums(farm.size());
    byDirection = new PowerSums(directions.length);
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    WindClimate cases =
        Objects.requireNonNull(climate, "a tally that has travelled can only be merged");
    double ofCase = cases.probability(flowCase);
    int direction = cases.directionBin(flowCase);
    int stability = CLASSES.indexOf(StabilityClass.of(flow.wind()));
    FarmFlow unmanaged = flow.unmanaged();
    double[] grossWatts = flow.grossWatts();
    boolean blocked = flow.hasBlockage();
    for (int turbine = 0; turbine < grossWatts.length; turbine++) {
      Optional<LocalWind> here = flow.localWind(turbine);
      double probability =
          flow.shareOfCase() * (here.isPresent() ? here.get().probability() : ofCase);
      double gross = probability * grossWatts[turbine];
      double net = probability * flow.watts(turbine);
      double lost = probability * unmanaged.watts(turbine) - net;
      double taken =
          blocked
              ? probability * (unmanaged.wattsWithoutBlockage(turbine) - unmanaged.watts(turbine))
              : 0;
      byTurbine.add(turbine, gross, net, lost, taken);
      byDirection.add(direction, gross, net, lost, taken);
      byStability.add(stability, gross, net, lost, taken);
    }
    extremes.add(flowCase, flow);
  }

  @Override
  public void merge(EnergyTally other) {
    byTurbine.merge(other.byTurbine);
    byDirection.merge(other.byDirection);
    byStability.merge(other.byStability);
    extremes.merge(other.extremes);
    coarseWidth = Math.max(coarseWidth, other.coarseWidth);
  }

  /**
   * Returns true, since its sums need no order.
   *
   * @since 0.3.0
   */
  @Override
  public boolean takesAnyOrder() {
    return true;
  }

  /** Multiplies every sum by a factor, to weight one part of a longer series. */
  public EnergyTally scale(double factor) {
    Stream.of(byTurbine, byDirection, byStability).forEach(sums -> sums.scale(factor));
    return this;
  }

  /** Returns the energy. The tally must not be changed after this. */
  public AnnualEnergy result(ModelSet models) {
    return new AnnualEnergy(this, models);
  }

  static void addTo(double[] sums, double[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }
}
