package org.wakeline.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Range checks with the messages that users see. */
final class Checks {

  private Checks() {}

  static double within(String name, double value, double min, double max, String unit) {
    if (value >= min && value <= max) {
      return value;
    }
    throw outside(name, value, min, max, unit, "");
  }

  /** Checks a fraction, and suggests the remedy when it looks like per cent. */
  static double fraction(String name, double value, double max) {
    if (value >= 0 && value <= max) {
      return value;
    }
    boolean percent = value > max && value <= 100 * max;
    String hint =
        percent ? " It is a fraction, not per cent: did you mean " + show(value / 100) + "?" : "";
    throw outside(name, value, 0, max, "", hint);
  }

  private static BadInputException outside(
      String name, double value, double min, double max, String unit, String hint) {
    return new BadInputException(
        "The %s is %s, but must be from %s to %s%s.%s"
            .formatted(name, show(value), show(min), show(max), unit, hint));
  }

  static BadInputException notFinite(double x, double y, double z) {
    return new BadInputException("The point (%s, %s, %s) m must be finite.".formatted(x, y, z));
  }

  /** Six significant digits, with no trailing zeros and in no locale. */
  static String show(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }
}
