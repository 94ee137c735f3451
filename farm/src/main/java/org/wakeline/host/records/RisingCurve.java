package org.wakeline.host.records;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wakeline.host.plant.TurbineType;

/** The part of a power curve below rated, on which the power tells the speed. */
final class RisingCurve {
  /** In m/s. */
  private static final double STEP = 0.05;

  // Outside these shares of the rated power, the curve is too flat to tell the speed.
  private static final double LEAST_SHARE = 0.03;
  private static final double MOST_SHARE = 0.9;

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
   * Returns the factor that takes a mean power over some free speeds to one free speed, all in m/s.
   * The turbine is taken to see the same share of each. Without it, a curve's bends would bias the
   * ratios of a band.
   */
  double toOneSpeed(double meanWatts, double[] freeSpeeds, double speed) {
    DoubleUnaryOperator meanAt =
        share ->
            Arrays.stream(freeSpeeds).map(free -> wattsAt(share * free)).sum() / freeSpeeds.length;
    double low = 0;
    double high = 2;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (meanAt.applyAsDouble(middle) < meanWatts) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double mean = meanAt.applyAsDouble(high);
    return mean > 0 ? wattsAt(high * speed) / mean : 1;
  }

  private double wattsAt(double speed) {
    double position = Math.min(watts.length - 1, (speed - cutIn) / STEP);
    int below = Math.min(watts.length - 2, (int) position);
    return position < 0 ? 0 : watts[below] + (position - below) * (watts[below + 1] - watts[below]);
  }
}
