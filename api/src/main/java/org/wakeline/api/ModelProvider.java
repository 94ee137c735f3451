package org.wakeline.api;

import java.util.ServiceLoader;

/**
 * Describes one model and builds it. Implement one of the four sub-interfaces, in a public class
 * with a public constructor without arguments, and register it for {@link ServiceLoader}.
 *
 * @param <M> the kind of model
 */
public interface ModelProvider<M> {

  /** The version of this SPI. It rises when something is added; older providers keep working. */
  int SPI_VERSION = 1;

  /**
   * Returns {@link #SPI_VERSION}. The compiler copies that constant into the provider, so a host
   * learns which version it was built for, and refuses a newer one before it calls anything else.
   */
  int spiVersion();

  /** Returns the id, citation, parameters and validated range. */
  ModelInfo info();

  /**
   * Builds the model. Each setting has been checked against its {@link Parameter} already.
   *
   * @throws BadInputException if settings contradict each other
   */
  M create(Settings settings);
}
