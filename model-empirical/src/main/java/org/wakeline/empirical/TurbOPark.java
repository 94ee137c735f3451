package org.wakeline.empirical;

import java.util.List;
import java.util.Set;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeField;

/** Ørsted's Gaussian TurbOPark (2022), whose growth follows Frandsen's wake turbulence. */
public final class TurbOPark extends EmpiricalProvider implements WakeDeficitProvider {

  /** For ServiceLoader. */
  public TurbOPark() {
    super(
        ModelInfo.of(
                "turbopark",
                "Gaussian for offshore farms; calibrated with root-sum-square and disc averages",
                "Orsted (2022), TurbOPark description")
            .with(
                Parameter.number("a", "Wake growth over the intensity in the wake", 0.04, 0.001, 1))
            .with(
                Parameter.choice(
                    "ground",
                    "Adds a mirror turbine below ground, by root-sum-square",
                    "mirror",
                    "none"))
            .with(FormulaModel.FAR_WAKE));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    double a = settings.number("a");
    boolean mirrored = settings.choice("ground").equals("mirror");
    return new FormulaModel(
        Set.of(SourceInput.THRUST_COEFFICIENT, SourceInput.AMBIENT_TURBULENCE),
        List.of(Limit.THRUST_FOR_WIDTH, Limit.AMBIENT_INTENSITY),
        source -> {
          WakeField wake =
              new Profile(Limit.THRUST_FOR_WIDTH.of(source), Limit.AMBIENT_INTENSITY.of(source), a)
                  .toField(source.diameter(), 1);
          return mirrored ? new Mirrored(wake, 2 * source.hubHeight()) : wake;
        });
  }

  private static final class Profile extends Bell {
    private final double ct;
    private final double alpha;
    private final double beta;
    private final double scale;
    private final double intercept;

    Profile(double ct, double intensity, double a) {
      this.ct = ct;
      alpha = 1.5 * intensity;
      // The floor only keeps the square of beta x in range.
      beta = 0.8 * intensity / Math.sqrt(Math.max(ct, 1e-100));
      scale = a * intensity / beta;
      intercept = 0.25 * Momentum.expansion(ct) - scale * primitive(alpha);
    }

    @Override
    double width(double x) {
      return intercept + scale * primitive(alpha + beta * x);
    }

    @Override
    double centre(double x, double width) {
      return Momentum.deficit(ct / (8 * width * width));
    }

    private static double primitive(double w) {
      double root = Math.sqrt(w * w + 1);
      return root - Math.log((root + 1) / w);
    }
  }

  /** A wake and its image, whose axis lies {@code depth} metres lower. */
  private record Mirrored(WakeField wake, double depth) implements WakeField {
    @Override
    public double at(double x, double y, double z) {
      return combine(wake.at(x, y, z), wake.at(x, y, z + depth));
    }

    /** The recipe averages each wake first. */
    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      return combine(
          wake.rotorAverage(x, y, z, diameter), wake.rotorAverage(x, y, z + depth, diameter));
    }

    @Override
    public double reach(double x) {
      return wake.reach(x) + depth;
    }

    private static double combine(double real, double image) {
      return Math.min(1, Math.sqrt(real * real + image * image));
    }
  }
}
