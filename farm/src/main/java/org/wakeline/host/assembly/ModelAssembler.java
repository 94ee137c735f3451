package org.wakeline.host.assembly;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.BadInputException;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Parameter;
import org.wakeline.api.Role;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.YawLaw;

/**
 * Hands each {@code ID.KEY} setting to the models that it names, and a deficit to the turbulence
 * model that it can drive.
 */
public final class ModelAssembler {

  private final Models models;
  private final ModelChoice choice;
  private final Set<String> unused;
  private final Map<String, Set<String>> keysInUse = new TreeMap<>();

  /** Starts with every setting unused. */
  public ModelAssembler(Models models, ModelChoice choice) {
    this.models = models;
    this.choice = choice;
    this.unused = new TreeSet<>(choice.settings().keySet());
  }

  /** Builds the model chosen for a role. */
  public <M> ModelInstance<M> create(Role<M> role) {
    return create(role, choice.id(role), Map.of());
  }

  /** Builds any model of a role, with some parameters forced. */
  public <M> ModelInstance<M> create(Role<M> role, String id, Map<String, String> forced) {
    Map<String, String> parameters = inherited(role, id);
    parameters.putAll(settings(role, id));
    parameters.putAll(forced);
    return models.create(role, id, parameters);
  }

  /** Builds a turbulence model, with some parameters forced. */
  public ModelInstance<AddedTurbulenceModel> turbulence(
      String id, ModelInstance<WakeDeficitModel> deficit, Map<String, String> forced) {
    Map<String, String> parameters = inherited(Role.ADDED_TURBULENCE, id);
    Map<String, String> set = settings(Role.ADDED_TURBULENCE, id);
    set.putAll(forced);
    ModelInfo info = models.info(Role.ADDED_TURBULENCE, id);
    if (info.ownDeficit().equals(Optional.of(deficit.info().id()))) {
      inherited(Role.DEFICIT, deficit.info().id())
          .forEach(
              (key, value) ->
                  info.parameter(key).ifPresent(shared -> parameters.putIfAbsent(key, value)));
    }
    Optional<Parameter> slot = subModelSlot(info);
    if (slot.isPresent()) {
      String name = slot.get().name();
      String fallback =
          deficit.model() instanceof AxisymmetricDeficitModel
              ? deficit.info().id()
              : slot.get().defaultValue();
      String saved = parameters.getOrDefault(name, fallback);
      String driver = set.getOrDefault(name, saved);
      if (!driver.equals(saved)) {
        parameters.keySet().removeIf(key -> key.startsWith(name + "."));
      }
      parameters.put(name, driver);
      if (parameters.keySet().stream().noneMatch(key -> key.startsWith(name + "."))) {
        inherited(Role.DEFICIT, driver)
            .forEach((key, value) -> parameters.put(name + "." + key, value));
      }
      settings(Role.DEFICIT, driver)
          .forEach((key, value) -> parameters.put(name + "." + key, value));
      // A sub-model's parameter may be given with or without its prefix, but not both ways.
      Stream.concat(set.keySet().stream(), List.copyOf(parameters.keySet()).stream())
          .filter(key -> info.parameter(key).isEmpty())
          .forEach(key -> parameters.remove(name + "." + key));
    }
    parameters.putAll(set);
    return models.create(Role.ADDED_TURBULENCE, id, parameters);
  }

  /**
   * Builds the deflection. It is empty if it is the default and its jar is absent, which matters
   * only in yaw.
   */
  public Optional<ModelInstance<DeflectionModel>> deflection() {
    String id = choice.id(Role.DEFLECTION);
    boolean absent =
        id.equals(ModelChoice.defaults().id(Role.DEFLECTION))
            && models.list(Role.DEFLECTION).stream().noneMatch(info -> info.id().equals(id));
    return absent ? Optional.empty() : Optional.of(create(Role.DEFLECTION));
  }

  /** Returns the chosen law of yawed rotors, with its settings. */
  public YawLaw yawLaw() {
    YawLaw law = choice.yawLaw();
    for (Map.Entry<String, String> setting : choice.settings().entrySet()) {
      if (setting.getKey().startsWith(YawLaw.ID + ".")) {
        double value = Numbers.parse(setting.getValue());
        if (Double.isNaN(value)) {
          throw new BadInputException(
              "%s is %s, but must be a number."
                  .formatted(setting.getKey(), Numbers.quote(setting.getValue())));
        }
        law = law.with(setting.getKey().substring(YawLaw.ID.length() + 1), value);
        unused.remove(setting.getKey());
      }
    }
    return law;
  }

