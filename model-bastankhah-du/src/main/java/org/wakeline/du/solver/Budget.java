package org.wakeline.du.solver;

import java.util.List;
import java.util.stream.Stream;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ProviderException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.du.parts.Closure;

/**
 * The terms of Eq. 13 for one wake: {@code dk/dx - (ν/r) d/dr(r dk/dr) + (ν/Ψ) k = ν (dW/dr)²}.
 *
 * @param deficit W
 * @param closure ν and Ψ
 * @param breakpoints each x at which either changes its formula
 */
record Budget(AxisymmetricProfile deficit, Closure.Coefficients closure, List<Double> breakpoints) {

  /** In diameters. Every solver gives zero from here on, where under 1e-5 of the peak is left. */
  static final double END = 1e4;

  static Budget of(
      AxisymmetricDeficitModel model, Closure closure, double ct, TurbulenceIntensity intensity) {
    AxisymmetricProfile deficit = model.profile(ct, intensity.streamwise());
    Closure.Coefficients coefficients = closure.forTotalIntensity(intensity.total());
    return new Budget(
        deficit,
        coefficients,
        Stream.concat(deficit.breakpoints().stream(), coefficients.breakpoints().stream())
            .toList());
  }

  /** Returns a result of the solver, unless a replaced part has spoilt it. */
  double requireFinite(double tke, double x) {
    if (!Double.isFinite(tke)) {
      throw new ProviderException(
          "The added TKE is not finite at %s D. Check the deficit %s and the closure %s."
              .formatted(x, deficit.getClass().getName(), closure.getClass().getName()),
          null);
    }
    return tke;
  }
}
