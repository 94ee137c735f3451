package org.wakeline.empirical;

import java.util.List;
import java.util.Set;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Notice;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeSource;

/** The deficit of Ishihara and Qian (2018). */
public final class IshiharaQianDeficit extends EmpiricalProvider implements WakeDeficitProvider {

  static final String CITATION = "Ishihara & Qian (2018), J. Wind Eng. Ind. Aerodyn. 177, 275";
  static final List<Limit> LIMITS = List.of(Limit.THRUST_FOR_MOMENTUM, Limit.AMBIENT_INTENSITY);

  /** For ServiceLoader. */
  public IshiharaQianDeficit() {
    super(
        ModelInfo.of(
            "ishihara-qian",
            "Gaussian for the near and far wake, fitted to thrust and ambient intensity",
            CITATION));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new Model();
  }

  static double growth(double ct, double intensity) {
    return 0.11 * Math.pow(ct, 1.07) * Math.pow(intensity, 0.2);
  }

  static double intercept(double ct, double intensity) {
    return 0.23 * Math.pow(ct, -0.25) * Math.pow(intensity, 0.17);
  }

  private static final class Model implements AxisymmetricDeficitModel {
    @Override
    public AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity) {
      double ct = Limit.THRUST_FOR_MOMENTUM.apply(thrustCoefficient);
      double intensity = Limit.AMBIENT_INTENSITY.apply(streamwiseIntensity);
      double a = 0.93 * Math.pow(ct, -0.75) * Math.pow(intensity, 0.17);
      double b = 0.42 * Math.pow(ct, 0.6) * Math.pow(intensity, 0.2);
      double c = 0.15 * Math.pow(ct, -0.25) * Math.pow(intensity, -0.7);
      return new LinearBell(ct, growth(ct, intensity), intercept(ct, intensity)) {
        @Override
        double centre(double x, double width) {
          double root = a + b * x + c / ((1 + x) * (1 + x));
          return 1 / (root * root);
        }
      };
    }

    @Override
    public Set<SourceInput> inputs() {
      return Set.of(SourceInput.THRUST_COEFFICIENT, SourceInput.AMBIENT_TURBULENCE);
    }

    @Override
    public List<Notice> notices(WakeSource source) {
      return Limit.notices(source, LIMITS);
    }
  }
}