  /** Counts these settings as used, since they reached models that were built elsewhere. */
  public void markUsed(Set<String> settings) {
    unused.removeAll(settings);
  }

  /** Refuses a setting that reached no model. */
  public void requireAllSettingsUsed() {
    for (String setting : unused) {
      String id = setting.substring(0, setting.indexOf('.'));
      Set<String> keys = keysInUse.get(id);
      if (keys == null) {
        throw new BadInputException(
            "The setting %s would have no effect: '%s' is not in use. These are: %s."
                .formatted(setting, id, String.join(", ", keysInUse.keySet())));
      }
      throw new BadInputException(
          "%s has no parameter '%s'. %s"
              .formatted(
                  id,
                  setting.substring(id.length() + 1),
                  keys.isEmpty()
                      ? "It takes none."
                      : "Its parameters are: " + String.join(", ", keys) + "."));
    }
  }

  /**
   * Returns a notice if the turbulence model follows another deficit, or the same with other
   * parameters.
   */
  public static Optional<Notice> mismatch(
      ModelInstance<WakeDeficitModel> deficit, ModelInstance<?> turbulence) {
    Optional<String> own = turbulence.info().ownDeficit();
    if (own.isPresent()) {
      return isSame(deficit, own.get(), turbulence, "")
          ? Optional.empty()
          : Optional.of(
              new Notice(
                  "own deficit",
                  "The turbulence model %s carries its own deficit, so it does not follow %s, which slows the wind."
                      .formatted(turbulence.info().id(), deficit)));
    }
    Optional<String> slot = subModelSlot(turbulence.info()).map(Parameter::name);
    String driver = slot.map(turbulence.parameters()::get).orElse("");
    if (slot.isEmpty() || isSame(deficit, driver, turbulence, slot.get() + ".")) {
      return Optional.empty();
    }
    return Optional.of(
        new Notice(
            "sub-model",
            deficit.model() instanceof AxisymmetricDeficitModel
                ? "%s slows the wind, but the turbulence comes from %s."
                    .formatted(deficit, turbulence)
                : "%s cannot drive %s, so %s does."
                    .formatted(deficit.info().id(), turbulence.info().id(), driver)));
  }

  /** Returns the parameter by which a model takes a deficit, if it has one. */
  public static Optional<Parameter> subModelSlot(ModelInfo info) {
    return info.parameters().stream()
        .filter(parameter -> parameter.type() == Parameter.Type.DEFICIT_MODEL)
        .findFirst();
  }

  /**
   * Returns the parameters that came with a preset or a file. A choice at its default is left out,
   * so that a provider does not take it for the user's own.
   */
  private Map<String, String> inherited(Role<?> role, String id) {
    Map<String, String> parameters =
        new HashMap<>(id.equals(choice.id(role)) ? choice.parameters(role) : Map.of());
    for (Parameter parameter : models.info(role, id).parameters()) {
      if (parameter.type() == Parameter.Type.CHOICE) {
        parameters.remove(parameter.name(), parameter.defaultValue());
      }
    }
    return parameters;
  }

  /**
   * An id may serve in two roles, so each takes the keys that it knows. One with a sub-model judges
   * every key itself.
   */
  private Map<String, String> settings(Role<?> role, String id) {
    ModelInfo info = models.info(role, id);
    keysInUse
        .computeIfAbsent(id, key -> new LinkedHashSet<>())
        .addAll(info.parameters().stream().map(Parameter::name).toList());
    Map<String, String> parameters = new HashMap<>();
    choice
        .settings()
        .forEach(
            (setting, value) -> {
              String key = setting.substring(setting.indexOf('.') + 1);
              if (setting.startsWith(id + ".")
                  && (info.parameter(key).isPresent() || subModelSlot(info).isPresent())) {
                parameters.put(key, value);
                unused.remove(setting);
              }
            });
    return parameters;
  }

  private static boolean isSame(
      ModelInstance<?> deficit, String id, ModelInstance<?> turbulence, String prefix) {
    return deficit.info().id().equals(id)
        && deficit.parameters().entrySet().stream()
            .allMatch(
                entry ->
                    entry.getValue().equals(turbulence.parameters().get(prefix + entry.getKey())));
  }
}
