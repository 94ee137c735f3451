package org.wakeline.empirical;

import java.util.EnumSet;
import java.util.List;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeSource;

/**
 * A fit of added intensity to the distance in near-wake lengths: {@code factor × CT^0.7 × (100
 * I0)^0.68 × (x / xn)^onDistance}. Its authors give no lateral shape, so it is uniform within 2 σ
 * of Niayifar's Gaussian wake, as that of Crespo and Hernández is.
 */
abstract class NearWakeFit extends EmpiricalProvider implements AddedTurbulenceProvider {
  /** In near-wake lengths. The fit holds from here on, and keeps that value nearer the rotor. */
  private static final double NEAREST = 1.5;

  private final double factor;
  private final double onDistance;

  NearWakeFit(String id, String citation, double factor, double onDistance) {
    super(
        ModelInfo.of(
                id,
                "Fit to the distance in near-wake lengths, uniform within two widths of Niayifar's"
                    + " wake",
                citation)
            .with(Parameter.number("blades", "Number of blades", 3, 1, 6))
            .with(
                Parameter.number(
                    "tip-speed-ratio", "Speed of the blade tips over the wind's", 7.5, 1, 15))
            .with(FormulaModel.FAR_WAKE));
    this.factor = factor;
    this.onDistance = onDistance;
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    double bladeMixing = 0.012 * settings.number("blades") * settings.number("tip-speed-ratio");
    return new FormulaModel(
        EnumSet.range(SourceInput.THRUST_COEFFICIENT, SourceInput.AMBIENT_TURBULENCE),
        List.of(Limit.THRUST_FOR_WIDTH, Limit.THRUST_FOR_NEAR_WAKE),
        source -> FormulaModel.tkeOf(profile(source, bladeMixing), source));
  }

  private TopHat profile(WakeSource source, double bladeMixing) {
    double ambient = source.ambientTurbulence().streamwise();
    double strength =
        factor * Math.pow(source.thrustCoefficient(), 0.7) * Math.pow(100 * ambient, 0.68);
    double nearWake = nearWakeLength(Limit.THRUST_FOR_NEAR_WAKE.of(source), ambient, bladeMixing);
    LinearBell wake = Bastankhah2014.profile(source, Growth.NIAYIFAR, Bastankhah2014.INITIAL_WIDTH);
    return new TopHat() {
      @Override
      double value(double x) {
        double added = strength * Math.pow(Math.max(NEAREST, x / nearWake), onDistance);
        return added * added;
      }

      @Override
      public double reach(double x) {
        return 2 * wake.width(x);
      }
    };
  }

  /**
   * After Vermeulen (1980), in diameters. The wake grows by ambient, shear and blade turbulence.
   */
  private static double nearWakeLength(double ct, double ambient, double bladeMixing) {
    double m = 1 / Math.sqrt(1 - ct);
    double p = Math.sqrt(0.214 + 0.144 * m);
    double q = Math.sqrt(0.134 + 0.124 * m);
    double shearMixing = (1 - m) * Math.sqrt(1.49 + m) / (9.76 * (1 + m));
    double growth = Math.hypot(Math.hypot(2.5 * ambient + 0.005, shearMixing), bladeMixing);
    return Math.sqrt((m + 1) / 2) / 2 * p * (1 - q) / ((1 - p) * q * growth);
  }
}
