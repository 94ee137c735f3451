package org.wakeline.du.provider;

import org.wakeline.api.DeflectionModel;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.du.deflection.SideFlow;

/** Provides {@code side-flow}, the default deflection. */
public final class SideFlowProvider implements DeflectionProvider {
  /** For ServiceLoader. */
  public SideFlowProvider() {}

  @Override
  public int spiVersion() {
    return 3;
  }

  /**
   * The secondary steering and the mixing were fitted with the default preset, to simulated farms
   * of up to six turbines.
   */
  @Override
  public ModelInfo info() {
    return ModelInfo.of(
            "side-flow",
            "A side flow that decays with any deficit, steers the wakes behind and adds mixing",
            "Wakeline's own, from the skew of Bastankhah & Porte-Agel (2016) and the decay of"
                + " Shapiro et al. (2018)")
        .with(Parameter.number("skew", "Factor on the initial skew", 1, 0, 5))
        .with(
            Parameter.number(
                "secondary", "Skew that a wake takes on, over its rotor's crossflow", 3.25, 0, 10))
        .with(
            Parameter.number(
                "mixing", "Squared intensity that a skew adds, over its square", 0.85, 0, 10));
  }

  @Override
  public DeflectionModel create(Settings settings) {
    return new SideFlow(
        settings.number("skew"), settings.number("secondary"), settings.number("mixing"));
  }
}
