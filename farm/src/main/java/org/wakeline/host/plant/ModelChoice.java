package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Role;
import org.wakeline.api.SeparatedWake;

/**
 * Which provider fills each role, with which parameters, and how rotors are averaged. Each {@code
 * with} method returns a copy.
 */
public final class ModelChoice implements Serializable {

  private static final long serialVersionUID = 1L;

  /** The id that leaves blockage out. It needs no provider. */
  public static final String NO_BLOCKAGE = "none";

  /** What a rotor feels of a wake. */
  public enum RotorAverage {
    /** The mean over its disc. */
    DISC,
    /** The value at its hub. */
    HUB
  }

  /** How the directions of a rose are solved. */
  public enum Directions {
    /**
     * Each stands for a sector, and its wind is {@linkplain WindClimate#spread spread} across it.
     */
    SPREAD,
    /** Each is solved as it is. */
    AS_GIVEN
  }

  private record Pick(String id, Map<String, String> parameters) implements Serializable {}

  private static final Map<String, ModelChoice> PRESETS = definePresets();

  private final Map<String, Pick> picks;
  private final Map<String, String> settings;
  private final RotorAverage rotorAverage;
  private final @Nullable Directions directions;
  private final boolean plain;
  private final YawLaw yawLaw;

  private ModelChoice(
      Map<String, Pick> picks,
      Map<String, String> settings,
      RotorAverage rotorAverage,
      @Nullable Directions directions,
      boolean plain,
      YawLaw yawLaw) {
    this.yawLaw = yawLaw;
    this.plain = plain;
    this.directions = directions;
    this.picks = picks;
    this.settings = settings;
    this.rotorAverage = rotorAverage;
  }

  /** Returns the preset {@code bastankhah-du}. */
  public static ModelChoice defaults() {
    return preset("bastankhah-du");
  }

  /** Returns a preset by name. */
  public static ModelChoice preset(String name) {
    ModelChoice preset = PRESETS.get(name);
    if (preset == null) {
      throw new BadInputException(
          "There is no preset '%s'. Choose from: %s."
              .formatted(name, String.join(", ", presets())));
    }
    return preset;
  }

  /** Returns the names of the presets, the default first. */
  public static List<String> presets() {
    return List.copyOf(PRESETS.keySet());
  }

  /** Chooses a provider. Parameters that a preset or a file gave are kept if it is the same one. */
  public ModelChoice with(Role<?> role, String id) {
    if (id.equals(id(role))) {
      return this;
    }
    return (role.equals(Role.DEFICIT) ? withoutDrivingDeficit() : this).with(role, id, Map.of());
  }

  /** Chooses a provider and its parameters. */
  public ModelChoice with(Role<?> role, String id, Map<String, String> parameters) {
    Map<String, Pick> changed = new HashMap<>(picks);
    changed.put(role.toString(), new Pick(id, Map.copyOf(parameters)));
    return new ModelChoice(changed, settings, rotorAverage, directions, plain, yawLaw);
  }

  /** Chooses how rotors are averaged. */
  public ModelChoice with(RotorAverage average) {
    return new ModelChoice(picks, settings, average, directions, plain, yawLaw);
  }

  /** Chooses how a rose is solved. It is for whoever picks the climate to follow. */
  public ModelChoice with(Directions other) {
    return new ModelChoice(picks, settings, rotorAverage, other, plain, yawLaw);
  }

  /**
   * Sets {@code ID.KEY} wherever that model is in use, as a sub-model too. It is an error later if
   * it is nowhere.
   */
  public ModelChoice withSetting(String idAndKey, String value) {
    if (idAndKey.indexOf('.') < 1) {
      throw new BadInputException(
          "The setting '"
              + idAndKey
              + "' must read ID.KEY=VALUE, such as bastankhah-du.solver=march.");
    }
    Map<String, String> changed = new TreeMap<>(settings);
    changed.put(idAndKey, value);
    return new ModelChoice(picks, changed, rotorAverage, directions, plain, yawLaw);
  }

