package org.wakeline.empirical;

import static org.wakeline.api.ValidatedRange.Quantity.AMBIENT_STREAMWISE_INTENSITY;
import static org.wakeline.api.ValidatedRange.Quantity.DISTANCE;
import static org.wakeline.api.ValidatedRange.Quantity.THRUST_COEFFICIENT;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.ValidatedRange;
import org.wakeline.api.WakeSource;

/** The fit of Crespo and Hernández (1996), uniform within 2 σ of Niayifar's Gaussian wake. */
public final class CrespoHernandez extends EmpiricalProvider implements AddedTurbulenceProvider {

  /** {@code dI = factor × a^onInduction × I0^onAmbient × x^onDistance}, as each tool has it. */
  private enum Variant {
    ORIGINAL(0.73, 0.8325, -0.0325, -0.32),
    PYWAKE(0.73, 0.8325, -0.0325, -0.32),
    NIAYIFAR(0.73, 0.8325, 0.0325, -0.32),
    ZONG(0.73, 0.83, 0.03, -0.32),
    FOXES(0.73, 0.83, -0.0325, -0.32),
    FLORIS(0.9, 0.8, 0.1, -0.32),
    FLORIS_GCH(0.5, 0.8, 0.1, -0.32),
    FLORIS_CC(0.9, 0.83, 0.01, -0.25);

    private final double factor;
    private final double onInduction;
    private final double onAmbient;
    private final double onDistance;

    Variant(double factor, double onInduction, double onAmbient, double onDistance) {
      this.factor = factor;
      this.onInduction = onInduction;
      this.onAmbient = onAmbient;
      this.onDistance = onDistance;
    }
  }

  /** For ServiceLoader. */
  public CrespoHernandez() {
    super(
        ModelInfo.of(
                "crespo-hernandez",
                "One-line fit, uniform within two widths of Niayifar's wake",
                "Crespo & Hernandez (1996), J. Wind Eng. Ind. Aerodyn. 61, 71")
            .with(
                Parameter.choice(
                    "variant",
                    "Whose coefficients are used",
                    "original",
                    "pywake",
                    "niayifar",
                    "zong",
                    "foxes",
                    "floris",
                    "floris-gch",
                    "floris-cc"))
            .with(
                ValidatedRange.of(THRUST_COEFFICIENT, 0.36, 0.96)
                    .and(AMBIENT_STREAMWISE_INTENSITY, 0.07, 0.14)
                    .and(DISTANCE, 5, 15)));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    Variant variant =
        Variant.valueOf(settings.choice("variant").toUpperCase(Locale.ROOT).replace('-', '_'));
    return new FormulaModel(
        EnumSet.range(SourceInput.THRUST_COEFFICIENT, SourceInput.AMBIENT_TURBULENCE),
        List.of(Limit.THRUST_FOR_WIDTH, Limit.AMBIENT_INTENSITY),
        source -> FormulaModel.tkeOf(profile(variant, source), source));
  }

  private static TopHat profile(Variant variant, WakeSource source) {
    double induction = Momentum.deficit(Limit.THRUST_FOR_WIDTH.of(source)) / 2;
    double strength =
        variant.factor
            * Math.pow(induction, variant.onInduction)
            * Math.pow(Limit.AMBIENT_INTENSITY.of(source), variant.onAmbient);
    LinearBell wake = Bastankhah2014.profile(source, Growth.NIAYIFAR, Bastankhah2014.INITIAL_WIDTH);
    return new TopHat() {
      @Override
      double value(double x) {
        double near = 0.724 * induction;
        double far = strength * Math.pow(Math.max(x, Larsen.NEAREST), variant.onDistance);
        double added =
            switch (variant) {
              case ORIGINAL -> x < 3 ? near : far;
              case FOXES -> Math.min(near, far);
              default -> far;
            };
        return added * added;
      }

      @Override
      public double reach(double x) {
        return 2 * wake.width(x);
      }
    };
  }
}
