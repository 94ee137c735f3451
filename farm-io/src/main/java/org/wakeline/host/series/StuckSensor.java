package org.wakeline.host.series;

import java.util.Arrays;
import java.util.BitSet;

/** Finds where an anemometer or a vane has failed, and goes on logging one value. */
public final class StuckSensor {

  /** No wind holds one value for a day, and for so many steps. */
  private static final double LEAST_SECONDS = 86_400;

  private static final int LEAST_STEPS = 24;

  /** A record with fewer values is in sectors, or made up, and repeats them by design. */
  private static final int LEAST_VALUES = 50;

  private StuckSensor() {}

  /** Returns the steps in which it is stuck, from its values and their times in seconds. */
  public static BitSet in(double[] values, double[] seconds) {
    BitSet stuck = new BitSet();
    for (int start = 0, end = 1; start < values.length; start = end++) {
      while (end < values.length && values[end] == values[start]) {
        end++;
      }
      if (end - start >= LEAST_STEPS
          && Math.abs(seconds[end - 1] - seconds[start]) >= LEAST_SECONDS) {
        stuck.set(start, end);
      }
    }
    return stuck.isEmpty()
            || Arrays.stream(values).distinct().limit(LEAST_VALUES).count() == LEAST_VALUES
        ? stuck
        : new BitSet();
  }
}
