package org.wakeline.host.plant;

import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Require;

/**
 * One undisturbed flow case. It is the one value that goes from a climate to the rotors, so change
 * it by its {@code with} methods, which keep all the rest.
 *
 * @param direction where it comes from, in degrees clockwise from north
 * @param speed in m/s, at the shear's reference height
 * @param streamwiseIntensity a fraction, the same at every height
 * @param shear how the speed varies with height
 * @param densityRatio the air's density, over that at which the turbines' curves hold
 * @param boundaryLayer what else is known of the air. With a roughness, its profile takes the place
 *     of the power law
 */
public record Wind(
    double direction,
    double speed,
    double streamwiseIntensity,
    Shear shear,
    double densityRatio,
    BoundaryLayer boundaryLayer) {
  /**
   * Checks the ranges.
   *
   * @since 0.3.0
   */
  public Wind {
    check(direction, speed);
    TurbulenceIntensity.streamwise(streamwiseIntensity);
    checkDensityRatio(densityRatio);
    if (boundaryLayer.roughness().isPresent()) {
      if (shear.exponent() != 0) {
        throw new BadInputException(
            "A roughness gives the wind a logarithmic profile, so it can have no power law too."
                + " Make the shear's exponent 0.");
      }
      boundaryLayer.speedRatio(1, shear.referenceHeight());
    }
  }

  /** Makes a case in the air of the turbines' curves. */
  public Wind(double direction, double speed, double streamwiseIntensity, Shear shear) {
    this(direction, speed, streamwiseIntensity, shear, 1, BoundaryLayer.UNKNOWN);
  }

  /** Makes a case without shear. */
  public Wind(double direction, double speed, double streamwiseIntensity) {
    this(direction, speed, streamwiseIntensity, Shear.NONE);
  }

  /** Returns the speed at a positive height in m. */
  public double speedAt(double height) {
    return speed * speedFactor(height);
  }

  /**
   * Returns the speed at a positive height in m, over the case's own.
   *
   * @since 0.3.0
   */
  public double speedFactor(double height) {
    return shear.factor(height) * boundaryLayer.speedRatio(height, shear.referenceHeight());
  }

  /**
   * Returns a copy from another direction, in degrees.
   *
   * @since 0.3.0
   */
  public Wind withDirection(double other) {
    return new Wind(other, speed, streamwiseIntensity, shear, densityRatio, boundaryLayer);
  }

  /**
   * Returns a copy with another streamwise intensity, a fraction.
   *
   * @since 0.3.0
   */
  public Wind withIntensity(double other) {
    return new Wind(direction, speed, other, shear, densityRatio, boundaryLayer);
  }

  /**
   * Returns a copy in other air.
   *
   * @since 0.3.0
   */
  public Wind withBoundaryLayer(BoundaryLayer other) {
    return new Wind(direction, speed, streamwiseIntensity, shear, densityRatio, other);
  }

  /**
   * Returns the direction at a hub of some height in m, in degrees.
   *
   * @since 0.3.0
   */
  public double directionAt(double hubHeight) {
    double turning = boundaryLayer.turningAt(hubHeight);
    return turning == 0 ? direction : Sectors.normalised(direction + turning);
  }

  static double checkDensityRatio(double ratio) {
    return Require.within("density ratio", ratio, 0.25, 4, "");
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
