package org.wakeline.du.coupled;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.ValidatedRange;

/** What the deficit and the turbulence model {@code coupled} both declare and read. */
public final class CoupledParameters {
  /** The id of both. */
  public static final String ID = "coupled";

  private CoupledParameters() {}

  /**
   * Describes one of the two models. The validated range is that of the wakes to which it was
   * fitted.
   */
  public static ModelInfo info(String summary) {
    CoupledClosure fitted = CoupledClosure.FITTED;
    return ModelInfo.of(
            ID,
            summary,
            "Wakeline's own, on the TKE budget of Du et al. (2025) and after Ainslie (1988)")
        .with(
            Parameter.number(
                "mixing",
                "Viscosity for a given thickness and TKE of the shear layer",
                fitted.mixing(),
                0.01,
                0.2))
        .with(
            Parameter.number(
                "seed",
                "Turbulence of the blades, over the squared deficit",
                fitted.seed(),
                0.0001,
                0.1))
        .with(
            Parameter.number(
                "production",
                "Factor on the shear production of TKE",
                fitted.production(),
                0.5,
                10))
        .with(
            Parameter.number(
                "dissipation", "Factor on the dissipation of TKE", fitted.dissipation(), 0.5, 20))
        .with(
            Parameter.number(
                "spread",
                "Cross-wind speed of the atmosphere's eddies, over the total intensity",
                fitted.spread(),
                0,
                2))
        .with(
            Parameter.number(
                "eddy",
                "Size of the atmosphere's eddies, in rotor diameters",
                fitted.eddy(),
                0.05,
                5))
        .with(Parameter.choice("solver", "How the equations are solved", "table", "march"))
        .with(
            ValidatedRange.of(ValidatedRange.Quantity.THRUST_COEFFICIENT, 0.37, 0.9)
                .and(ValidatedRange.Quantity.TOTAL_INTENSITY, 0.003, 0.13)
                .and(ValidatedRange.Quantity.DISTANCE, 2, 20));
  }

  /** Returns the solver that the settings choose. */
  public static CoupledSolver solver(Settings settings) {
    CoupledClosure closure =
        new CoupledClosure(
            settings.number("mixing"),
            settings.number("seed"),
            settings.number("production"),
            settings.number("dissipation"),
            settings.number("spread"),
            settings.number("eddy"));
    return settings.choice("solver").equals("march")
        ? CoupledSolver.marching(closure)
        : CoupledSolver.tabulated(closure);
  }
}
