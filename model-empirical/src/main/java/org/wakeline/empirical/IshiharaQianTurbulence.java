package org.wakeline.empirical;

import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.Disc;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * The added intensity of Ishihara and Qian (2018): a ring at the rotor's edge, less a term below
 * the hub.
 */
public final class IshiharaQianTurbulence extends EmpiricalProvider
    implements AddedTurbulenceProvider {

  /** For ServiceLoader. */
  public IshiharaQianTurbulence() {
    super(
        ModelInfo.of(
                "ishihara-qian",
                "3-D fit with a peak at the blade tips",
                IshiharaQianDeficit.CITATION)
            .with(
                Parameter.choice(
                    "ground-correction",
                    "The term below the hub, kept to the wake or reaching sideways for ever as"
                        + " published",
                    "confined",
                    "published")));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    boolean confined = settings.choice("ground-correction").equals("confined");
    return new FormulaModel(
        FormulaModel.THRUST_AND_AMBIENT,
        IshiharaQianDeficit.LIMITS,
        source -> new Field(source, confined));
  }

  private static final class Field implements WakeField {

    private final boolean confined;
    private final double perMetre;
    private final double hubHeight;
    private final double speed;
    private final double ambient;
    private final double growth;
    private final double intercept;
    private final double d;
    private final double e;
    private final double f;

    Field(WakeSource source, boolean confined) {
      this.confined = confined;
      double ct = Limit.THRUST_FOR_MOMENTUM.of(source);
      perMetre = 1 / source.diameter();
      hubHeight = source.hubHeight() * perMetre;
      speed = source.ambientSpeed();
      ambient = Limit.AMBIENT_INTENSITY.of(source);
      growth = IshiharaQianDeficit.growth(ct, ambient);
      intercept = IshiharaQianDeficit.intercept(ct, ambient);
      d = 2.3 * Math.pow(ct, -1.2);
      e = Math.pow(ambient, 0.1);
      f = 0.7 * Math.pow(ct, -3.2) * Math.pow(ambient, -0.45);
    }

    @Override
    public double at(double x, double y, double z) {
      WakeField.requireFinite(x, y, z);
      double distance = x * perMetre;
      double r = Math.sqrt(y * y + z * z) * perMetre;
      if (!(distance > 0 && distance + r < FARTHEST)) {
        return 0;
      }
      double sigma = growth * distance + intercept;
      double added = ring(r, sigma) / (d + e * distance + f / ((1 + distance) * (1 + distance)));
      return TurbulenceIntensity.streamwiseToTke(
          z < 0 ? added - belowHub(y * perMetre, z * perMetre, sigma) : added, speed);
    }

    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      WakeField.requireDisc(x, y, z, diameter);
      // Squaring narrows the ring, and the term below the hub varies over about a fifth of the hub
      // height.
      double feature = Math.min(0.6 * (growth * x * perMetre + intercept), 0.3 * hubHeight);
      return x <= 0 ? 0 : Disc.mean(this, x, y, z, diameter / 2, feature / perMetre);
    }

    @Override
    public double reach(double x) {
      double side = 0.5 + 4 * (growth * Math.max(0, x) * perMetre + intercept);
      return confined
          ? Math.sqrt(side * side + hubHeight * hubHeight) / perMetre
          : Double.POSITIVE_INFINITY;
    }

    private static double ring(double r, double sigma) {
      double falloff = -1 / (2 * sigma * sigma);
      double nearTip = Math.exp(falloff * (r - 0.5) * (r - 0.5));
      if (r > 0.5) {
        return nearTip;
      }
      // The paper's k1; its k2 is the rest.
      double share = (1 + Math.sin(Math.PI * r)) / 2;
      return share * nearTip + (1 - share) * Math.exp(falloff * (r + 0.5) * (r + 0.5));
    }

    /**
     * When confined, it is whole out to 2 σ beyond the blade tips, and gone at 4 σ and at the
     * ground.
     */
    private double belowHub(double y, double z, double sigma) {
      double sine = Math.sin(Math.PI * z / hubHeight);
      double term = ambient * sine * sine;
      double outside = (Math.abs(y) - 0.5 - 2 * sigma) / (2 * sigma);
      if (confined && (outside >= 1 || z < -hubHeight)) {
        return 0;
      }
      return confined && outside > 0 ? term * (1 - outside * outside * (3 - 2 * outside)) : term;
    }
  }
}
