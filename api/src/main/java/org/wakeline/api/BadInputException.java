package org.wakeline.api;

/** Input that cannot be used. The message is for the user: it gives the value and the remedy. */
public class BadInputException extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  /** Reports a fault that was found directly. */
  public BadInputException(String message) {
    super(message);
  }

  /** Reports a fault that another exception revealed. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
