package org.wakeline.api;

import org.jspecify.annotations.Nullable;

/** A provider is at fault, not the input. The message names the provider and its jar. */
public final class ProviderException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  /** Reports a provider that misbehaved, with what it threw, if anything. */
  public ProviderException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
