package org.wakeline.empirical;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.api.ValidatedRange;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;

/** {@link Bastankhah2014} with a growth rate that follows the waked intensity. */
public final class Niayifar extends EmpiricalProvider implements WakeDeficitProvider {

  /** For ServiceLoader. */
  public Niayifar() {
    super(
        Bastankhah2014.describe(
                ModelInfo.of(
                    "niayifar",
                    "Gaussian that grows with the waked intensity",
                    "Niayifar & Porte-Agel (2016), Energies 9, 741"),
                Growth.NIAYIFAR)
            .with(
                FormulaModel.FAR_WAKE.and(
                    ValidatedRange.Quantity.STREAMWISE_INTENSITY, 0.065, 0.15)));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return Bastankhah2014.model(settings);
  }
}
