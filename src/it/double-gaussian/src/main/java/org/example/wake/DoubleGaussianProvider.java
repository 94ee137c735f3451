package org.example.wake;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.ValidatedRange;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;

/** Offers {@code double-gaussian}. */
public final class DoubleGaussianProvider implements WakeDeficitProvider {

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public ModelInfo info() {
    return ModelInfo.of(
            "double-gaussian",
            "Two peaks that merge downstream",
            "Schreiber, Balbaa & Bottasso (2020), Wind Energ. Sci. 5, 237")
        .with(Parameter.number("k", "Wake growth rate", 0.010379302, 0.001, 0.2))
        .with(ValidatedRange.of(ValidatedRange.Quantity.THRUST_COEFFICIENT, 0.75, 0.75));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new DoubleGaussian(settings.number("k"));
  }
}
