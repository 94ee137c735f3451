package org.wakeline.host.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeModel;
import org.wakeline.host.internal.ModelAssembler;
import org.wakeline.host.plant.ModelChoice;

/** Builds the models that a comparison scores, by label. */
public final class Contenders {
  private final Models models;
  private final ModelChoice choice;
  private final ModelAssembler assembler;
  private final Consumer<ProviderException> onFailure;
  private final ModelInstance<WakeDeficitModel> driver;
  private final Map<String, ModelInstance<? extends WakeModel>> turbulence = new LinkedHashMap<>();
  private final Map<String, ModelInstance<? extends WakeModel>> deficits = new LinkedHashMap<>();

  /**
   * Starts with none. The choice's deficit drives the turbulence models that take one, and a model
   * that cannot be built goes to {@code onFailure}.
   */
  public Contenders(Models models, ModelChoice choice, Consumer<ProviderException> onFailure) {
    this.models = models;
    this.choice = choice;
    this.onFailure = onFailure;
    assembler = new ModelAssembler(models, choice);
    driver = assembler.create(Role.DEFICIT);
  }

  /** Returns the id of every model of a quantity, the chosen one first. */
  public List<String> allIds(Quantity quantity) {
    String first = choice.id(quantity.role());
    return ids(quantity).stream().sorted(Comparator.comparing(id -> !id.equals(first))).toList();
  }

  /**
   * Returns the deficit that goes with each turbulence model: its own, its namesake, or else the
   * chosen one.
   */
  public List<String> deficitIdsOfTurbulence() {
    List<String> found = new ArrayList<>();
    for (ModelInstance<? extends WakeModel> model : turbulence.values()) {
      ModelInfo info = model.info();
      found.add(
          ModelAssembler.subModelSlot(info)
              .map(slot -> model.parameters().get(slot.name()))
              .or(info::ownDeficit)
              .orElse(ids(Quantity.DEFICIT).contains(info.id()) ? info.id() : driver.info().id()));
    }
    return found;
  }

  /** Adds models by id. */
  public void add(Quantity quantity, List<String> ids) {
    for (String id : ids) {
      try {
        of(quantity).put(id, build(quantity, id, Map.of()));
      } catch (ProviderException e) {
        onFailure.accept(e);
      }
    }
  }

  /**
   * Adds a model with one parameter changed, unless it is there already. It is added to the
   * deficits too if those are scored and it is one.
   */
  public void vary(String id, String key, String value) {
    boolean deficit = !deficits.isEmpty() && ids(Quantity.DEFICIT).contains(id);
    boolean isTurbulence = ids(Quantity.ADDED_TKE).contains(id);
    boolean ofDeficit =
        deficit && (!isTurbulence || models.info(Role.DEFICIT, id).parameter(key).isPresent());
    boolean alsoTurbulence =
        isTurbulence && models.info(Role.ADDED_TURBULENCE, id).parameter(key).isPresent();
    if (ofDeficit) {
      addVariant(Quantity.DEFICIT, id, key, value);
    }
    if (!ofDeficit || alsoTurbulence) {
      addVariant(Quantity.ADDED_TKE, id, key, value);
    }
  }

  /** Returns the models of a quantity, in the order in which they were added. */
  public Map<String, ModelInstance<? extends WakeModel>> of(Quantity quantity) {
    return quantity == Quantity.DEFICIT ? deficits : turbulence;
  }

  /** Tells whether the chosen deficit is scored, or has a part in any turbulence model. */
  public boolean usesChosenDeficit() {
    return !deficits.isEmpty()
        || turbulence.values().stream()
            .map(ModelInstance::info)
            .anyMatch(
                info ->
                    ModelAssembler.subModelSlot(info).isPresent()
                        || info.ownDeficit().equals(Optional.of(driver.info().id())));
  }

  /**
   * Returns a notice for each turbulence model that follows another deficit than the chosen one.
   */
  public List<Notice> mismatches() {
    return turbulence.entrySet().stream()
        .filter(model -> model.getKey().equals(model.getValue().info().id()))
        .flatMap(model -> ModelAssembler.mismatch(driver, model.getValue()).stream())
        .toList();
  }

  /** Refuses a setting that reached no model. */
  public void requireAllSettingsUsed() {
    assembler.requireAllSettingsUsed();
  }

  private List<String> ids(Quantity quantity) {
    return models.list(quantity.role()).stream().map(ModelInfo::id).toList();
  }

  private void addVariant(Quantity quantity, String id, String key, String value) {
    ModelInstance<? extends WakeModel> variant = build(quantity, id, Map.of(key, value));
    if (of(quantity).values().stream()
        .noneMatch(model -> model.toString().equals(variant.toString()))) {
      of(quantity).put(id + ":" + key + "=" + value, variant);
    }
  }

  private ModelInstance<? extends WakeModel> build(
      Quantity quantity, String id, Map<String, String> forced) {
    return quantity == Quantity.DEFICIT
        ? assembler.create(Role.DEFICIT, id, forced)
        : assembler.turbulence(id, driver, forced);
  }
}
