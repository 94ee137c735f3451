package org.wakeline.empirical;

import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;

/** Where a fit stops making sense, and the value that it uses instead. */
enum Limit {
  THRUST_FOR_WIDTH("CT", 0, 0.9, "in the wake, since the wake width diverges as CT nears 1"),
  THRUST_FOR_MOMENTUM("CT", 0, 1, "in the wake, since momentum theory ends there"),
  THRUST_FOR_NEAR_WAKE("CT", 0, 0.96, "in the length of the near wake, whose formula ends there"),
  AMBIENT_INTENSITY(
      "Streamwise intensity",
      0.001,
      Double.MAX_VALUE,
      "in the empirical fits, which are singular at 0");

  private final String quantity;
  private final double min;
  private final double max;
  private final String reason;

  Limit(String quantity, double min, double max, String reason) {
    this.quantity = quantity;
    this.min = min;
    this.max = max;
    this.reason = reason;
  }

  double apply(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** Returns the source's value, within this limit. */
  double of(WakeSource source) {
    return apply(given(source));
  }

  static List<Notice> notices(WakeSource source, List<Limit> limits) {
    return limits.stream()
        .filter(limit -> limit.of(source) != limit.given(source))
        .map(
            limit ->
                Notice.clamped(limit.quantity, limit.given(source), limit.of(source), limit.reason))
        .toList();
  }

  private double given(WakeSource source) {
    return this == AMBIENT_INTENSITY
        ? source.ambientTurbulence().streamwise()
        : source.thrustCoefficient();
  }
}
