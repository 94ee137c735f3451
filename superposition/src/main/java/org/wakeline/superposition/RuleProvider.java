package org.wakeline.superposition;

import java.util.function.Function;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelProvider;
import org.wakeline.api.Settings;

/** What the providers of rules share. */
abstract class RuleProvider<M> implements ModelProvider<M> {

  private final ModelInfo info;
  private final Function<Settings, M> factory;

  RuleProvider(ModelInfo info, Function<Settings, M> factory) {
    this.info = info;
    this.factory = factory;
  }

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public ModelInfo info() {
    return info;
  }

  @Override
  public M create(Settings settings) {
    return factory.apply(settings);
  }
}
