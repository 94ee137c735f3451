package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Finds the even step at which some directions were given, though a few stray from it or all were
 * rounded.
 */
final class DirectionGrid {
  static final int LEAST_SECTORS = 4;

  /** The share of the wind that must lie on a grid for the rest to count as strays. */
  static final double LEAST_SHARE = 0.8;

  private DirectionGrid() {}

  /**
   * Returns the widest step over 5° that parts two neighbours, and whose grid holds nearly all of
   * the wind.
   *
   * @param directions distinct and rising, from 0 to 360°
   * @param weights how much wind each has, in any unit
   */
  static OptionalDouble coarseStep(double[] directions, double[] weights) {
    int heaviest = 0;
    for (int i = 0; i < weights.length; i++) {
      heaviest = weights[i] > weights[heaviest] ? i : heaviest;
    }
    double total = Arrays.stream(weights).sum();
    boolean mayBeRounded = !new Sectors(directions, OptionalDouble.empty()).isEven();
    for (int sectors = LEAST_SECTORS; 360.0 / sectors > SectorSpreading.COARSE_STEP; sectors++) {
      double step = 360.0 / sectors;
      // A step such as 22.5° is often rounded to whole degrees.
      double slack = mayBeRounded && 360 % sectors != 0 ? 1 - 1e-6 : 1e-6;
      int count = 0;
      double held = 0;
      boolean parts = false;
      for (int i = 0; i < directions.length; i++) {
        if (Math.abs(Math.IEEEremainder(directions[i] - directions[heaviest], step)) < slack) {
          count++;
          held += weights[i];
          parts |= i > 0 && Math.abs(directions[i] - directions[i - 1] - step) < slack;
        }
      }
      if (parts
          && (count == directions.length
              || (count >= LEAST_SECTORS && held >= LEAST_SHARE * total && total > 0))) {
        return OptionalDouble.of(step);
      }
    }
    return OptionalDouble.empty();
  }
}
