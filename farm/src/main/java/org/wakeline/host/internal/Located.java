package org.wakeline.host.internal;

import java.util.function.Supplier;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;

/** Tells the user where a bad value came from. */
public final class Located {
  private Located() {}

  /** Builds something, and puts a place, such as a file or an option, before any complaint. */
  public static <T> T at(Object place, Supplier<T> builder) {
    return atLazily(place::toString, builder);
  }

  /** Builds something, and words the place only if there is a complaint. */
  public static <T> T atLazily(Supplier<String> place, Supplier<T> builder) {
    try {
      return builder.get();
    } catch (BadInputException e) {
      throw new BadInputException(place.get() + ": " + e.getMessage(), e);
    }
  }

  /** Returns a fault that does not stop the run as a notice, with its remedy. */
  public static Notice asNotice(BadInputException fault) {
    String message = String.valueOf(fault.getMessage());
    return new Notice(message, message, fault.remedy());
  }

  /** Puts a place, such as the name of a case, before a notice's topic and its message. */
  public static Notice at(String place, Notice notice) {
    return new Notice(place + notice.topic(), place + ": " + notice.message(), notice.remedy());
  }
}
