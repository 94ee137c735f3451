package org.wakeline.host.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.host.assembly.ModelAssembler;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.plant.ModelChoice;

/**
 * The built models of a {@link ModelChoice}. Build it once, and share it among solvers and threads.
 */
public final class ModelSet {

  /** Both models as sums of products. */
  record Separated(SeparatedWake deficit, SeparatedWake addedTke) {}

  private final ModelInstance<WakeDeficitModel> deficit;
  private final ModelInstance<AddedTurbulenceModel> turbulence;
  private final ModelInstance<DeficitSuperposition> deficitSum;
  private final ModelInstance<TurbulenceSuperposition> turbulenceSum;
  private final ModelChoice.RotorAverage rotorAverage;
  private final List<Notice> notices;
  private final boolean plain;
  private final Optional<ModelChoice.Directions> directions;

  private ModelSet(Models models, ModelChoice choice) {
    ModelAssembler assembler = new ModelAssembler(models, choice);
    deficit = assembler.create(Role.DEFICIT);
    turbulence = assembler.turbulence(choice.id(Role.ADDED_TURBULENCE), deficit, Map.of());
    deficitSum = assembler.create(Role.DEFICIT_SUM);
    turbulenceSum = assembler.create(Role.TURBULENCE_SUM);
    assembler.requireAllSettingsUsed();
    rotorAverage = choice.rotorAverage();
    directions = choice.directions();
    plain = choice.isPlain();
    notices = ModelAssembler.mismatch(deficit, turbulence).stream().toList();
  }

  /**
   * Builds the chosen models. The deficit also drives the turbulence model, where that takes one
   * and it can.
   */
  public static ModelSet of(Models models, ModelChoice choice) {
    return new ModelSet(models, choice);
  }

  /** Returns a choice that builds these models again, with the value of every parameter. */
  public ModelChoice choice() {
    ModelChoice choice =
        ModelChoice.defaults()
            .with(Role.DEFICIT, deficit.info().id(), deficit.parameters())
            .with(Role.ADDED_TURBULENCE, turbulence.info().id(), turbulence.parameters())
            .with(Role.DEFICIT_SUM, deficitSum.info().id(), deficitSum.parameters())
            .with(Role.TURBULENCE_SUM, turbulenceSum.info().id(), turbulenceSum.parameters())
            .with(rotorAverage);
    ModelChoice whole = directions.map(choice::with).orElse(choice);
    return plain ? whole.plain() : whole;
  }

  /** Returns the deficit model. */
  public ModelInstance<WakeDeficitModel> deficit() {
    return deficit;
  }

  /** Returns the model of added turbulence. */
  public ModelInstance<AddedTurbulenceModel> turbulence() {
    return turbulence;
  }

  /** Returns the rule for deficits. */
  public ModelInstance<DeficitSuperposition> deficitSum() {
    return deficitSum;
  }

  /** Returns the rule for added turbulence. */
  public ModelInstance<TurbulenceSuperposition> turbulenceSum() {
    return turbulenceSum;
  }

  /** Returns how rotors are averaged. */
  public ModelChoice.RotorAverage rotorAverage() {
    return rotorAverage;
  }

  /**
   * Returns a notice if the turbulence is driven by another deficit than the one that slows the
   * wind.
   */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns the separated models, if both have that form and both rules are linear. */
  Optional<Separated> separated() {
    if (plain
        || rotorAverage != ModelChoice.RotorAverage.DISC
        || !ProviderGuard.on(deficitSum, deficitSum.model()::isLocalLinear)
        || !ProviderGuard.on(turbulenceSum, turbulenceSum.model()::isLinear)) {
      return Optional.empty();
    }
    return ProviderGuard.on(deficit, deficit.model()::separated)
        .flatMap(
            first ->
                ProviderGuard.on(turbulence, turbulence.model()::separated)
                    .map(second -> new Separated(first, second)));
  }
}
