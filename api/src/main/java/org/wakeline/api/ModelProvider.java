package org.wakeline.api;

import java.util.ServiceLoader;

/**
 * Describes one model and builds it. Implement one of its sub-interfaces, in a public class with a
 * public constructor without arguments, and register it for {@link ServiceLoader}.
 *
 * @param <M> the kind of model
 */
public interface ModelProvider<M> {

  /**
   * The first version of the SPI, which every host has. This constant never changes, so compiling a
   * provider again does not lock it out of older hosts.
   */
  int SPI_VERSION = 1;

  /**
   * Returns the lowest version of the SPI that the provider needs: {@link #SPI_VERSION}, or the
   * highest {@code @since} among what it uses. A host refuses a provider that needs more than its
   * {@link Models#newestSpiVersion}, before it calls anything else.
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
