package org.wakeline.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A model together with the record of how it was made, which belongs in every result. Immutable.
 *
 * @param <M> the kind of model
 */
public final class ModelInstance<M> {

  private final M model;
  private final ModelInfo info;
  private final Map<String, String> parameters;
  private final String origin;

  ModelInstance(M model, ModelInfo info, Map<String, String> parameters, String origin) {
    this.model = model;
    this.info = info;
    this.parameters = parameters;
    this.origin = origin;
  }

  /** Returns the model. */
  public M model() {
    return model;
  }

  /** Returns its provider's description. */
  public ModelInfo info() {
    return info;
  }

  /** Returns the value of every parameter, those of a sub-model and the defaults included. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** Returns the name of the jar or folder that the provider came from. */
  public String origin() {
    return origin;
  }

  /**
   * Returns what the user should know about a run: one notice for each kind of clamp, and one for
   * leaving the validated range. It builds text, so call it once a run, not in a loop.
   *
   * @param sources the sources used, or just those with the extreme values
   * @param nearest the least distance downstream asked for, in rotor diameters; 0 if there was none
   * @param farthest the greatest
   */
  public List<Notice> notices(List<WakeSource> sources, double nearest, double farthest) {
    List<WakeSource> shedding = sources.stream().filter(WakeSource::shedsWake).toList();
    List<Notice> notices = new ArrayList<>();
    if (model instanceof WakeModel wakeModel) {
      shedding.forEach(source -> notices.addAll(wakeModel.notices(source)));
    } else if (model instanceof DeflectionModel deflection) {
      shedding.forEach(source -> notices.addAll(deflection.notices(source)));
    } else if (model instanceof BlockageModel blockage) {
      shedding.forEach(source -> notices.addAll(blockage.notices(source)));
    }
    info.validatedRange().check(info.id(), shedding, nearest, farthest).ifPresent(notices::add);
    return Notice.distinct(notices);
  }

  /** Returns the id, followed by the parameters in brackets. */
  @Override
  public String toString() {
    return parameters.isEmpty()
        ? info.id()
        : parameters.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(", ", info.id() + " (", ")"));
  }
}
