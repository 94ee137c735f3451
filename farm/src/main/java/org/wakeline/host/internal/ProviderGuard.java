package org.wakeline.host.internal;

import java.util.function.Supplier;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.ProviderException;

/** Names the provider and its jar when a model fails while it runs. */
public final class ProviderGuard {

  private ProviderGuard() {}

  /** Calls into a model. */
  public static <T> T on(ModelInstance<?> model, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | LinkageError e) {
      throw of(model, e);
    }
  }

  /** Returns what to throw for a model's failure. */
  public static RuntimeException of(ModelInstance<?> model, Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof ProviderException) {
      return (RuntimeException) failure;
    }
    return new ProviderException(
        "The model %s in %s failed: %s".formatted(model, model.origin(), failure), failure);
  }

  /** Returns a model's value, if it is finite. */
  public static double requireFinite(ModelInstance<?> model, double value) {
    if (!Double.isFinite(value)) {
      throw outOfRange(model, value);
    }
    return value;
  }

  /** Returns what to throw for a value that breaks the contract. */
  public static ProviderException outOfRange(ModelInstance<?> model, double value) {
    return new ProviderException(
        "The model %s in %s gave %s, which the SPI does not allow."
            .formatted(model, model.origin(), value),
        null);
  }
}
