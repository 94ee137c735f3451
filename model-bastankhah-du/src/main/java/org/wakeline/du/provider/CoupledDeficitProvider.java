package org.wakeline.du.provider;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.du.coupled.CoupledDeficit;
import org.wakeline.du.coupled.CoupledParameters;

/** Offers the deficit {@code coupled}. */
public final class CoupledDeficitProvider implements WakeDeficitProvider {
  @Override
  public int spiVersion() {
    return 2;
  }

  @Override
  public ModelInfo info() {
    return CoupledParameters.info(
        "Deficit that its own TKE and the atmosphere spread, conserving momentum");
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new CoupledDeficit(CoupledParameters.solver(settings));
  }
}
