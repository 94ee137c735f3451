package org.wakeline.host.study;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.ReverseSweep;
import org.wakeline.host.solver.Tally;
import org.wakeline.host.solver.Workers;

/**
 * Scores layouts for an optimiser: positions in; energy and effective turbulence out. Build it
 * once. It is immutable, safe across threads, and reads no file. Each call runs on the caller's
 * thread, so run calls side by side to use more cores.
 */
public final class LayoutEvaluator {

  /**
   * What a layout yields, from one pass over the climate.
   *
   * @param energy by farm, turbine and direction
   * @param turbulence by turbine and speed
   */
  public record Evaluation(AnnualEnergy energy, EffectiveTurbulence turbulence) {}

  /**
   * A layout's energy with two gradients.
   *
   * @param energy by farm, turbine and direction
   * @param ofNetMwh as {@link #netMwhGradient} gives it
   * @param ofTurbulence as {@link #turbulenceGradient} gives it
   * @since 0.3.0
   */
  public record Gradients(AnnualEnergy energy, Gradient ofNetMwh, Gradient ofTurbulence) {}

  private record Both(EnergyTally energy, TurbulenceTally turbulence) implements Tally<Both> {
    @Override
    public void add(int flowCase, FarmFlow flow) {
      energy.add(flowCase, flow);
      turbulence.add(flowCase, flow);
    }

    @Override
    public void merge(Both other) {
      energy.merge(other.energy);
      turbulence.merge(other.turbulence);
    }

    @Override
    public boolean takesAnyOrder() {
      return true;
    }
  }

  private final Farm farm;
  private final WindClimate climate;
  private final ModelSet models;
  private final Fatigue fatigue;
  private final double[] binSpeeds;

  /** Makes an evaluator for a farm's turbines, whose present positions it does not use. */
  public LayoutEvaluator(Farm farm, WindClimate climate, ModelSet models, Fatigue fatigue) {
    this.farm = farm;
    this.climate = climate;
    this.models = models;
    this.fatigue = fatigue;
    this.binSpeeds = climate.speedBins();
  }

  /**
   * Scores positions east and north, in m and in the farm's order. Boundaries and spacing are the
   * caller's to keep.
   *
   * @throws BadInputException if the count is wrong, a position is not finite, or two lie within 1
   *     mm
   */
  public Evaluation evaluate(double[] x, double[] y) {
    return evaluate(x, y, Workers.of(1));
  }

  /** Scores positions on several threads, with the same result as on one. */
  public Evaluation evaluate(double[] x, double[] y, Workers workers) {
    FarmSolver solver = new FarmSolver(farm.movedTo(x, y), models);
    DamageModel damage = DamageModel.of(solver, climate, fatigue);
    Both tally =
        solver.sweep(
            climate,
            workers,
            () -> new Both(new EnergyTally(farm, climate), new TurbulenceTally(damage)));
    return new Evaluation(
        tally.energy().result(models), new EffectiveTurbulence(tally.turbulence(), binSpeeds));
  }

  /** Returns just the net energy in MWh, a little faster. */
  public double netMwh(double[] x, double[] y) {
    return netMwh(x, y, Workers.of(1));
  }

  /** Returns just the net energy in MWh, on several threads and with the same result as on one. */
  public double netMwh(double[] x, double[] y, Workers workers) {
    return AnnualEnergy.of(new FarmSolver(farm.movedTo(x, y), models), climate, workers).netMwh();
  }

  /**
   * Returns the net energy in MWh with its gradient, by one reverse sweep through each flow case.
   * It includes what a turbine's thrust and turbulence do downstream, and how the wind changes over
   * the site. A jump, such as a turbine that starts, is not in it.
   */
  public Gradient netMwhGradient(double[] x, double[] y) {
    return netMwhGradient(x, y, Workers.of(1));
  }

  /**
   * Returns the net energy in MWh with its gradient, on several threads and with the same result as
   * on one.
   */
  public Gradient netMwhGradient(double[] x, double[] y, Workers workers) {
    return netMwhGradient(x, y, Set.of(), workers);
  }

  /**
   * Returns the net energy in MWh with its gradient by more than the positions. Slopes by yaw need
   * the models' own fields, and so the time of the plain path.
   *
   * @since 0.3.0
   */
  public Gradient netMwhGradient(double[] x, double[] y, Set<Gradient.By> more, Workers workers) {
    FarmSolver solver = new FarmSolver(farm.movedTo(x, y), models);
    return new ReverseSweep(solver, climate, AnnualEnergy.scores(climate), more, workers)
        .ofAll(workers);
  }

  /**
   * Returns the {@linkplain EffectiveTurbulence#smoothMaximum smooth maximum} of effective
   * turbulence with its gradient. A softness of 0.001 suits most farms. {@link Fatigue.Method#IEC}
   * is taken in a smooth form, whose wakes have no steps.
   */
  public Gradient turbulenceGradient(double[] x, double[] y, double softness) {
    return turbulenceGradient(x, y, softness, Workers.of(1));
  }

  /**
   * Returns the smooth maximum of effective turbulence with its gradient, on several threads and
   * with the same result as on one.
   */
  public Gradient turbulenceGradient(double[] x, double[] y, double softness, Workers workers) {
    FarmSolver solver = new FarmSolver(farm.movedTo(x, y), models);
    DamageModel damage = DamageModel.of(solver, climate, fatigue, true);
    TurbulenceTally tally =
        solver.sweep(climate, workers.reportingPart(0, 0.4), () -> new TurbulenceTally(damage));
    return new EffectiveTurbulence(tally, binSpeeds)
        .smoothMaximumGradient(softness, workers.reportingPart(0.4, 1));
  }

  /**
   * Returns the energy and both gradients, for less than they cost apart. One pass gives all but
   * the slopes of the turbulence, for which only the speeds near its maximum are solved again.
   *
   * @param more what else the energy's gradient is taken by
   * @since 0.3.0
   */
  public Gradients gradients(
      double[] x, double[] y, double softness, Set<Gradient.By> more, Workers workers) {
    FarmSolver solver = new FarmSolver(farm.movedTo(x, y), models);
    DamageModel damage = DamageModel.of(solver, climate, fatigue, true);
    Supplier<Both> empty =
        () -> new Both(new EnergyTally(farm, climate), new TurbulenceTally(damage));
    Both tally = empty.get();
    Gradient ofNetMwh =
        new ReverseSweep(solver, climate, AnnualEnergy.scores(climate), more, workers)
            .ofAll(workers.reportingPart(0, 0.7), empty, tally);
    return new Gradients(
        tally.energy().result(models),
        ofNetMwh,
        new EffectiveTurbulence(tally.turbulence(), binSpeeds)
            .smoothMaximumGradient(softness, workers.reportingPart(0.7, 1)));
  }

  /** Returns what weakens both gradients for these models. */
  public List<Notice> gradientNotices() {
    return models.gradientNotices();
  }
}
