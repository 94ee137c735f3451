package org.wakeline.du.provider;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.du.deficit.SuperGaussianDeficit;

/** Offers {@code super-gaussian}. */
public final class SuperGaussianProvider implements WakeDeficitProvider {

  @Override
  public int spiVersion() {
    return 2;
  }

  @Override
  public ModelInfo info() {
    return ModelInfo.of(
            "super-gaussian",
            "Near top hat that turns Gaussian, conserving momentum",
            BastankhahDuProvider.PAPER + ", Eqs. 16-23")
        .with(
            Parameter.number(
                "x0",
                "Where the pressure has recovered, in rotor diameters",
                SuperGaussianDeficit.DEFAULT_PRESSURE_RECOVERY,
                0,
                10));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new SuperGaussianDeficit(settings.number("x0"));
  }
}
