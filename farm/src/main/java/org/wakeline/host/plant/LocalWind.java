package org.wakeline.host.plant;

import java.util.OptionalDouble;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Require;

/**
 * The undisturbed wind at one place, in one flow case of a climate.
 *
 * @param speedUp the speed here over the case's, before any {@link Shear}
 * @param turning the direction here less the case's, in degrees
 * @param streamwiseIntensity a fraction, if it is not the case's
 * @param probability the case's share of the year here
 */
public record LocalWind(
    double speedUp, double turning, OptionalDouble streamwiseIntensity, double probability) {

  /** Checks the ranges. */
  public LocalWind {
    Require.within("speed-up", speedUp, 0, Double.MAX_VALUE, "");
    Require.within("turning", turning, -180, 180, " degrees");
    streamwiseIntensity.ifPresent(TurbulenceIntensity::streamwise);
    ClimateChecks.checkProbability(probability);
  }

  /** Returns the wind at a place where it is the case's own, with its share of the year. */
  public static LocalWind uniform(double probability) {
    return new LocalWind(1, 0, OptionalDouble.empty(), probability);
  }

  /** Returns a copy with another share of the year. */
  public LocalWind withProbability(double other) {
    return new LocalWind(speedUp, turning, streamwiseIntensity, other);
  }

  /** Returns a copy with another intensity. */
  public LocalWind withIntensity(OptionalDouble other) {
    return other.equals(streamwiseIntensity)
        ? this
        : new LocalWind(speedUp, turning, other, probability);
  }
}