  /**
   * Chooses the plain path, which asks the models' own fields for every pair of turbines. Otherwise
   * a fine rose or a long series is solved several times faster where the models offer {@link
   * SeparatedWake}s.
   */
  public ModelChoice plain() {
    return new ModelChoice(picks, settings, rotorAverage, directions, true, yawLaw);
  }

  /** Chooses the power and thrust of a yawed rotor. The settings {@code yaw.KEY} beat it. */
  public ModelChoice with(YawLaw law) {
    return new ModelChoice(picks, settings, rotorAverage, directions, plain, law);
  }

  /** Returns the power and thrust of a yawed rotor, before any setting. */
  public YawLaw yawLaw() {
    return yawLaw;
  }

  /** Tells whether the {@link #plain} path was chosen. */
  public boolean isPlain() {
    return plain;
  }

  /** Returns the id chosen for a role. */
  public String id(Role<?> role) {
    return pick(role).id();
  }

  /** Returns the parameters that were chosen together with a role's id. */
  public Map<String, String> parameters(Role<?> role) {
    return pick(role).parameters();
  }

  /** Returns the values by {@code ID.KEY}, which beat the {@link #parameters}. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Returns how rotors are averaged. */
  public RotorAverage rotorAverage() {
    return rotorAverage;
  }

  /**
   * Returns how a rose is solved, if that was chosen. The preset {@code iea37} takes it as given.
   */
  public Optional<Directions> directions() {
    return Optional.ofNullable(directions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModelChoice that
        && picks.equals(that.picks)
        && settings.equals(that.settings)
        && rotorAverage == that.rotorAverage
        && directions == that.directions
        && plain == that.plain
        && yawLaw.equals(that.yawLaw);
  }

  @Override
  public int hashCode() {
    return Objects.hash(picks, settings, rotorAverage, directions, plain, yawLaw);
  }

  /**
   * A saved turbulence model names the deficit that drove it, and must follow when that changes.
   */
  private ModelChoice withoutDrivingDeficit() {
    Map<String, String> kept = new HashMap<>(parameters(Role.ADDED_TURBULENCE));
    parameters(Role.ADDED_TURBULENCE)
        .forEach(
            (name, value) -> {
              if (value.equals(id(Role.DEFICIT))) {
                kept.keySet().removeIf(key -> key.equals(name) || key.startsWith(name + "."));
              }
            });
    return with(Role.ADDED_TURBULENCE, id(Role.ADDED_TURBULENCE), kept);
  }

  private Pick pick(Role<?> role) {
    return Objects.requireNonNull(picks.get(role.toString()));
  }

  private static Map<String, ModelChoice> definePresets() {
    Map<String, ModelChoice> presets = new LinkedHashMap<>();
    presets.put(
        "bastankhah-du", of("super-gaussian", "bastankhah-du", "linear-local", "linear-tke"));
    presets.put("coupled", of("coupled", "coupled", "linear-local", "linear-tke"));
    presets.put(
        "niayifar-2016",
        of("niayifar", "crespo-hernandez", "linear-local", "max")
            .with(Role.ADDED_TURBULENCE, "crespo-hernandez", Map.of("variant", "niayifar")));
    presets.put(
        "ishihara-qian-2018",
        of("ishihara-qian", "ishihara-qian", "root-sum-square", "linear-tke"));
    presets.put("jensen-1983", of("jensen", "none", "root-sum-square", "linear-tke"));
    presets.put(
        "iea37",
        of("iea37", "none", "root-sum-square", "linear-tke")
            .with(RotorAverage.HUB)
            .with(Directions.AS_GIVEN));
    return presets;
  }

  private static ModelChoice of(
      String deficit, String turbulence, String deficitSum, String turbulenceSum) {
    return new ModelChoice(Map.of(), Map.of(), RotorAverage.DISC, null, false, YawLaw.DEFAULT)
        .with(Role.DEFICIT, deficit, Map.of())
        .with(Role.ADDED_TURBULENCE, turbulence, Map.of())
        .with(Role.DEFICIT_SUM, deficitSum, Map.of())
        .with(Role.TURBULENCE_SUM, turbulenceSum, Map.of())
        .with(Role.DEFLECTION, "side-flow", Map.of())
        .with(Role.BLOCKAGE, NO_BLOCKAGE, Map.of());
  }
}
