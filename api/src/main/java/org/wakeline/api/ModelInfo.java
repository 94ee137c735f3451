package org.wakeline.api;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a provider says of its model. Immutable: each {@code with} method returns a copy. */
public final class ModelInfo {

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private final String id;
  private final String summary;
  private final String citation;
  private final List<Parameter> parameters;
  private final ValidatedRange validatedRange;
  private final Optional<String> ownDeficit;

  private ModelInfo(
      String id,
      String summary,
      String citation,
      List<Parameter> parameters,
      ValidatedRange validatedRange,
      Optional<String> ownDeficit) {
    this.id = id;
    this.summary = summary;
    this.citation = citation;
    this.parameters = parameters;
    this.validatedRange = validatedRange;
    this.ownDeficit = ownDeficit;
  }

  /**
   * Describes a model with no parameters and no stated range.
   *
   * @param id lower-case letters, digits and hyphens, such as {@code my-model}
   * @param summary one line
   * @param citation where the model is published
   */
  public static ModelInfo of(String id, String summary, String citation) {
    return new ModelInfo(
        requireName(id), summary, citation, List.of(), ValidatedRange.unstated(), Optional.empty());
  }

  /** Returns a copy with one more parameter, whose name must be new. */
  public ModelInfo with(Parameter parameter) {
    if (parameter(parameter.name()).isPresent()) {
      throw new IllegalArgumentException(id + " declares " + parameter.name() + " twice.");
    }
    List<Parameter> more = Stream.concat(parameters.stream(), Stream.of(parameter)).toList();
    return new ModelInfo(id, summary, citation, more, validatedRange, ownDeficit);
  }

  /** Returns a copy with this validated range. */
  public ModelInfo with(ValidatedRange range) {
    return new ModelInfo(id, summary, citation, parameters, range, ownDeficit);
  }

  /**
   * Returns a copy for a turbulence model that solves this deficit model itself, with the
   * parameters of the same names. A host can then say so when another deficit slows the wind.
   *
   * @since SPI 2
   */
  public ModelInfo withOwnDeficit(String deficitId) {
    return new ModelInfo(
        id, summary, citation, parameters, validatedRange, Optional.of(requireName(deficitId)));
  }

  /** Returns the name by which users choose the model. */
  public String id() {
    return id;
  }

  /** Returns the model in one line. */
  public String summary() {
    return summary;
  }

  /** Returns where the model is published. */
  public String citation() {
    return citation;
  }

  /** Returns the parameters, in the order declared. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the parameter of this name, if there is one. */
  public Optional<Parameter> parameter(String name) {
    return parameters.stream().filter(parameter -> parameter.name().equals(name)).findFirst();
  }

  /** Returns the conditions in which the model was tested. */
  public ValidatedRange validatedRange() {
    return validatedRange;
  }

  /**
   * Returns the id given to {@link #withOwnDeficit}, if any.
   *
   * @since SPI 2
   */
  public Optional<String> ownDeficit() {
    return ownDeficit;
  }

  static String requireName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'" + name + "' must be lower-case letters, digits and hyphens.");
    }
    return name;
  }
}
