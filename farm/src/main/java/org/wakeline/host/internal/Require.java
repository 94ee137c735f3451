package org.wakeline.host.internal;

import org.wakeline.api.BadInputException;

/** Range checks with the messages that users see. */
public final class Require {

  private Require() {}

  /** Returns a value that lies in a closed range. The unit, or any advice, follows the range. */
  public static double within(String name, double value, double min, double max, String unit) {
    if (!(value >= min && value <= max)) {
      throw new BadInputException(
          "The %s is %s, but must be from %s to %s%s."
              .formatted(name, Numbers.show(value), Numbers.show(min), Numbers.show(max), unit));
    }
    return value;
  }

  /** Refuses two lists of different lengths. */
  public static void sameLength(String first, int firstLength, String second, int secondLength) {
    if (firstLength != secondLength) {
      throw new BadInputException(
          "There are %s %s but %s %s. Give one of each."
              .formatted(firstLength, first, secondLength, second));
    }
  }
}
