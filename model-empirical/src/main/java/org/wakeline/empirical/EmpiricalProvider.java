package org.wakeline.empirical;

import org.wakeline.api.BlockageProvider;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelProvider;

/** What the providers of this module share. */
abstract class EmpiricalProvider {

  private final ModelInfo info;

  EmpiricalProvider(ModelInfo info) {
    this.info = info;
  }

  /** See {@link ModelProvider#spiVersion}. */
  public int spiVersion() {
    return this instanceof DeflectionProvider || this instanceof BlockageProvider
        ? 3
        : ModelProvider.SPI_VERSION;
  }

  /** See {@link ModelProvider#info}. */
  public ModelInfo info() {
    return info;
  }
}
