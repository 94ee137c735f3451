package org.wakeline.du.coupled;

import org.wakeline.du.parts.MeanTke;

/** Gives the deficit and the azimuthal mean of the added TKE, in rotor units. */
public interface CoupledSolver {
  /** The two fields of one wake. The deficit's peak is its value on the axis. */
  record Fields(MeanTke deficit, MeanTke tke) {}

  /** Solves one wake, for a thrust above 0 and a total intensity from 0 to 1. */
  Fields solve(double thrustCoefficient, double totalIntensity);

  /** Returns the deficit alone, which a table gives for less. */
  default MeanTke deficit(double thrustCoefficient, double totalIntensity) {
    return solve(thrustCoefficient, totalIntensity).deficit();
  }

  /** Tells whether this is the table of the fitted constants. */
  default boolean isDefault() {
    return false;
  }

  /** Returns the solver that marches every wake. */
  static CoupledSolver marching(CoupledClosure closure) {
    return (ct, intensity) -> CoupledMarch.of(closure, Inflow.of(closure, ct, intensity));
  }

  /** Returns the table for these constants, which all who use them share. */
  static CoupledSolver tabulated(CoupledClosure closure) {
    return CoupledTable.sharedFor(closure);
  }
}
