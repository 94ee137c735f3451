package org.wakeline.empirical;

import org.wakeline.api.DeflectionModel;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;

/**
 * The deflection of Jiménez, Crespo and Migoya (2010), whose slope is {@code tan(a / (1 + β x)²)},
 * with {@code a = CT cosᵉ γ sin γ / 2}.
 */
public final class Jimenez extends EmpiricalProvider implements DeflectionProvider {
  /** The series of the tangent, in odd powers. With a at most 0.5, the rest is below 1e-6. */
  private static final double[] TANGENT = {
    1, 1.0 / 3, 2.0 / 15, 17.0 / 315, 62.0 / 2835, 1382.0 / 155_925
  };

  /** For ServiceLoader. */
  public Jimenez() {
    super(
        ModelInfo.of(
                "jimenez",
                "Momentum balance of a top hat; it needs no deficit",
                "Jimenez, Crespo & Migoya (2010), Wind Energy 13, 559")
            .with(
                Parameter.number(
                    "beta", "Growth of the wake's diameter, per unit of distance", 0.1, 0.01, 1))
            .with(
                Parameter.number(
                    "cosine-exponent",
                    "Of the yaw's cosine: 2 in PyWake and FOXES, 1 in FLORIS",
                    2,
                    0,
                    3)));
  }

  @Override
  public DeflectionModel create(Settings settings) {
    double beta = settings.number("beta");
    double exponent = settings.number("cosine-exponent");
    return new DeflectionFormula(
        source -> {
          double yaw = Math.toRadians(source.yaw());
          double skew =
              Limit.THRUST_FOR_MOMENTUM.of(source)
                  / 2
                  * Math.pow(Math.cos(yaw), exponent)
                  * Math.sin(yaw);
          double inAll = beyond(skew, 1);
          return x -> (inAll - beyond(skew, 1 + beta * x)) / beta;
        });
  }

  /** Integrates the slope by the wake's diameter, from this one on for ever. */
  private static double beyond(double skew, double width) {
    double angle = skew / (width * width);
    double sum = 0;
    for (int term = TANGENT.length - 1; term >= 0; term--) {
      sum = sum * angle * angle + TANGENT[term] / (4 * term + 1);
    }
    return sum * angle * width;
  }
}
