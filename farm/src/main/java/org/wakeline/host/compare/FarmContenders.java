package org.wakeline.host.compare;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.ModelSet;

/** Builds the sets of models that a comparison scores on farm cases, by label. */
public final class FarmContenders {
  private final Models models;
  private final Map<String, String> settings;
  private final Set<String> asked;
  private final Set<String> variants = new HashSet<>();
  private final Map<String, ModelSet> sets = new LinkedHashMap<>();

  /** Starts with none. Each {@code ID.KEY} setting goes to the sets that have that parameter. */
  public FarmContenders(Models models, Map<String, String> settings) {
    this.models = models;
    this.settings = settings;
    asked = new TreeSet<>(settings.keySet());
  }

  /** Adds a choice with these two models. Each that is not its own joins the label. */
  public void add(String name, ModelChoice base, String deficit, String turbulence) {
    Set<String> label = new LinkedHashSet<>(List.of(name));
    if (!deficit.equals(base.id(Role.DEFICIT))) {
      label.add(deficit);
    }
    if (!turbulence.equals(base.id(Role.ADDED_TURBULENCE))) {
      label.add(turbulence);
    }
    ModelSet set =
        withSettings(base.with(Role.DEFICIT, deficit).with(Role.ADDED_TURBULENCE, turbulence));
    sets.put(String.join("+", label), set);
  }

  /** Adds a variant of each set that has a parameter, for each value. */
  public void vary(String idAndKey, List<String> values) {
    asked.add(idAndKey);
    for (Map.Entry<String, ModelSet> set : List.copyOf(sets.entrySet())) {
      if (!variants.contains(set.getKey()) && namesIn(set.getValue()).contains(idAndKey)) {
        for (String value : values) {
          String label = set.getKey() + ":" + idAndKey + "=" + value;
          variants.add(label);
          sets.put(
              label, ModelSet.of(models, set.getValue().choice().withSetting(idAndKey, value)));
        }
      }
    }
  }

  /** Returns the sets, in the order in which they were added. */
  public Map<String, ModelSet> sets() {
    return sets;
  }

  /** Tells whether any set has a parameter, given as {@code ID.KEY}. */
  public boolean has(String idAndKey) {
    return sets.values().stream().anyMatch(set -> namesIn(set).contains(idAndKey));
  }

  /** Returns the settings that reached a set. */
  public Set<String> usedSettings() {
    return sets.values().stream()
        .flatMap(set -> namesIn(set).stream())
        .filter(settings::containsKey)
        .collect(Collectors.toSet());
  }

  /** Refuses a setting or a variation that reached no set. */
  public void requireAllUsed() {
    List<ModelParameter> known =
        sets.values().stream().flatMap(set -> ModelParameter.allIn(models, set).stream()).toList();
    for (String name : asked) {
      if (known.stream().noneMatch(parameter -> parameter.name().equals(name))) {
        throw ModelParameter.missing(name, known);
      }
    }
  }

  /** A setting can choose a sub-model, whose own parameters appear only then. */
  private ModelSet withSettings(ModelChoice choice) {
    ModelSet set = ModelSet.of(models, choice);
    ModelChoice more = choice;
    for (String name : namesIn(set)) {
      String value = settings.get(name);
      more = value == null ? more : more.withSetting(name, value);
    }
    return more.equals(choice) ? set : withSettings(more);
  }

  private List<String> namesIn(ModelSet set) {
    return ModelParameter.allIn(models, set).stream().map(ModelParameter::name).toList();
  }
}
