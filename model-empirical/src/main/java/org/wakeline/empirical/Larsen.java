package org.wakeline.empirical;

import java.util.List;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;

/** G. C. Larsen's added intensity, uniform within his own wake radius. */
public final class Larsen extends EmpiricalProvider implements AddedTurbulenceProvider {

  /** In diameters. A power law that is unbounded at the rotor is held at its value here. */
  static final double NEAREST = 0.1;

  /** For ServiceLoader. */
  public Larsen() {
    super(
        ModelInfo.of(
            "larsen",
            "One-line fit, uniform within Larsen's wake radius",
            "Pierik et al. (1999), European Wind Turbine Standards II; Larsen (2009),"
                + " Riso-R-1713"));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    return new FormulaModel(
        FormulaModel.THRUST_AND_AMBIENT,
        List.of(Limit.THRUST_FOR_WIDTH),
        source ->
            FormulaModel.tkeOf(
                profile(Limit.THRUST_FOR_WIDTH.of(source), source.ambientTurbulence().streamwise()),
                source));
  }

  private static TopHat profile(double ct, double ambient) {
    double radiusAt96 =
        0.435449861
            * Math.exp(0.797853685 * ct * ct - 0.124807893 * ct + 0.136821858)
            * (15.6298 * ambient + 1);
    double initialRadius = Momentum.expansion(ct) / 2;
    // With next to no thrust or turbulence, the fit would have the wake shrink.
    double growth = Math.max(0, Math.pow(radiusAt96 / initialRadius, 3) - 1) / 9.6;
    double strength = 0.29 * Math.sqrt(Momentum.deficit(ct));
    return new TopHat() {
      @Override
      double value(double x) {
        double added = strength / Math.cbrt(Math.max(x, NEAREST));
        return added * added;
      }

      @Override
      public double reach(double x) {
        return initialRadius * Math.cbrt(1 + growth * x);
      }
    };
  }
}
