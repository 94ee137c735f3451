package org.wakeline.api;

/**
 * Provides a {@link BlockageModel}.
 *
 * @since SPI 3
 */
public interface BlockageProvider extends ModelProvider<BlockageModel> {}
