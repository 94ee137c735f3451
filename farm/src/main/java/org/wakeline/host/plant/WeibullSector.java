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

  /** Checks the ranges. */
  public WeibullSector {
    Wind.check(direction, 0);
    WindClimate.checkProbability(probability);
    Require.within("Weibull A", scale, probability > 0 ? 0.01 : 0, 40, " m/s");
    Require.within("Weibull k", shape, probability > 0 ? 0.3 : 0, 20, "");
  }

  /** Returns the probability of this sector together with a speed above some m/s. */
  double exceeding(double speed) {
    return probability == 0
        ? 0
        : probability * Math.exp(-Math.pow(Math.max(0, speed) / scale, shape));
  }
}
