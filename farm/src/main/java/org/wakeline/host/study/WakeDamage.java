package org.wakeline.host.study;

import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.ValidatedRange;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.WakeShares;

/** Damage by the TKE that the farm's own models add. */
final class WakeDamage extends DamageModel {
  /** In diameters. A model that states no range is not trusted in the near wake. */
  private static final double NEAR_WAKE = 2;

  WakeDamage(FarmSolver solver, WindClimate climate, Fatigue fatigue) {
    super(
        solver,
        climate,
        fatigue,
        solver
            .models()
            .turbulence()
            .info()
            .validatedRange()
            .least(ValidatedRange.Quantity.DISTANCE)
            .orElse(NEAR_WAKE));
  }

  /** Returns an intensity whose ambient part is replaced by another. */
  static double onAmbient(double intensity, double solvedAmbient, double otherAmbient) {
    return Math.sqrt(
        Math.max(
            0,
            intensity * intensity - solvedAmbient * solvedAmbient + otherAmbient * otherAmbient));
  }

  @Override
  InCase in(FarmFlow flow) {
    double[] worst = fatigue.rotor() == Fatigue.Rotor.WORST ? flow.worstTke() : null;
    return new InCase() {
      @Override
      public double damage(int turbine) {
        return damageOf(intensity(turbine));
      }

      /** The wakes share the added variance as they do the added TKE. */
      @Override
      public void causes(int turbine, WakeShares wakes, Causes causes) {
        double total = intensity(turbine);
        double unwaked = ambientIntensity(flow, turbine);
        if (total > unwaked) {
          double damage = damageOf(total);
          double added = damage - damageOf(unwaked);
          wakes.ofAddedTke(
              turbine,
              (source, share) ->
                  causes.add(
                      source,
                      share * added,
                      damage
                          - damageOf(
                              Math.sqrt((1 - share) * total * total + share * unwaked * unwaked))));
        }
      }

      private double intensity(int turbine) {
        double solved =
            TurbulenceIntensity.tkeToStreamwise(
                worst != null ? worst[turbine] : flow.tke(turbine), flow.ambientSpeed(turbine));
        return ambient.isAsSolved
            ? solved
            : onAmbient(solved, solvedAmbient(flow, turbine), ambientIntensity(flow, turbine));
      }
    };
  }

  @Override
  List<Notice> notices() {
    return switch (solver.models().turbulence().info().id()) {
      case "none" ->
          List.of(
              new Notice(
                      "no turbulence",
                      "The turbulence model is none, so effective turbulence is just the ambient"
                          + " value, whatever the layout.")
                  .advising("Choose one with %s.", Setter.TURBULENCE_MODEL));
      case "frandsen" ->
          List.of(
              new Notice(
                      "not the standard",
                      "The turbulence model frandsen has the standard's formula, but not its"
                          + " method. It can give much less than the standard's figure.")
                  .advising("For that, give %s.", Setter.STANDARD_METHOD));
      default -> List.of();
    };
  }
}
