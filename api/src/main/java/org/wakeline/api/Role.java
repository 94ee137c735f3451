package org.wakeline.api;

import java.util.List;

/**
 * One of the jobs that a provider can do. Ids are unique within a role.
 *
 * @param <M> the kind of model that does it
 */
public final class Role<M> {

  /** How much a wake slows the wind. */
  public static final Role<WakeDeficitModel> DEFICIT =
      new Role<>("deficit", WakeDeficitModel.class, WakeDeficitProvider.class);

  /** How much turbulence a wake adds. */
  public static final Role<AddedTurbulenceModel> ADDED_TURBULENCE =
      new Role<>("turbulence", AddedTurbulenceModel.class, AddedTurbulenceProvider.class);

  /** How deficits combine. */
  public static final Role<DeficitSuperposition> DEFICIT_SUM =
      new Role<>("deficit-sum", DeficitSuperposition.class, DeficitSuperpositionProvider.class);

  /** How added turbulence combines. */
  public static final Role<TurbulenceSuperposition> TURBULENCE_SUM =
      new Role<>(
          "turbulence-sum", TurbulenceSuperposition.class, TurbulenceSuperpositionProvider.class);

  /**
   * Where the wake of a yawed rotor goes.
   *
   * @since SPI 3
   */
  public static final Role<DeflectionModel> DEFLECTION =
      new Role<>("deflection", DeflectionModel.class, DeflectionProvider.class);

  /**
   * How a rotor slows the wind before it.
   *
   * @since SPI 3
   */
  public static final Role<BlockageModel> BLOCKAGE =
      new Role<>("blockage", BlockageModel.class, BlockageProvider.class);

  private final String name;
  private final Class<M> modelType;
  private final Class<? extends ModelProvider<M>> service;

  private Role(String name, Class<M> modelType, Class<? extends ModelProvider<M>> service) {
    this.name = name;
    this.modelType = modelType;
    this.service = service;
  }

  /** Returns every role. */
  public static List<Role<?>> all() {
    return List.of(DEFICIT, ADDED_TURBULENCE, DEFICIT_SUM, TURBULENCE_SUM, DEFLECTION, BLOCKAGE);
  }

  Class<M> modelType() {
    return modelType;
  }

  Class<? extends ModelProvider<M>> service() {
    return service;
  }

  /** Returns its name, such as {@code deficit} or {@code turbulence-sum}. */
  @Override
  public String toString() {
    return name;
  }
}
