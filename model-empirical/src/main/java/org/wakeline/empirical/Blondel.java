package org.wakeline.empirical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Notice;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeSource;

/** The super-Gaussian of Blondel and Cathelain (2020), and its calibration by Blondel (2023). */
public final class Blondel extends EmpiricalProvider implements WakeDeficitProvider {

  /** Below 0.0177 the 2023 exponent would grow without bound downstream. */
  private static final double MIN_INTENSITY_2023 = 0.02;

  /** For ServiceLoader. */
  public Blondel() {
    super(
        ModelInfo.of(
                "blondel",
                "Super-Gaussian for the near and far wake",
                "Blondel & Cathelain (2020), Wind Energ. Sci. 5, 1225; Blondel (2023), Wind Energ."
                    + " Sci. 8, 141")
            .with(
                Parameter.choice(
                    "calibration", "The paper whose coefficients are used", "2020", "2023")));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new Model(settings.choice("calibration").equals("2023"));
  }

  private record Model(boolean recalibrated) implements AxisymmetricDeficitModel {
    @Override
    public Profile profile(double thrustCoefficient, double streamwiseIntensity) {
      double ct = Limit.THRUST_FOR_WIDTH.apply(thrustCoefficient);
      if (!recalibrated) {
        return new Profile(
            ct,
            0.17 * streamwiseIntensity + 0.005,
            0.2 * Momentum.expansion(ct),
            3.11,
            -0.68,
            2.41);
      }
      double intensity = Math.max(streamwiseIntensity, MIN_INTENSITY_2023);
      return new Profile(
          ct,
          0.28 * intensity + 0.01,
          (0.1 * ct + 0.1) * Momentum.expansion(ct),
          ((-8.2635 * ct + 8.5939) * ct - 8.9691) * ct + 10.7286,
          1.68 * Math.exp(-25.98 * intensity) - 1.06,
          2);
    }

    @Override
    public List<Notice> notices(WakeSource source) {
      List<Notice> notices =
          new ArrayList<>(Limit.notices(source, List.of(Limit.THRUST_FOR_WIDTH)));
      double intensity = source.turbulence().streamwise();
      if (recalibrated && intensity < MIN_INTENSITY_2023) {
        notices.add(
            Notice.clamped(
                "Streamwise intensity",
                intensity,
                MIN_INTENSITY_2023,
                "in blondel's 2023 fit, which diverges below it"));
      }
      Profile profile = profile(source.thrustCoefficient(), intensity);
      if (IntStream.range(0, 300)
          .anyMatch(
              tenths -> profile.loading(tenths / 10.0, profile.exponent(tenths / 10.0)) > 1)) {
        notices.add(
            new Notice(
                "blondel momentum",
                "blondel is too narrow to hold the thrust in part of the wake, and takes its"
                    + " largest possible deficit there."));
      }
      return notices;
    }
  }

  /** {@code W = C exp(-r^n / (2 σ²))}, with {@code n = excess × exp(rate x) + farExponent}. */
  private record Profile(
      double ct, double growth, double intercept, double excess, double rate, double farExponent)
      implements AxisymmetricProfile {
    @Override
    public double at(double x, double r) {
      double n = exponent(x);
      return centre(x, n) * shape(x, r, n);
    }

    @Override
    public void at(double x, double[] r, double[] values, int count) {
      double n = exponent(x);
      double centre = centre(x, n);
      for (int i = 0; i < count; i++) {
        values[i] = centre * shape(x, r[i], n);
      }
    }

    @Override
    public double discMean(double x, double offset, double radius) {
      double n = exponent(x);
      // Only the shape varies over the disc, so the costly centre is worked out once.
      AxisymmetricProfile shape = (distance, r) -> shape(distance, r, n);
      return centre(x, n) * shape.discMean(x, offset, radius);
    }

    /** As n is at least 2, the tail beyond r = 1 is no longer than a Gaussian's. */
    @Override
    public double reach(double x) {
      return Math.max(1, 4.3 * width(x));
    }

    double exponent(double x) {
      return excess * Math.exp(rate * x) + farExponent;
    }

    /** The thrust, over the most that a profile of this shape can hold. */
    double loading(double x, double n) {
      return n * ct / (4 * gamma(2 / n) * Math.pow(2 * width(x), 4 / n));
    }

    private double centre(double x, double n) {
      return Math.pow(2, 2 / n - 1) * Momentum.deficit(loading(x, n));
    }

    private double shape(double x, double r, double n) {
      return Math.exp(-Math.pow(r, n) / (2 * width(x) * width(x)));
    }

    private double width(double x) {
      return growth * x + intercept;
    }
  }

  /** Stirling's series, moved up by six so that it holds to 1e-9. */
  private static double gamma(double z) {
    double w = z + 6;
    double series = (1.0 / 12 - (1.0 / 360 - 1 / (1260 * w * w)) / (w * w)) / w;
    return Math.sqrt(2 * Math.PI)
        * Math.exp((w - 0.5) * Math.log(w) - w + series)
        / (z * (z + 1) * (z + 2) * (z + 3) * (z + 4) * (z + 5));
  }
}
