package org.wakeline.api;

/**
 * Provides a {@link DeflectionModel}.
 *
 * @since SPI 3
 */
public interface DeflectionProvider extends ModelProvider<DeflectionModel> {}
