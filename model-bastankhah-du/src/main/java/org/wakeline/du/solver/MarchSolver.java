package org.wakeline.du.solver;

import static org.wakeline.du.solver.RadialGrid.FACE;
import static org.wakeline.du.solver.RadialGrid.INWARD;
import static org.wakeline.du.solver.RadialGrid.NODES;
import static org.wakeline.du.solver.RadialGrid.OUTWARD;
import static org.wakeline.du.solver.RadialGrid.PER_WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.du.numeric.Quadrature;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.parts.TkeSolver;

/**
 * Steps Eq. 13 downstream by Crank-Nicolson, with the decay integrated exactly, and keeps the whole
 * field.
 */
public final class MarchSolver implements TkeSolver {

  /** A little over one half, which damps the ringing of Crank-Nicolson on long steps. */
  private static final double IMPLICIT_SHARE = 0.505;

  /**
   * Keeps the far tail out of the subnormal range, where arithmetic is slow. It is zero as a float.
   */
  private static final double FLOOR = 1e-200;

  private static final int MIN_STEPS_BETWEEN_BREAKPOINTS = 24;

  private final AxisymmetricDeficitModel deficit;
  private final Closure closure;

  /** Makes a solver for these terms. */
  public MarchSolver(AxisymmetricDeficitModel deficit, Closure closure) {
    this.deficit = deficit;
    this.closure = closure;
  }

  @Override
  public MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity) {

    Budget budget = Budget.of(deficit, closure, thrustCoefficient, intensity);
    double[] stations = stations(budget.breakpoints());
    float[][] planes = new float[stations.length][NODES];
    double[] tke = new double[NODES];
    double[] work = new double[NODES];
    double[] sweep = new double[NODES];
    for (int n = 1; n < stations.length; n++) {
      double from = stations[n - 1];
      double to = stations[n];
      double halfDecay = Math.exp(-budget.closure().decay(from, to) / 2);
      double phi = budget.closure().diffusion(from, to);
      shearSquared(budget.deficit(), (from + to) / 2, work);
      explicitPart(tke, halfDecay, phi, work);
      implicitPart(IMPLICIT_SHARE * phi, work, sweep);
      finish(work, halfDecay, tke, planes[n]);
      // The solve couples all nodes, so one NaN reaches the axis.
      budget.requireFinite(tke[0], to);
    }
    return new MarchedField(stations, planes);
  }

  /** Steps grow with x, and end on each breakpoint. */
  private static double[] stations(List<Double> breakpoints) {
    DoubleStream.Builder stations = DoubleStream.builder().add(0);
    for (double start = 0; start < Budget.END; ) {
      double end = Quadrature.panelEnd(start, Budget.END, breakpoints);
      double longest = Math.max(2e-3, (end - start) / MIN_STEPS_BETWEEN_BREAKPOINTS);
      for (double x = start; x < end; ) {
        double step = Math.min(longest, x < 200 ? Math.max(0.015, 0.03 * x) : 0.1 * x);
        x = Math.min(end, x + step);
        stations.add(x);
      }
      start = end;
    }
    return stations.build().toArray();
  }

  /** Fills in (dW/dr)² at the nodes, from the deficit at the faces. */
  private static void shearSquared(AxisymmetricProfile deficit, double x, double[] values) {
    double reach = deficit.reach(x);
    int count = reach < FACE[NODES - 2] ? (int) RadialGrid.position(reach) + 1 : NODES;
    deficit.at(x, FACE, values, count);
    for (int j = count - 1; j > 0; j--) {
      double shear = (values[j] - values[j - 1]) * PER_WIDTH[j];
      values[j] = shear * shear;
    }
    values[0] = 0;
    Arrays.fill(values, count, NODES, 0);
  }

  /** Turns the shear in {@code rhs} into the right-hand side of the step. */
  private static void explicitPart(double[] tke, double halfDecay, double phi, double[] rhs) {
    double share = (1 - IMPLICIT_SHARE) * phi;
    double inner = tke[0];
    for (int j = 0; j < NODES; j++) {
      double outer = j + 1 < NODES ? tke[j + 1] : 0;
      double laplacian = INWARD[j] * (inner - tke[j]) + OUTWARD[j] * (outer - tke[j]);
      rhs[j] = halfDecay * (tke[j] + share * laplacian) + phi * rhs[j] + FLOOR;
      inner = tke[j];
    }
  }

  /** Solves the tridiagonal system in place, by the Thomas algorithm. */
  private static void implicitPart(double share, double[] rhs, double[] sweep) {
    double lastSweep = 0;
    double last = 0;
    for (int j = 0; j < NODES; j++) {
      double inward = share * INWARD[j];
      double outward = share * OUTWARD[j];
      double perPivot = 1 / (1 + inward + outward - inward * lastSweep);
      lastSweep = outward * perPivot;
      last = (rhs[j] + inward * last) * perPivot;
      sweep[j] = lastSweep;
      rhs[j] = last;
    }
    for (int j = NODES - 2; j >= 0; j--) {
      last = rhs[j] + sweep[j] * last;
      rhs[j] = last;
    }
  }

  private static void finish(double[] solution, double halfDecay, double[] tke, float[] plane) {
    for (int j = 0; j < NODES; j++) {
      tke[j] = halfDecay * solution[j];
      plane[j] = (float) tke[j];
    }
  }
}
