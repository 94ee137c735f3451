package org.wakeline.du.parts;

import org.wakeline.api.Disc;

/**
 * Makes the wake three-dimensional, by Eqs. 29 and 32: {@code added = mean + (f kB + peak) ×
 * shape}, where kB is the undisturbed TKE.
 */
@FunctionalInterface
public interface GroundCorrection {

  /**
   * Returns the shape, at a finite point with x above 0. It should average to zero around the axis.
   */
  double shape(double x, double y, double z);

  /**
   * Returns f, from 0 to 1, for the deficit on the axis at this x. The default is the paper's 1.
   */
  default double backgroundShare(double thrustCoefficient, double axisDeficit) {
    return 1;
  }

  /**
   * Returns the mean of the shape over a disc centred at (x, y, z). The default is a quadrature.
   */
  default double meanShape(double x, double y, double z, double radius) {
    return Disc.mean(this::shape, x, y, z, radius);
  }

  /** Returns the radius beyond which the shape is negligible, here and upstream. */
  default double reach(double x) {
    return Double.POSITIVE_INFINITY;
  }
}
