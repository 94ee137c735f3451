package org.wakeline.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A setting that a model accepts: its name, type, default and range. Immutable. */
public final class Parameter {

  /** What a parameter's value is. Later versions may add to these. */
  public enum Type {
    /** A finite number in a closed range. */
    NUMBER,
    /** One of a list of words. */
    CHOICE,
    /**
     * The id of an {@link AxisymmetricDeficitModel}. That model's own parameters are set as {@code
     * NAME.KEY}, or as plain {@code KEY} if the outer model has none of that name.
     */
    DEFICIT_MODEL
  }

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final String name;
  private final String description;
  private final Type type;
  private final String defaultValue;
  private final double min;
  private final double max;
  private final List<String> choices;

  private Parameter(
      String name,
      String description,
      Type type,
      String defaultValue,
      double min,
      double max,
      List<String> choices) {
    this.name = ModelInfo.requireName(name);
    this.description = description;
    this.type = type;
    this.defaultValue = defaultValue;
    this.min = min;
    this.max = max;
    this.choices = choices;
    if (!accepts(defaultValue)) {
      throw new IllegalArgumentException("The default of " + name + " is not " + range() + ".");
    }
  }

  /** Declares a number from {@code min} to {@code max}. The description gives its unit. */
  public static Parameter number(
      String name, String description, double defaultValue, double min, double max) {

    String text = BigDecimal.valueOf(defaultValue).stripTrailingZeros().toPlainString();
    return new Parameter(name, description, Type.NUMBER, text, min, max, List.of());
  }

  /** Declares a choice among words. */
  public static Parameter choice(
      String name, String description, String defaultValue, String... others) {
    List<String> choices = Stream.concat(Stream.of(defaultValue), Stream.of(others)).toList();
    return new Parameter(name, description, Type.CHOICE, defaultValue, 0, 0, choices);
  }

  /**
   * Declares a deficit sub-model, which any discovered {@link AxisymmetricDeficitModel} can fill.
   */
  public static Parameter deficitModel(String name, String description, String defaultId) {
    return new Parameter(name, description, Type.DEFICIT_MODEL, defaultId, 0, 0, List.of());
  }

  /** Returns the key by which users set it. */
  public String name() {
    return name;
  }

  /** Returns what it means. */
  public String description() {
    return description;
  }

  /** Returns what its value is. */
  public Type type() {
    return type;
  }

  /** Returns the value used when none is given. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Returns the accepted values in words, such as "a number from 0 to 5". */
  public String range() {
    return switch (type) {
      case NUMBER -> "a number from " + Checks.show(min) + " to " + Checks.show(max);
      case CHOICE -> "one of " + String.join(", ", choices);
      case DEFICIT_MODEL -> "the id of an axisymmetric deficit model";
    };
  }

  /**
   * Returns the least value, if it is a number.
   *
   * @since SPI 2
   */
  public OptionalDouble min() {
    return type == Type.NUMBER ? OptionalDouble.of(min) : OptionalDouble.empty();
  }

  /**
   * Returns the greatest value, if it is a number.
   *
   * @since SPI 2
   */
  public OptionalDouble max() {
    return type == Type.NUMBER ? OptionalDouble.of(max) : OptionalDouble.empty();
  }

  /**
   * Returns the words of a choice, the default first. Any other type has none.
   *
   * @since SPI 2
   */
  public List<String> choices() {
    return choices;
  }

  String check(String modelId, String value) {
    if (!accepts(value)) {
      throw new BadInputException(
          "%s.%s is '%s', but must be %s.".formatted(modelId, name, value, range()));
    }
    return value;
  }

  private boolean accepts(String text) {
    if (type != Type.NUMBER) {
      return type == Type.DEFICIT_MODEL || choices.contains(text);
    }
    if (!DECIMAL.matcher(text).matches()) {
      return false;
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) && value >= min && value <= max;
  }
}
