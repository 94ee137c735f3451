package org.wakeline.host.validation;

import java.util.Arrays;
import org.wakeline.host.internal.Require;

/**
 * The recorded wind directions that one observation pools.
 *
 * @param centre in degrees clockwise from north, kept from 0 up to 360
 * @param halfWidth in degrees. A bin is at least 1° wide, so any value up to 0.5 means the same
 */
public record DirectionBin(double centre, double halfWidth) {
  static final int DEGREES = 360;

  private static final double LEAST_HALF_WIDTH = 0.5;

  /** In standard deviations. The Gaussian's weight beyond is under 1e-6. */
  private static final double TAIL = 5;

  /** Checks the ranges. */
  public DirectionBin {
    Require.within("wind direction", centre, -360, 720, " degrees");
    Require.within("half width", halfWidth, 0, 180, " degrees");
    centre = centre - DEGREES * Math.floor(centre / DEGREES) + 0.0;
  }

  /** Returns the weight of each whole degree: the bin, convolved with a Gaussian. They sum to 1. */
  double[] weights(double deviation) {
    double half = Math.max(LEAST_HALF_WIDTH, halfWidth);
    double reach = half + TAIL * deviation;
    double[] weights = new double[DEGREES];
    for (int degree = (int) Math.ceil(centre - reach); degree <= centre + reach; degree++) {
      weights[Math.floorMod(degree, DEGREES)] +=
          shareBelow(degree - centre + half, deviation)
              - shareBelow(degree - centre - half, deviation);
    }
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** The normal distribution, by Abramowitz and Stegun's 26.2.17, which is good to 8e-8. */
  private static double shareBelow(double value, double deviation) {
    if (value == 0) {
      return 0.5;
    }
    double z = Math.abs(value) / deviation;
    double t = 1 / (1 + 0.2316419 * z);
    double series =
        t
            * (0.319381530
                + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    double tail = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * series;
    return value > 0 ? 1 - tail : tail;
  }
}
