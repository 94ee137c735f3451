package org.wakeline.du.parts;

import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.du.numeric.Quadrature;

/** Closes the TKE budget, Eq. 13, with an eddy viscosity ν and a dissipation scale Ψ. */
@FunctionalInterface
public interface Closure {

  /** Returns ν(x) and Ψ(x) for a total intensity, a fraction from 0 to 1. */
  Coefficients forTotalIntensity(double intensity);

  /** Returns what the closure changes in this intensity before it uses it. */
  default List<Notice> notices(double intensity) {
    return List.of();
  }

  /** The coefficients along one wake. Both must be positive for x above 0. */
  interface Coefficients {

    /** Returns ν, in U D. */
    double viscosity(double x);

    /** Returns Ψ, in D². */
    double dissipationScale(double x);

    /** Returns φ of Eq. 15, the integral of ν. The default is a quadrature. */
    default double diffusion(double from, double to) {
      return Quadrature.graded(this::viscosity, from, to, breakpoints());
    }

    /** Returns ψ of Eq. 15, the integral of ν / Ψ. The default is a quadrature. */
    default double decay(double from, double to) {
      return Quadrature.graded(x -> viscosity(x) / dissipationScale(x), from, to, breakpoints());
    }

    /** Returns each x at which a formula changes. */
    default List<Double> breakpoints() {
      return List.of();
    }
  }
}
