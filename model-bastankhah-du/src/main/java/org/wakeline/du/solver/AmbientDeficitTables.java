package org.wakeline.du.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.parts.TkeSolver;

/**
 * Tables for a deficit that reads the undisturbed intensity, while the closure reads that at the
 * rotor. The field then depends on two intensities, so there is one table for each node of the
 * undisturbed one, and a wake blends two of them.
 */
public final class AmbientDeficitTables implements TkeSolver {

  /**
   * Ishihara and Qian's far wake falls as thrust rises, which the table's scaling follows poorly.
   */
  private static final int THRUST_INTERVALS = 2 * TableSolver.THRUST_INTERVALS;

  private final AxisymmetricDeficitModel deficit;
  private final Closure closure;
  private final Map<Integer, TableSolver> byNode = new ConcurrentHashMap<>();

  /** Makes no table until one is asked for. */
  public AmbientDeficitTables(AxisymmetricDeficitModel deficit, Closure closure) {
    this.deficit = deficit;
    this.closure = closure;
  }

  @Override
  public MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity) {
    double position =
        TableSolver.intensityPosition(
            intensity.streamwise() / TurbulenceIntensity.STREAMWISE_OVER_TOTAL);
    int node = (int) position;
    TurbulenceIntensity atRotor = TurbulenceIntensity.total(intensity.total());
    return new Blend(
        table(node).solve(thrustCoefficient, atRotor),
        table(node + 1).solve(thrustCoefficient, atRotor),
        position - node);
  }

  private TableSolver table(int node) {
    return byNode.computeIfAbsent(
        node,
        key -> {
          double ambient = TurbulenceIntensity.total(TableSolver.intensityOfNode(key)).streamwise();
          return new TableSolver(
              (ct, atRotor) -> deficit.profile(ct, ambient), closure, THRUST_INTERVALS);
        });
  }

  private record Blend(MeanTke lower, MeanTke upper, double weight) implements MeanTke {
    @Override
    public double at(double x, double r) {
      return mix(lower.at(x, r), upper.at(x, r));
    }

    @Override
    public double peak(double x) {
      return mix(lower.peak(x), upper.peak(x));
    }

    @Override
    public double discMean(double x, double offset, double radius) {
      return discMeanPlusPeak(x, offset, radius, 0);
    }

    @Override
    public double discMeanPlusPeak(double x, double offset, double radius, double share) {
      return mix(
          lower.discMeanPlusPeak(x, offset, radius, share),
          upper.discMeanPlusPeak(x, offset, radius, share));
    }

    @Override
    public double reach(double x) {
      return Math.max(lower.reach(x), upper.reach(x));
    }

    private double mix(double low, double high) {
      return low + weight * (high - low);
    }
  }
}
