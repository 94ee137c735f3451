package org.wakeline.host.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Tally;

/**
 * Sums power by turbine and by direction. It can travel, so that parts of a climate may be solved
 * in other processes.
 */
public final class EnergyTally implements Tally<EnergyTally>, Serializable {

  private static final long serialVersionUID = 1L;

  /** Only the tally that is filled needs it. */
  private final transient @Nullable WindClimate climate;

  // Mean power in W, if the probabilities sum to 1.
  final double[] directions;
  final double[] grossByTurbine;
  final double[] netByTurbine;
  final double[] grossByDirection;
  final double[] netByDirection;

  /** What sector management takes from the net power. */
  final double[] managedByTurbine;

  final double[] managedByDirection;

  /** What blockage takes, without sector management. */
  final double[] blockedByTurbine;

  final double[] blockedByDirection;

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
    grossByTurbine = new double[farm.size()];
    netByTurbine = new double[farm.size()];
    grossByDirection = new double[directions.length];
    netByDirection = new double[directions.length];
    managedByTurbine = new double[farm.size()];
    managedByDirection = new double[directions.length];
    blockedByTurbine = new double[farm.size()];
    blockedByDirection = new double[directions.length];
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    WindClimate cases =
        Objects.requireNonNull(climate, "a tally that has travelled can only be merged");
    double ofCase = cases.probability(flowCase);
    int direction = cases.directionBin(flowCase);
    FarmFlow unmanaged = flow.unmanaged();
    double[] grossWatts = flow.grossWatts();
    boolean blocked = flow.hasBlockage();
    for (int turbine = 0; turbine < netByTurbine.length; turbine++) {
      Optional<LocalWind> here = flow.localWind(turbine);
      double probability =
          flow.shareOfCase() * (here.isPresent() ? here.get().probability() : ofCase);
      double gross = probability * grossWatts[turbine];
      double net = probability * flow.watts(turbine);
      double lost = probability * unmanaged.watts(turbine) - net;
      grossByTurbine[turbine] += gross;
      netByTurbine[turbine] += net;
      managedByTurbine[turbine] += lost;
      grossByDirection[direction] += gross;
      netByDirection[direction] += net;
      managedByDirection[direction] += lost;
      if (blocked) {
        double taken =
            probability * (unmanaged.wattsWithoutBlockage(turbine) - unmanaged.watts(turbine));
        blockedByTurbine[turbine] += taken;
        blockedByDirection[direction] += taken;
      }
    }
    extremes.add(flowCase, flow);
  }

  @Override
  public void merge(EnergyTally other) {
    addTo(grossByTurbine, other.grossByTurbine);
    addTo(netByTurbine, other.netByTurbine);
    addTo(grossByDirection, other.grossByDirection);
    addTo(netByDirection, other.netByDirection);
    addTo(managedByTurbine, other.managedByTurbine);
    addTo(managedByDirection, other.managedByDirection);
    addTo(blockedByTurbine, other.blockedByTurbine);
    addTo(blockedByDirection, other.blockedByDirection);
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
    Stream.of(
            grossByTurbine,
            netByTurbine,
            managedByTurbine,
            grossByDirection,
            netByDirection,
            managedByDirection,
            blockedByTurbine,
            blockedByDirection)
        .forEach(sums -> Arrays.setAll(sums, i -> factor * sums[i]));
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
