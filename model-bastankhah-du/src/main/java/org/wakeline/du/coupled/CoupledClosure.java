package org.wakeline.du.coupled;

/**
 * The six constants of the coupled wake. The manual gives their equations.
 *
 * @param mixing the viscosity for a given thickness and TKE of the shear layer
 * @param seed the blades' turbulence, over the squared deficit on the axis
 * @param production the factor on the shear production
 * @param dissipation the factor on the dissipation
 * @param spread the cross-wind speed of the atmosphere's eddies, over the total intensity
 * @param eddy their size, in diameters
 */
public record CoupledClosure(
    double mixing, double seed, double production, double dissipation, double spread, double eddy) {
  /** Fitted to public single wakes and farm power, as the manual lists them. */
  public static final CoupledClosure FITTED = new CoupledClosure(0.047, 0.003, 2.7, 5, 0.7, 0.6);
}
