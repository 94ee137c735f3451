package org.wakeline.host.records;

import java.util.Arrays;
import org.wakeline.host.plant.TurbineType;

/** The part of a power curve below rated, on which the power tells the speed. */
final class RisingCurve {
  /** In m/s. */
  private static final double STEP = 0.05;

  // Outside these shares of the rated power, the curve is too flat to tell the speed.
  private static final double LEAST_SHARE = 0.03;
  private static final double MOST_SHARE = 0.9;

  /** From this share on, the power says only that the speed is above rated. */
  private static final double FULL_SHARE = 0.98;

  private final double ratedWatts;
  private final double cutIn;

  /** At even steps from cut-in. It never falls. */
  private final double[] watts;

  RisingCurve(TurbineType type) {
    cutIn = type.cutIn();
    watts = new double[2 + (int) ((type.ratedSpeed() - cutIn) / STEP)];
    Arrays.setAll(watts, i -> type.watts(cutIn + i * STEP));
    Arrays.parallelPrefix(watts, Math::max);
    ratedWatts = watts[watts.length - 1];
  }

  double ratedWatts() {
    return ratedWatts;
  }

  boolean isBelowRated(double power) {
    return power < MOST_SHARE * ratedWatts;
  }

  boolean tellsSpeed(double power) {
    return power > LEAST_SHARE * ratedWatts && isBelowRated(power);
  }

  /** Returns the speed in m/s that gives a power in W, or the nearer end of the curve. */
  double speedAt(double power) {
    int found = Arrays.binarySearch(watts, power);
    int above = found >= 0 ? found : -found - 1;
    if (found >= 0 || above == 0 || above == watts.length) {
      return cutIn + STEP * Math.min(above, watts.length - 1);
    }
    return cutIn + STEP * (above - (watts[above] - power) / (watts[above] - watts[above - 1]));
  }

  /**
   * Returns the power in W that a turbine would have made in a wind faster by a factor. Without it,
   * a curve's bends would bias the ratios of a band of speeds.
   *
   * @param speed at its nacelle in m/s, which counts only where the power cannot tell it
   */
  double scaled(double power, double speed, double factor) {
    double told =
        power < FULL_SHARE * ratedWatts ? speedAt(power) : Math.max(speedAt(power), speed);
    return power > 0 ? power + wattsAt(factor * told) - wattsAt(told) : power;
  }

  /** Returns the power in W at a speed in m/s, which stays at rated however strong the wind. */
  double wattsAt(double speed) {
    double position = Math.min(watts.length - 1, (speed - cutIn) / STEP);
    int below = Math.min(watts.length - 2, (int) position);
    return position < 0 ? 0 : watts[below] + (position - below) * (watts[below + 1] - watts[below]);
  }
}
