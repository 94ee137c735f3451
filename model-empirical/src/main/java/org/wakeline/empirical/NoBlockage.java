package org.wakeline.empirical;

import org.wakeline.api.BlockageModel;
import org.wakeline.api.BlockageProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;

/** No blockage, which is the default. */
public final class NoBlockage extends EmpiricalProvider implements BlockageProvider {
  /** For ServiceLoader. */
  public NoBlockage() {
    super(ModelInfo.of("none", "Rotors act only downstream", "A baseline"));
  }

  @Override
  public BlockageModel create(Settings settings) {
    return source -> (x, y, z) -> 0;
  }
}
