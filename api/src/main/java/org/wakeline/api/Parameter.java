package org.wakeline.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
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
  private final String range;
  private final Predicate<String> accepts;

  private Parameter(
      String name,
      String description,
      Type type,
      String defaultValue,
      String range,
      Predicate<String> accepts) {
    this.name = ModelInfo.requireName(name);
    this.description = description;
    this.type = type;
    this.defaultValue = defaultValue;
    this.range = range;
    this.accepts = accepts;
    if (!accepts.test(defaultValue)) {
      throw new IllegalArgumentException("The default of " + name + " is not " + range + ".");
    }
  }

  /** Declares a number from {@code min} to {@code max}. The description gives its unit. */
  public static Parameter number(
      String name, String description, double defaultValue, double min, double max) {
    String range = "a number from " + Checks.show(min) + " to " + Checks.show(max);
    String text = BigDecimal.valueOf(defaultValue).stripTrailingZeros().toPlainString();
    return new Parameter(
        name, description, Type.NUMBER, text, range, value -> isWithin(value, min, max));
  }

  /** Declares a choice among words. */
  public static Parameter choice(
      String name, String description, String defaultValue, String... others) {
    List<String> choices = Stream.concat(Stream.of(defaultValue), Stream.of(others)).toList();
    return new Parameter(
        name,
        description,
        Type.CHOICE,
        defaultValue,
        "one of " + String.join(", ", choices),
        choices::contains);
  }

  /**
   * Declares a deficit sub-model, which any discovered {@link AxisymmetricDeficitModel} can fill.
   */
  public static Parameter deficitModel(String name, String description, String defaultId) {
    return new Parameter(
        name,
        description,
        Type.DEFICIT_MODEL,
        defaultId,
        "the id of an axisymmetric deficit model",
        id -> true);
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
    return range;
  }

  String check(String modelId, String value) {
    if (!accepts.test(value)) {
      throw new BadInputException(
          "%s.%s is '%s', but must be %s.".formatted(modelId, name, value, range));
    }
    return value;
  }

  private static boolean isWithin(String text, double min, double max) {
    if (!DECIMAL.matcher(text).matches()) {
      return false;
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) && value >= min && value <= max;
  }
}
