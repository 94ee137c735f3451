package org.wakeline.du.provider;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.du.deficit.GaussianDeficit;

/** Offers {@code gaussian}. */
public final class GaussianProvider implements WakeDeficitProvider {

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public ModelInfo info() {
    return ModelInfo.of(
        "gaussian",
        "The far wake of super-gaussian, carried back to the rotor",
        BastankhahDuProvider.PAPER + ", Eq. 17");
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new GaussianDeficit();
  }
}
