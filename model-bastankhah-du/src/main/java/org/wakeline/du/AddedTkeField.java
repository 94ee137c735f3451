package org.wakeline.du;

import java.util.function.DoubleUnaryOperator;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.parts.GroundCorrection;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.thrust.Thrust;

/** Eq. 32 in SI units: the azimuthal mean plus the ground correction. */
final class AddedTkeField implements WakeField {

  private final WakeSource source;
  private final MeanTke mean;
  private final GroundCorrection ground;
  private final DoubleUnaryOperator axisDeficit;
  private final double thrustCoefficient;
  private final double diameter;
  private final double perMetre;
  private final double speedSquared;

  /** The undisturbed atmosphere's, in m²/s², since its shear is what makes the wake lopsided. */
  private final double backgroundTke;

  AddedTkeField(
      WakeSource source, MeanTke mean, GroundCorrection ground, DoubleUnaryOperator axisDeficit) {
    this.source = source;
    this.mean = mean;
    this.ground = ground;
    this.axisDeficit = axisDeficit;
    this.thrustCoefficient = Thrust.limited(source.thrustCoefficient());
    this.diameter = source.diameter();
    this.perMetre = 1 / diameter;
    this.speedSquared = source.speed() * source.speed();
    this.backgroundTke = source.ambientTurbulence().tke(source.ambientSpeed());
  }

  @Override
  public double at(double x, double y, double z) {
    WakeField.requireFinite(x, y, z);
    double distance = x * perMetre;
    double left = y * perMetre;
    double up = z * perMetre;
    double r = Math.sqrt(left * left + up * up);
    if (!(distance > 0 && distance + r < FARTHEST)) {
      return 0;
    }
    double shape = ground.shape(distance, left, up);
    return speedSquared * mean.atPlusPeak(distance, r, shape) + fromBackground(distance, shape);
  }

  /**
   * Finds the peak once for each run of points with the same x, since the Green's function must
   * search for it.
   */
  @Override
  public void at(double[] x, double[] y, double[] z, double[] values) {
    WakeField.requireSameLength(x, y, z, values);
    for (int from = 0; from < x.length; ) {
      int to = from + 1;
      while (to < x.length && x[to] == x[from]) {
        to++;
      }
      AddedTkeField plane = to - from > 1 ? inCrossPlane(x[from]) : this;
      for (; from < to; from++) {
        values[from] = plane.at(x[from], y[from], z[from]);
      }
    }
  }

  @Override
  public double rotorAverage(double x, double y, double z, double discDiameter) {
    WakeField.requireDisc(x, y, z, discDiameter);
    double distance = x * perMetre;
    double left = y * perMetre;
    double up = z * perMetre;
    double offset = up == 0 ? Math.abs(left) : Math.sqrt(left * left + up * up);
    if (!(distance > 0 && distance + offset < FARTHEST)) {
      return 0;
    }
    // A division, so that a rotor of the same size gives exactly one half.
    double radius = discDiameter == diameter ? 0.5 : 0.5 * discDiameter / diameter;
    double shape = ground.meanShape(distance, left, up, radius);
    return speedSquared * mean.discMeanPlusPeak(distance, offset, radius, shape)
        + fromBackground(distance, shape);
  }

  @Override
  public double reach(double x) {
    double distance = x * perMetre < FARTHEST ? x * perMetre : FARTHEST;
    return distance > 0 ? diameter * Math.max(mean.reach(distance), ground.reach(distance)) : 0;
  }

  private AddedTkeField inCrossPlane(double x) {
    double distance = x * perMetre;
    MeanTke plane = distance > 0 && distance < FARTHEST ? mean.inCrossPlane(distance) : mean;
    return plane == mean ? this : new AddedTkeField(source, plane, ground, axisDeficit);
  }

  private double fromBackground(double distance, double shape) {
    return shape == 0
        ? 0
        : shape
            * backgroundTke
            * ground.backgroundShare(thrustCoefficient, axisDeficit.applyAsDouble(distance));
  }
}
