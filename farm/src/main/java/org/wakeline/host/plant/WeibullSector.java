package org.wakeline.host.plant;

import java.io.Serializable;
import org.wakeline.host.internal.Require;

/**
 * The wind from one sector.
 *
 * @param direction its centre, in degrees
 * @param probability of the sector, a fraction
 * @param scale Weibull A, m/s
 * @param shape Weibull k
 */
public record WeibullSector(double direction, double probability, double scale, double shape)
    implements Serializable {

  private static final double LEAST_SHAPE = 0.3;

  /** Checks the ranges. */
  public WeibullSector {
    Wind.check(direction, 0);
    ClimateChecks.checkProbability(probability);
    Require.within("Weibull A", scale, probability > 0 ? 0.01 : 0, 40, " m/s");
    Require.within("Weibull k", shape, probability > 0 ? LEAST_SHAPE : 0, 20, "");
  }

  /**
   * Returns the mean speed, {@code A Γ(1 + 1/k)}, in m/s. It is 0 for an empty sector without a
   * distribution.
   */
  public double meanSpeed() {
    return shape < LEAST_SHAPE ? 0 : scale * gamma(1 + 1 / shape);
  }

  /** Returns the probability of this sector together with a speed above some m/s. */
  double exceeding(double speed) {
    return probability == 0
        ? 0
        : probability * Math.exp(-Math.pow(Math.max(0, speed) / scale, shape));
  }

  /** Stirling's series, eight steps further up, where it holds to 1e-11. */
  private static double gamma(double x) {
    double steps = 1;
    for (int step = 0; step < 8; step++) {
      steps *= x + step;
    }
    double z = x + 8;
    double inverseSquare = 1 / (z * z);
    double series =
        (1.0 / 12
                - inverseSquare * (1.0 / 360 - inverseSquare * (1.0 / 1260 - inverseSquare / 1680)))
            / z;
    return Math.sqrt(2 * Math.PI) * Math.exp((z - 0.5) * Math.log(z) - z + series) / steps;
  }
}
