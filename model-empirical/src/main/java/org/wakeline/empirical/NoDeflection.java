package org.wakeline.empirical;

import org.wakeline.api.CentreLine;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;

/** Wakes that run straight, as a baseline. A yawed rotor still loses power and thrust. */
public final class NoDeflection extends EmpiricalProvider implements DeflectionProvider {
  /** For ServiceLoader. */
  public NoDeflection() {
    super(ModelInfo.of("none", "Wakes run straight, even behind a yawed rotor", "A baseline"));
  }

  @Override
  public DeflectionModel create(Settings settings) {
    return (source, deficit) -> CentreLine.straight();
  }
}
