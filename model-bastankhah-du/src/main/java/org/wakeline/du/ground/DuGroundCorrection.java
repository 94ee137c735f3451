package org.wakeline.du.ground;

import org.wakeline.du.parts.GroundCorrection;

/** The ground correction of Eqs. 29 to 31. */
public enum DuGroundCorrection implements GroundCorrection {

  /** As printed. It never dies out: a parked rotor, or one 100 D away, still removes 0.37 kB. */
  PUBLISHED,

  /** Our choice: the part that scales with kB fades with weak thrust and with a recovered wake. */
  FADED {
    @Override
    public double backgroundShare(double thrustCoefficient, double axisDeficit) {
      return ramp(thrustCoefficient * (1 / 0.4)) * ramp(axisDeficit * (1 / 0.04));
    }
  };

  @Override
  public double shape(double x, double y, double z) {
    return GroundShape.at(x, y, z);
  }

  @Override
  public double meanShape(double x, double y, double z, double radius) {
    return radius == 0 ? GroundShape.at(x, y, z) : GroundDiscTable.mean(x, y, z, radius);
  }

  @Override
  public double reach(double x) {
    return GroundShape.reach(x);
  }

  private static double ramp(double value) {
    return value < 1 ? value : 1;
  }
}
