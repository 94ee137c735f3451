package org.wakeline.du.ground;

import org.wakeline.du.parts.GroundCorrection;

/** Leaves the wake axisymmetric. */
public final class NoGroundCorrection implements GroundCorrection {

  @Override
  public double shape(double x, double y, double z) {
    return 0;
  }

  @Override
  public double meanShape(double x, double y, double z, double radius) {
    return 0;
  }

  @Override
  public double reach(double x) {
    return 0;
  }
}
