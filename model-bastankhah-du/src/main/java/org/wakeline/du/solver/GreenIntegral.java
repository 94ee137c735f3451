package org.wakeline.du.solver;

import org.wakeline.du.numeric.Bessel;
import org.wakeline.du.numeric.Quadrature;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.MeanTke;

/** Eq. 14, with the exact Bessel function and no cut-offs. */
record GreenIntegral(Budget budget) implements MeanTke {

  /** The kernel is below 2e-8 beyond this many of its widths. */
  private static final double KERNEL_WIDTHS = 6;

  /** In diameters. Over this last stretch the kernel is narrower than the shear layer. */
  private static final double LAST_PANEL = 0.2;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  @Override
  public double at(double x, double r) {
    if (x >= Budget.END) {
      return 0;
    }
    double sum = 0;
    for (double start = 0; start < x; ) {
      // Panels are short near the rotor, where the source changes fast, and near x, where the
      // kernel does.
      double towardsX = x - start > LAST_PANEL ? x - (x - start) / 4 : x;
      double end =
          Quadrature.panelEnd(start, Math.min(towardsX, 1.6 * start + 0.5), budget.breakpoints());
      for (int i = 0; i < Quadrature.POINTS; i++) {
        sum +=
            (end - start)
                * Quadrature.weight(i)
                * fromCrossPlane(start + (end - start) * Quadrature.node(i), x, r);
      }
      start = end;
    }
    return budget.requireFinite(sum, x);
  }

  /** Scans outward, then closes in on the best radius by golden section. */
  @Override
  public double peak(double x) {
    double best = 0;
    double bestRadius = 0;
    for (double r = 0; r < 1e3; r += scanStep(r)) {
      double value = at(x, r);
      if (value > best) {
        best = value;
        bestRadius = r;
      } else if (r > 1 && value <= best / 2) {
        break;
      }
    }
    double outer = bestRadius + scanStep(bestRadius);
    double inner = bestRadius - scanStep(bestRadius);
    double probe = inner + GOLDEN * (outer - inner);
    double probeValue = at(x, Math.abs(probe));
    for (int i = 0; i < 12; i++) {
      double mirror = inner + outer - probe;
      double mirrorValue = at(x, Math.abs(mirror));
      if (mirrorValue > probeValue) {
        outer = probe;
        probe = mirror;
        probeValue = mirrorValue;
      } else {
        inner = outer;
        outer = mirror;
      }
    }
    return Math.max(best, probeValue);
  }

  @Override
  public MeanTke inCrossPlane(double distance) {
    double peak = peak(distance);
    return new MeanTke() {
      @Override
      public double at(double x, double r) {
        return GreenIntegral.this.at(x, r);
      }

      @Override
      public double peak(double x) {
        return peak;
      }
    };
  }

  @Override
  public double reach(double x) {
    return budget.deficit().reach(x) + 5 * Math.sqrt(2 * budget.closure().diffusion(0, x));
  }

  /** The inner integral: what production in the cross-plane at {@code origin} adds at (x, r). */
  private double fromCrossPlane(double origin, double x, double r) {
    Closure.Coefficients closure = budget.closure();
    double phi = closure.diffusion(origin, x);
    double width = Math.sqrt(2 * phi);
    double strength = closure.viscosity(origin) * Math.exp(-closure.decay(origin, x));
    if (width < 1e-7 * (1 + r)) {
      // The kernel has shrunk to a delta function.
      double shear = budget.deficit().slope(origin, r);
      return strength * shear * shear;
    }
    double last = Math.min(r + KERNEL_WIDTHS * width, budget.deficit().reach(origin));
    double sum = 0;
    for (double start = Math.max(0, r - KERNEL_WIDTHS * width); start < last; ) {
      double end = Math.min(last, start + Math.min(3 * width, 0.2 + 0.25 * start));
      for (int i = 0; i < Quadrature.POINTS; i++) {
        double rho = start + (end - start) * Quadrature.node(i);
        double kernel =
            rho
                / (2 * phi)
                * Math.exp(-(r - rho) * (r - rho) / (4 * phi))
                * Bessel.scaledI0(r * rho / (2 * phi));
        double shear = budget.deficit().slope(origin, rho);
        sum += (end - start) * Quadrature.weight(i) * kernel * shear * shear;
      }
      start = end;
    }
    return strength * sum;
  }

  private static double scanStep(double r) {
    return 0.06 + 0.1 * r;
  }
}
