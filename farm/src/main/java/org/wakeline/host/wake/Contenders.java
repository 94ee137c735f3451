package org.wakeline.host.wake;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Parameter;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.host.assembly.ModelAssembler;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.Deflector;
import org.wakeline.host.solver.Workers;

/** Builds the models that a comparison scores, by label. */
public final class Contenders {
  private final Models models;
  private final ModelChoice choice;
  private final ModelAssembler assembler;
  private final Consumer<ProviderException> onFailure;
  private final ModelInstance<WakeDeficitModel> driver;
  private final Deflector deflector;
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
    deflector = new Deflector(assembler.deflection());
  }

  /**
   * Returns a contender's wake. In yaw a deficit drives its own centre line. Turbulence follows the
   * deficit that it carries or is driven by, or else the chosen one.
   */
  ScaledWake wakeOf(
      ModelInstance<? extends WakeModel> model,
      Quantity quantity,
      WakeSource source,
      Workers workers) {
    ModelInstance<? extends WakeModel> deficit = model;
    if (quantity != Quantity.DEFICIT && Deflector.isSkewed(source)) {
      deficit =
          tiedDeficit(model)
              .<ModelInstance<? extends WakeModel>>map(
                  id -> build(Quantity.DEFICIT, id, changedIn(model, id)))
              .orElse(driver);
    }
    return ScaledWake.of(model, quantity.role(), source, deflector, deficit, workers);
  }

  private static Optional<String> tiedDeficit(ModelInstance<?> turbulence) {
    return ModelAssembler.subModelSlot(turbulence.info())
        .map(slot -> turbulence.parameters().get(slot.name()))
        .or(turbulence.info()::ownDeficit);
  }

  /** Returns the id of every model of a quantity, the chosen one first. */
  public List<String> allIds(Quantity quantity) {
    String first = choice.id(quantity.role());
    return ids(quantity).stream().sorted(Comparator.comparing(id -> !id.equals(first))).toList();
  }

  /**
   * Adds the deficit that goes with each turbulence model: the one that drives it or its own, with
   * the same parameters; or else its namesake or the chosen one.
   *
   * @param wanted tells by its id whether to add a deficit
   */
  public void addDeficitsOfTurbulence(Predicate<String> wanted) {
    for (ModelInstance<? extends WakeModel> model : turbulence.values()) {
      ModelInfo info = model.info();
      Optional<String> tied = tiedDeficit(model);
      String id =
          tied.orElse(ids(Quantity.DEFICIT).contains(info.id()) ? info.id() : driver.info().id());
      if (wanted.test(id)) {

        addVariant(Quantity.DEFICIT, id, tied.isPresent() ? changedIn(model, id) : Map.of());
      }
    }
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
   * Adds variants with one parameter of a model changed, unless they are there already. A
   * turbulence model that is being scored is varied itself. The chosen deficit is varied inside the
   * models that it drives.
   *
   * @param withDeficits whether deficits are scored, so that one can be varied for its own sake
   */
  public void vary(String id, String key, String value, boolean withDeficits) {
    List<ModelInfo> scored =
        turbulence.values().stream().map(ModelInstance::info).distinct().toList();
    boolean isScored = scored.stream().anyMatch(info -> info.id().equals(id));
    boolean reached = false;
    if (!isScored && id.equals(driver.info().id())) {
      for (ModelInfo info : scored) {
        Optional<Parameter> slot = ModelAssembler.subModelSlot(info);
        slot.ifPresent(
            driven ->
                addVariant(
                    Quantity.ADDED_TKE, info.id(), Map.of(driven.name() + "." + key, value)));
        reached |= slot.isPresent();
      }
    }
    boolean isTurbulence = ids(Quantity.ADDED_TKE).contains(id);
    if (withDeficits
        && ids(Quantity.DEFICIT).contains(id)
        && (!isTurbulence || models.info(Role.DEFICIT, id).parameter(key).isPresent())) {
      addVariant(Quantity.DEFICIT, id, Map.of(key, value));
      reached = true;
    }
    if (isScored || !reached) {
      addVariant(Quantity.ADDED_TKE, id, Map.of(key, value));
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

  /** Refuses a setting that reached no model, here or elsewhere. */
  public void requireAllSettingsUsed(Set<String> usedElsewhere) {
    assembler.markUsed(usedElsewhere);
    assembler.requireAllSettingsUsed();
  }

  /** Returns the parameters of a deficit that a turbulence model sets otherwise, under a prefix. */
  private Map<String, String> changedIn(ModelInstance<?> model, String deficitId) {
    String prefix =
        ModelAssembler.subModelSlot(model.info()).map(slot -> slot.name() + ".").orElse("");
    Map<String, String> changed = new TreeMap<>();
    for (Map.Entry<String, String> usual :
        build(Quantity.DEFICIT, deficitId, Map.of()).parameters().entrySet()) {
      String value = model.parameters().getOrDefault(prefix + usual.getKey(), usual.getValue());
      if (!value.equals(usual.getValue())) {
        changed.put(usual.getKey(), value);
      }
    }
    return changed;
  }

  private List<String> ids(Quantity quantity) {
    return models.list(quantity.role()).stream().map(ModelInfo::id).toList();
  }

  private void addVariant(Quantity quantity, String id, Map<String, String> changed) {
    ModelInstance<? extends WakeModel> variant = build(quantity, id, changed);
    if (of(quantity).values().stream()
        .noneMatch(model -> model.toString().equals(variant.toString()))) {
      of(quantity)
          .put(
              id
                  + changed.entrySet().stream()
                      .map(setting -> ":" + setting)
                      .collect(Collectors.joining()),
              variant);
    }
  }

  private ModelInstance<? extends WakeModel> build(
      Quantity quantity, String id, Map<String, String> forced) {
    return quantity == Quantity.DEFICIT
        ? assembler.create(Role.DEFICIT, id, forced)
        : assembler.turbulence(id, driver, forced);
  }
}
