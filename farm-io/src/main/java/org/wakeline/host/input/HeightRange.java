package org.wakeline.host.input;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The heights above ground between which a file gives a quantity.
 *
 * @param lowest in m
 * @param highest in m, which may be the same
 */
public record HeightRange(double lowest, double highest) implements Serializable {
  /** Returns the range of some heights in m. */
  public static HeightRange of(double... heights) {
    return new HeightRange(
        Arrays.stream(heights).min().orElseThrow(), Arrays.stream(heights).max().orElseThrow());
  }

  /** Returns the height within it that is nearest to another. */
  double nearest(double height) {
    return Math.max(lowest, Math.min(highest, height));
  }

  boolean isOneHeight() {
    return lowest == highest;
  }
}
