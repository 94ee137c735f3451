package org.wakeline.du.solver;

import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.parts.TkeSolver;

/** The paper's method: the Green's function integral of Eq. 14, evaluated anew at every point. */
public final class GreenSolver implements TkeSolver {

  private final AxisymmetricDeficitModel deficit;
  private final Closure closure;

  /** Makes a solver for these terms. */
  public GreenSolver(AxisymmetricDeficitModel deficit, Closure closure) {
    this.deficit = deficit;
    this.closure = closure;
  }

  @Override
  public MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity) {
    return new GreenIntegral(Budget.of(deficit, closure, thrustCoefficient, intensity));
  }
}
