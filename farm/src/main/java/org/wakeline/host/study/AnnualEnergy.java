package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wakeline.api.Internal;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Scores;
import org.wakeline.host.solver.Workers;

/**
 * A farm's energy in a year of 8,760 hours, in MWh: gross without wakes, yaw, blockage or sector
 * management, and net with them. No other loss is counted, and a turbine that is switched off adds
 * to neither.
 */
public final class AnnualEnergy {

  /** The energy in a year of a mean power of 1 W. */
  public static final double MWH_PER_MEAN_WATT = 8760 / 1e6;

  /**
   * The energy of some turbines, or from some directions.
   *
   * @param grossMwh without wakes
   * @param netMwh with them, and with sector management
   * @param managementLossMwh how much more the net energy would be without sector management
   * @param blockageLossMwh how much more it would then be without blockage
   */
  public record Yield(
      double grossMwh, double netMwh, double managementLossMwh, double blockageLossMwh) {
    /** Makes a yield without blockage. */
    public Yield(double grossMwh, double netMwh, double managementLossMwh) {
      this(grossMwh, netMwh, managementLossMwh, 0);
    }

    /** Makes a yield without sector management. */
    public Yield(double grossMwh, double netMwh) {
      this(grossMwh, netMwh, 0);
    }

    /**
     * Returns the share of the gross energy that wakes and any yaw take while every turbine runs
     * freely, in per cent; 0 if there is none.
     */
    public double wakeLossPercent() {
      return grossMwh > 0
          ? 100 * (1 - (netMwh + managementLossMwh + blockageLossMwh) / grossMwh)
          : 0;
    }

    /** Returns the share that blockage then takes. It is negative for a turbine that gains. */
    public double blockageLossPercent() {
      return grossMwh > 0 ? 100 * blockageLossMwh / grossMwh : 0;
    }

    /**
     * Returns the share that sector management then takes. It is negative for a turbine that gains
     * from another's stop.
     */
    public double managementLossPercent() {
      return grossMwh > 0 ? 100 * managementLossMwh / grossMwh : 0;
    }
  }

  private final EnergyTally tally;
  private final ModelSet models;

  AnnualEnergy(EnergyTally tally, ModelSet models) {
    this.tally = tally;
    this.models = models;
  }

  /** Solves every case of a climate. */
  public static AnnualEnergy of(FarmSolver solver, WindClimate climate, Workers workers) {
    return solver
        .sweep(climate, workers, () -> new EnergyTally(solver.farm(), climate))
        .result(solver.models());
  }

  /** Returns scores that sum to the net energy in a climate. */
  @Internal
  public static Scores scores(WindClimate climate) {
    return new Scores(
        (flowCase, turbine, here, watts) ->
            MWH_PER_MEAN_WATT
                * watts
                * (here == null ? climate.probability(flowCase) : here.probability()),
        null,
        false);
  }

  /** Returns the farm's energy without wakes. */
  public double grossMwh() {
    return MWH_PER_MEAN_WATT * Arrays.stream(tally.byTurbine.gross).sum();
  }

  /** Returns one turbine's energy without wakes. */
  public double grossMwh(int turbine) {
    return MWH_PER_MEAN_WATT * tally.byTurbine.gross[turbine];
  }

  /** Returns the farm's energy. */
  public double netMwh() {
    return MWH_PER_MEAN_WATT * Arrays.stream(tally.byTurbine.net).sum();
  }

  /** Returns one turbine's energy. */
  public double netMwh(int turbine) {
    return MWH_PER_MEAN_WATT * tally.byTurbine.net[turbine];
  }

  /** Tells whether the climate has sector management. */
  public boolean isManaged() {
    return tally.managed;
  }

  /** Tells whether blockage was modelled. */
  public boolean hasBlockage() {
    return models.blockage().isPresent();
  }

  /** Returns the energy of all turbines. */
  public Yield total() {
    return tally.byTurbine.inAYear(sums -> Arrays.stream(sums).sum());
  }

  /**
   * Returns the energy of the turbines at these places, such as one of {@link Farm#placesByFarm}.
   */
  public Yield ofTurbines(List<Integer> places) {
    Yield lost =
        tally.byTurbine.inAYear(sums -> places.stream().mapToDouble(place -> sums[place]).sum());
    return new Yield(
        places.stream().mapToDouble(this::grossMwh).sum(),
        places.stream().mapToDouble(this::netMwh).sum(),
        lost.managementLossMwh(),
        lost.blockageLossMwh());
  }

  /** Returns the directions in degrees by which energy is grouped. */
  public double[] directions() {
    return tally.directions.clone();
  }

  /** Returns the farm's energy without wakes, for each of the {@link #directions}. */
  public double[] grossMwhByDirection() {
    return Arrays.stream(tally.byDirection.gross).map(watts -> MWH_PER_MEAN_WATT * watts).toArray();
  }

  /** Returns the farm's energy, for each of the {@link #directions}. */
  public double[] netMwhByDirection() {
    return Arrays.stream(tally.byDirection.net).map(watts -> MWH_PER_MEAN_WATT * watts).toArray();
  }

  /** Returns the farm's energy from one of the {@link #directions}, by its place among them. */
  public Yield ofDirection(int place) {
    return tally.byDirection.yieldOf(place);
  }

  /**
   * Returns the farm's energy from the air of one class.
   *
   * @since 0.3.0
   */
  public Yield ofStability(StabilityClass stability) {
    return tally.byStability.yieldOf(EnergyTally.CLASSES.indexOf(stability));
  }

  /** Returns what weakens the result, and what was clamped or extrapolated. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    if (tally.coarseWidth > 0) {
      notices.add(StudyNotices.coarseSectors(tally.coarseWidth));
    }
    notices.addAll(tally.extremes.notices(models));
    return List.copyOf(notices);
  }
}
