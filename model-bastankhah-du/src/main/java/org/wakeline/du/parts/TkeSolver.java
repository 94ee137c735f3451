package org.wakeline.du.parts;

import org.wakeline.api.TurbulenceIntensity;

/** Solves Eq. 13. An implementation has the deficit model and the {@link Closure} injected. */
@FunctionalInterface
public interface TkeSolver {

  /**
   * Returns the azimuthal mean of the added TKE.
   *
   * @param thrustCoefficient above 0, and at most 0.9
   * @param intensity the streamwise value for the deficit, and the total for the closure
   */
  MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity);
}
