package org.wakeline.host.validation;

import java.util.List;
import org.wakeline.host.internal.Require;

/**
 * How a case's undisturbed wind differs in the directions nearest to one.
 *
 * @param direction in degrees clockwise from north
 * @param intensityFactor on the case's intensity
 * @param speedUps on the case's speed, one for each turbine
 * @since 0.3.0
 */
public record SectorInflow(double direction, double intensityFactor, List<Double> speedUps) {
  /** Checks the ranges. */
  public SectorInflow {
    Require.within("wind direction", direction, -360, 720, " degrees");
    Require.within("factor on the intensity", intensityFactor, 0, 100, "");
    speedUps = List.copyOf(speedUps);
    speedUps.forEach(factor -> Require.within("speed-up", factor, 0.1, 10, ""));
  }
}
