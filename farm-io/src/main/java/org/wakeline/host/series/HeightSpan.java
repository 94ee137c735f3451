package org.wakeline.host.series;

import java.util.NavigableSet;
import java.util.Objects;

/**
 * The two levels between which a height lies. Values are linear in the logarithm of the height, as
 * the speed is in the surface layer.
 *
 * @param lower in m
 * @param upper in m; the same as the lower at a level, and beyond the first or last
 * @param share of the way from one to the other
 */
public record HeightSpan(double lower, double upper, double share) {

  /** Finds the span among one or more levels, in m. */
  public static HeightSpan around(double height, NavigableSet<Double> levels) {
    double lower =
        Objects.requireNonNullElse(levels.floor(height + HeightLevels.SAME_HEIGHT), levels.first());
    double upper = Objects.requireNonNullElse(levels.higher(lower), lower);
    return lower >= height - HeightLevels.SAME_HEIGHT || upper == lower
        ? new HeightSpan(lower, lower, 0)
        : new HeightSpan(
            lower,
            upper,
            lower > 0 ? Math.log(height / lower) / Math.log(upper / lower) : height / upper);
  }

  /** Tells whether one level is used as it is. */
  public boolean isOneLevel() {
    return lower == upper;
  }
}
