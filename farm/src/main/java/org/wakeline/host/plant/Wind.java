package org.wakeline.host.plant;

import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Require;

/**
 * One undisturbed flow case.
 *
 * @param direction where it comes from, in degrees clockwise from north
 * @param speed in m/s, at the shear's reference height
 * @param streamwiseIntensity a fraction, the same at every height
 * @param shear how the speed varies with height
 */
public record Wind(double direction, double speed, double streamwiseIntensity, Shear shear) {

  /** Checks the ranges. */
  public Wind {
    check(direction, speed);
    TurbulenceIntensity.streamwise(streamwiseIntensity);
  }

  /** Makes a case without shear. */
  public Wind(double direction, double speed, double streamwiseIntensity) {
    this(direction, speed, streamwiseIntensity, Shear.NONE);
  }

  /** Returns the speed at a positive height in m. */
  public double speedAt(double height) {
    return speed * shear.factor(height);
  }

  static void check(double direction, double speed) {
    Require.within("wind direction", direction, -360, 720, " degrees");
    Require.within("wind speed", speed, 0, WakeSource.MAX_SPEED, " m/s");
  }

  /** Returns the angle between two directions, from 0 to 180 degrees. */
  static double angleBetween(double a, double b) {
    return Math.abs(Math.IEEEremainder(a - b, 360));
  }
}
