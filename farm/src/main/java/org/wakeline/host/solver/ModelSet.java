package org.wakeline.host.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.Internal;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.host.assembly.ModelAssembler;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.YawLaw;
import org.wakeline.tabulation.FieldKind;
import org.wakeline.tabulation.ModelTables;

/**
 * The built models of a {@link ModelChoice}. Build it once, and share it among solvers and threads.
 */
public final class ModelSet {

  final ModelTables deficitTables;
  final ModelTables tkeTables;

  private final ModelInstance<WakeDeficitModel> deficit;
  private final ModelInstance<AddedTurbulenceModel> turbulence;
  private final ModelInstance<DeficitSuperposition> deficitSum;
  private final ModelInstance<TurbulenceSuperposition> turbulenceSum;
  private final Deflector deflector;
  private final Optional<ModelInstance<BlockageModel>> blockage;
  private final YawLaw yawLaw;
  private final ModelChoice.RotorAverage rotorAverage;
  private final List<Notice> notices;
  private final boolean plain;
  private final Optional<ModelChoice.Directions> directions;

  /** It is found at first use. Two threads would find the same. */
  private volatile @Nullable BlockageByThrust blockageByThrust;

  private ModelSet(Models models, ModelChoice choice) {
    ModelAssembler assembler = new ModelAssembler(models, choice);
    deficit = assembler.create(Role.DEFICIT);
    turbulence = assembler.turbulence(choice.id(Role.ADDED_TURBULENCE), deficit, Map.of());
    deficitSum = assembler.create(Role.DEFICIT_SUM);
    turbulenceSum = assembler.create(Role.TURBULENCE_SUM);
    deflector = new Deflector(assembler.deflection());
    blockage =
        choice.id(Role.BLOCKAGE).equals(ModelChoice.NO_BLOCKAGE)
            ? Optional.empty()
            : Optional.of(assembler.create(Role.BLOCKAGE));
    yawLaw = assembler.yawLaw();
    assembler.requireAllSettingsUsed();
    rotorAverage = choice.rotorAverage();
    directions = choice.directions();
    plain = choice.isPlain();
    deficitTables = new ModelTables(deficit.model(), FieldKind.DEFICIT);
    tkeTables = new ModelTables(turbulence.model(), FieldKind.TKE);
    notices = ModelAssembler.mismatch(deficit, turbulence).stream().toList();
  }

  private ModelSet(ModelSet other) {
    deficit = other.deficit;
    turbulence = other.turbulence;
    deficitSum = other.deficitSum;
    turbulenceSum = other.turbulenceSum;
    deflector = other.deflector;
    blockage = Optional.empty();
    yawLaw = other.yawLaw;
    rotorAverage = other.rotorAverage;
    directions = other.directions;
    plain = other.plain;
    deficitTables = other.deficitTables;
    tkeTables = other.tkeTables;
    notices = other.notices;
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
    choice =
        withModel(withModel(choice, Role.DEFLECTION, deflection()), Role.BLOCKAGE, blockage)
            .with(yawLaw);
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

  /** Returns the deflection of wakes. It is empty only if the default's jar is absent. */
  public Optional<ModelInstance<DeflectionModel>> deflection() {
    return deflector.model();
  }

  /** Returns that model as a host uses it. */
  @Internal
  public Deflector deflector() {
    return deflector;
  }

  /** Returns the blockage, if one was chosen. */
  public Optional<ModelInstance<BlockageModel>> blockage() {
    return blockage;
  }

  /** Returns the same models without any blockage. */
  public ModelSet withoutBlockage() {
    return blockage.isEmpty() ? this : new ModelSet(this);
  }

  /** Returns the power and thrust of a yawed rotor. */
  public YawLaw yawLaw() {
    return yawLaw;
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

  /**
   * Returns a notice if a gradient can only estimate the blockage.
   *
   * @since 0.3.0
   */
  public List<Notice> gradientNotices() {
    return blockage.isEmpty() || blockageByThrust().separates
        ? List.of()
        : List.of(
            new Notice(
                "gradient",
                "The blockage model is no factor of CT times one of place, so its part of a"
                    + " gradient is only an estimate."));
  }

  /** Returns how the blockage, of which there must be one, grows with CT. */
  BlockageByThrust blockageByThrust() {
    BlockageByThrust known = blockageByThrust;
    if (known == null) {
      ModelInstance<BlockageModel> model = blockage.orElseThrow();
      known = ProviderGuard.on(model, () -> new BlockageByThrust(model.model()));
      blockageByThrust = known;
    }
    return known;
  }

  /** Tells whether tables may serve: both rules must be linear, and any blockage must separate. */
  boolean allowsTables() {
    return !plain
        && (blockage.isEmpty() || blockageByThrust().separates)
        && rotorAverage == ModelChoice.RotorAverage.DISC
        && ProviderGuard.on(deficitSum, deficitSum.model()::isLocalLinear)
        && ProviderGuard.on(turbulenceSum, turbulenceSum.model()::isLinear);
  }

  private static <M> ModelChoice withModel(
      ModelChoice choice, Role<M> role, Optional<ModelInstance<M>> model) {
    return model
        .map(built -> choice.with(role, built.info().id(), built.parameters()))
        .orElse(choice);
  }
}
