package org.wakeline.host.study;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

/**
 * What yaw does to a farm's energy and effective turbulence.
 *
 * @param unsteered with no yaw, and the same uncertainty of the direction
 * @param steered with the climate's yaw
 */
public record SteeringEffect(
    LayoutEvaluator.Evaluation unsteered, LayoutEvaluator.Evaluation steered) {
  /**
   * The change of one turbine's effective intensity, where it is largest in size.
   *
   * @param speed at the hub, in m/s
   * @param before without yaw
   * @param after with it
   */
  public record Change(double speed, double before, double after) {
    /** Returns the change, which is positive where steering adds turbulence. */
    public double rise() {
      return after - before;
    }
  }

  /** Solves a climate without its yaw, and with it. */
  public static SteeringEffect of(
      FarmSolver solver, WindClimate climate, Fatigue fatigue, Workers workers) {
    return new SteeringEffect(
        evaluate(
            solver,
            climate.withYaw(climate.yaw().unsteered()),
            fatigue,
            workers.reportingPart(0, 0.3)),
        evaluate(solver, climate, fatigue, workers.reportingPart(0.3, 1)));
  }

  /** Solves one of the two. */
  @Internal
  public static LayoutEvaluator.Evaluation evaluate(
      FarmSolver solver, WindClimate climate, Fatigue fatigue, Workers workers) {
    Farm farm = solver.farm();
    return new LayoutEvaluator(farm, climate, solver.models(), fatigue)
        .evaluate(farm.x(), farm.y(), workers);
  }

  /** Returns the gain in the farm's net energy, in MWh a year. */
  public double gainMwh() {
    return steered.energy().netMwh() - unsteered.energy().netMwh();
  }

  /** Returns one turbine's, which is negative if it gives more than it gets. */
  public double gainMwh(int turbine) {
    return steered.energy().netMwh(turbine) - unsteered.energy().netMwh(turbine);
  }

  /** Returns the part of the farm's gain that falls to neighbours' turbines, in MWh a year. */
  public double neighboursGainMwh() {
    Farm farm = steered.turbulence().farm();
    Set<Integer> own = Set.copyOf(farm.operatedPlaces());
    return IntStream.range(0, farm.size())
        .filter(turbine -> !own.contains(turbine))
        .mapToDouble(this::gainMwh)
        .sum();
  }

  /** Returns the farm's gain over its unsteered energy, in per cent. */
  public double gainPercent() {
    return unsteered.energy().netMwh() > 0 ? 100 * gainMwh() / unsteered.energy().netMwh() : 0;
  }

  /** Returns a turbine's largest change, up or down. It is empty if the turbine never runs. */
  public Optional<Change> largestChange(int turbine) {
    double[] speeds = unsteered.turbulence().speeds(turbine);
    double[] before = unsteered.turbulence().intensities(turbine);
    double[] after = steered.turbulence().intensities(turbine);
    return IntStream.range(0, speeds.length)
        .mapToObj(i -> new Change(speeds[i], before[i], after[i]))
        .max(Comparator.comparingDouble(change -> Math.abs(change.rise())));
  }
}
