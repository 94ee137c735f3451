package org.wakeline.api;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user: it gives the value and the remedy. */
public class BadInputException extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  private final @Nullable Remedy remedy;

  /** Reports a fault that was found directly. */
  public BadInputException(String message) {
    super(message);
    remedy = null;
  }

  /**
   * Reports a fault that another exception revealed. If the message ends with the cause's remedy,
   * that is this one's too.
   */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    remedy =
        cause instanceof BadInputException inner && message != null
            ? inner.remedy().filter(given -> message.endsWith(given.toString())).orElse(null)
            : null;
  }

  private BadInputException(BadInputException fault, Remedy more) {
    super(more.after(String.valueOf(fault.getMessage())), fault.getCause());
    remedy = more.after(fault.remedy());
  }

  /**
   * Returns the same fault, with a message that goes on with a {@linkplain Remedy#of remedy}.
   *
   * @since 0.3.0
   */
  public BadInputException advising(String pattern, Object... arguments) {
    return new BadInputException(this, Remedy.of(pattern, arguments));
  }

  /**
   * Returns the end of the message as data, if it was given as such.
   *
   * @since 0.3.0
   */
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }

  /**
   * Returns the message, with a host's names for the settings.
   *
   * @since 0.3.0
   */
  public String message(Function<Remedy.Setting, String> names) {
    String message = String.valueOf(getMessage());
    return remedy == null ? message : remedy.inHostTerms(message, names);
  }
}
