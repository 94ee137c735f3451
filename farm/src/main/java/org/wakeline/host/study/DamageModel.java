package org.wakeline.host.study;

import java.util.List;
import java.util.Optional;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.WakeShares;

/**
 * Gives the damage that each turbine of one layout takes in a flow case, which is its intensity to
 * the Wöhler power. Safe across threads.
 */
abstract sealed class DamageModel permits WakeDamage, NeighbourDamage {
  /** The damage in one flow case. Each thread needs its own. */
  interface InCase {
    double damage(int turbine);

    /** Tells of each turbine whose wake adds to that damage. */
    void causes(int turbine, WakeShares wakes, Causes causes);
  }

  /** Hears of the turbines that add to another's damage. One may be named several times. */
  interface Causes {
    /**
     * Takes one of them.
     *
     * @param caused its part of the damage beyond the ambient wind's
     * @param relief by how much the damage would fall if it alone stopped
     */
    void add(int source, double caused, double relief);
  }

  final FarmSolver solver;
  final WindClimate climate;
  final Fatigue fatigue;
  final AmbientIntensity ambient;
  final SpeedBins speedBins;
  final NearWakes nearWakes;

  /** The least distance is that from which the method holds, in diameters. */
  DamageModel(FarmSolver solver, WindClimate climate, Fatigue fatigue, double leastDistance) {
    this.solver = solver;
    this.climate = climate;
    this.fatigue = fatigue;
    ambient = new AmbientIntensity(solver.farm(), climate, fatigue);
    speedBins = new SpeedBins(climate, solver.farm());
    nearWakes = new NearWakes(solver.farm(), leastDistance);
  }

  static DamageModel of(FarmSolver solver, WindClimate climate, Fatigue fatigue) {
    return of(solver, climate, fatigue, false);
  }

  /** Returns the model of a method, which may be the standard's in its smooth form. */
  static DamageModel of(FarmSolver solver, WindClimate climate, Fatigue fatigue, boolean smoothed) {
    return fatigue.method() == Fatigue.Method.IEC
        ? new NeighbourDamage(solver, climate, fatigue, smoothed)
        : new WakeDamage(solver, climate, fatigue);
  }

  /** Tells whether a turbine's time in a flow counts. */
  static boolean counts(FarmFlow flow, int turbine) {
    return flow.ambientSpeed(turbine) > 0 && !flow.isStoppedByRule(turbine);
  }

  abstract InCase in(FarmFlow flow);

  /** Returns what weakens this method here. */
  abstract List<Notice> notices();

  /** Returns the share of the year that a turbine spends in a flow. */
  final double time(int flowCase, FarmFlow flow, int turbine) {
    Optional<LocalWind> here = flow.localWind(turbine);
    return flow.shareOfCase()
        * (here.isEmpty() ? climate.probability(flowCase) : here.get().probability());
  }

  /** Returns the part of that which counts towards one bin of its speeds. */
  final double timeIn(int bin, int flowCase, FarmFlow flow, int turbine) {
    return counts(flow, turbine)
        ? time(flowCase, flow, turbine)
            * speedBins.of(flowCase, turbine, flow.localWind(turbine).orElse(null)).in(bin)
        : 0;
  }

  /** Returns the intensity that wakes add to. */
  final double ambientIntensity(FarmFlow flow, int turbine) {
    return ambient.inside(
        turbine,
        flow.ambientDirection(turbine),
        flow.ambientSpeed(turbine),
        solvedAmbient(flow, turbine));
  }

  final double damageOf(double intensity) {
    return Math.pow(intensity, fatigue.woehlerExponent());
  }

  static double solvedAmbient(FarmFlow flow, int turbine) {
    return TurbulenceIntensity.tkeToStreamwise(
        flow.ambientTke(turbine), flow.ambientSpeed(turbine));
  }
}
