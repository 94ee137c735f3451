package org.wakeline.host.internal;

import java.util.function.Supplier;
import org.wakeline.api.BadInputException;

/** Tells the user where a bad value came from. */
public final class Located {
  private Located() {}

  /** Builds something, and puts a place, such as a file or an option, before any complaint. */
  public static <T> T at(Object place, Supplier<T> builder) {
    return atLazily(place::toString, builder);
  }

  /** Does the same for a place that is costly to word. */
  public static <T> T atLazily(Supplier<String> place, Supplier<T> builder) {
    try {
      return builder.get();
    } catch (BadInputException e) {
      throw new BadInputException(place.get() + ": " + e.getMessage(), e);
    }
  }
}
