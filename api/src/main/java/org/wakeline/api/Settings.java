package org.wakeline.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The checked value of each of a model's parameters, defaults included. Immutable. */
public final class Settings {

  private final ModelInfo info;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, AxisymmetricDeficitModel> subModels = new HashMap<>();
  private final Set<String> given;

  Settings(ModelInfo info, Map<String, String> given, Models models) {
    this.info = info;
    this.given = Set.copyOf(given.keySet());
    Map<String, String> unused = new TreeMap<>(given);
    for (Parameter parameter : info.parameters()) {
      String value =
          Objects.requireNonNullElse(unused.remove(parameter.name()), parameter.defaultValue());
      values.put(parameter.name(), parameter.check(info.id(), value));
    }
    for (Parameter parameter : info.parameters()) {
      if (parameter.type() == Parameter.Type.DEFICIT_MODEL) {
        buildSubModel(parameter.name(), unused, models);
      }
    }
    if (!unused.isEmpty()) {
      throw new BadInputException(
          "%s has no parameter '%s'. %s"
              .formatted(
                  info.id(),
                  unused.keySet().iterator().next(),
                  values.isEmpty()
                      ? "It takes none."
                      : "Its parameters are: " + String.join(", ", values.keySet()) + "."));
    }
  }

  /**
   * Checks some values as a host would, for a provider's own tests. Any sub-model is found by
   * {@link Models#discover()}.
   *
   * @since SPI 2
   */
  public static Settings of(ModelInfo info, Map<String, String> given) {
    return new Settings(info, given, Models.discover());
  }

  /** Returns the value of a {@link Parameter#number}. */
  public double number(String name) {
    return Double.parseDouble(value(name, Parameter.Type.NUMBER));
  }

  /** Returns the value of a {@link Parameter#choice}. */
  public String choice(String name) {
    return value(name, Parameter.Type.CHOICE);
  }

  /** Returns the model chosen for a {@link Parameter#deficitModel}. */
  public AxisymmetricDeficitModel deficitModel(String name) {
    value(name, Parameter.Type.DEFICIT_MODEL);
    return Objects.requireNonNull(subModels.get(name));
  }

  /**
   * Tells whether the user set a parameter, so that a provider can refuse one that would have no
   * effect.
   */
  public boolean isGiven(String name) {
    return given.contains(name);
  }

  Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  private String value(String name, Parameter.Type type) {
    if (info.parameter(name).filter(parameter -> parameter.type() == type).isEmpty()) {
      throw new IllegalStateException(info.id() + " declares no " + type + " named " + name);
    }
    return Objects.requireNonNull(values.get(name));
  }

  /** Builds a sub-model, and takes its settings out of {@code unused}. */
  private void buildSubModel(String name, Map<String, String> unused, Models models) {
    String id = value(name, Parameter.Type.DEFICIT_MODEL);
    Map<String, String> passed = new HashMap<>();
    for (Parameter inner : models.info(Role.DEFICIT, id).parameters()) {
      if (inner.type() == Parameter.Type.DEFICIT_MODEL) {
        throw new BadInputException(
            id + " has a sub-model of its own, so it cannot drive " + info.id() + ".");
      }
      for (String key : List.of(inner.name(), name + "." + inner.name())) {
        String value = unused.remove(key);
        if (value != null && passed.put(inner.name(), value) != null) {
          throw new BadInputException(
              "%s is given both %s and %s. Keep one.".formatted(info.id(), inner.name(), key));
        }
      }
    }
    ModelInstance<WakeDeficitModel> built = models.create(Role.DEFICIT, id, passed);
    if (!(built.model() instanceof AxisymmetricDeficitModel model)) {
      throw new BadInputException(
          "%s cannot drive %s, which needs an axisymmetric deficit that is defined from the rotor onward. These can: %s."
              .formatted(id, info.id(), String.join(", ", models.axisymmetricDeficitIds())));
    }
    subModels.put(name, model);
    built.parameters().forEach((key, value) -> values.put(name + "." + key, value));
  }
}
