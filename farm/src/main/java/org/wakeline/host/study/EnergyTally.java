package org.wakeline.host.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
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
  final Extremes extremes = new Extremes();

  /** The width of the sectors in degrees if they are coarse, and otherwise 0. */
  double coarseWidth;

  /** Makes an empty tally. */
  public EnergyTally(Farm farm, WindClimate climate) {
    this.climate = climate;
    directions = climate.directionBins();
    coarseWidth = climate.isCoarse() ? climate.sectorWidth() : 0;
    grossByTurbine = new double[farm.size()];
    netByTurbine = new double[farm.size()];
    grossByDirection = new double[directions.length];
    netByDirection = new double[directions.length];
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    WindClimate cases =
        Objects.requireNonNull(climate, "a tally that has travelled can only be merged");
    double probability = cases.probability(flowCase);
    int direction = cases.directionBin(flowCase);
    TurbineType lastType = null;
    double unwaked = 0;
    for (int turbine = 0; turbine < netByTurbine.length; turbine++) {
      TurbineType type = flow.farm().turbine(turbine).type();
      unwaked =
          type.equals(lastType) ? unwaked : probability * type.watts(flow.ambientSpeed(turbine));
      double gross = flow.isSwitchedOff(turbine) ? 0 : unwaked;
      lastType = type;
      double net = probability * flow.watts(turbine);
      grossByTurbine[turbine] += gross;
      netByTurbine[turbine] += net;
      grossByDirection[direction] += gross;
      netByDirection[direction] += net;
    }
    extremes.add(flowCase, flow);
  }

  @Override
  public void merge(EnergyTally other) {
    addTo(grossByTurbine, other.grossByTurbine);
    addTo(netByTurbine, other.netByTurbine);
    addTo(grossByDirection, other.grossByDirection);
    addTo(netByDirection, other.netByDirection);
    extremes.merge(other.extremes);
    coarseWidth = Math.max(coarseWidth, other.coarseWidth);
  }

  /** Multiplies every sum by a factor, to weight one part of a longer series. */
  public EnergyTally scale(double factor) {
    Stream.of(grossByTurbine, netByTurbine, grossByDirection, netByDirection)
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
