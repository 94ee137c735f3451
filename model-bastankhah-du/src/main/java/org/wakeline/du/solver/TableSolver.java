package org.wakeline.du.solver;

import java.util.List;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.du.closure.DuClosure;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.parts.TkeSolver;
import org.wakeline.du.table.Similarity;
import org.wakeline.du.table.TableNode;
import org.wakeline.du.table.WakeTable;
import org.wakeline.du.thrust.Thrust;

/**
 * Interpolates marched fields. In rotor units the field depends on CT and intensity alone, so one
 * table serves every turbine and speed.
 */
public final class TableSolver implements TkeSolver {

  /** Nodes are even in momentum theory's deficit, which crowds them at high CT. */
  static final int THRUST_INTERVALS = 26;

  /** Stands in for the node at zero thrust, where the scaled field has a finite limit. */
  private static final double LIGHTEST_DEFICIT = 1e-4;

  // Nodes are even in log(TI + offset), with one at zero and one on the kink at the closure's
  // floor.
  private static final double INTENSITY_OFFSET = 0.01;
  private static final double INTENSITY_STEP =
      Math.log1p(DuClosure.MIN_INTENSITY / INTENSITY_OFFSET) / 22;

  private static final int INTENSITY_INTERVALS = (int) intensityPosition(1) + 1;
  private static final Similarity SIMILARITY =
      new Similarity(120, 94, 1, Similarity.Decay.DILUTED_SQUARED, Budget.END);

  private final MarchSolver march;
  private final double thrustStep;
  private final double perThrustStep;
  private final WakeTable.Nodes nodes;
  private final WakeTable table;

  /** Makes an empty table for these terms. */
  public TableSolver(AxisymmetricDeficitModel deficit, Closure closure) {
    this(deficit, closure, THRUST_INTERVALS);
  }

  TableSolver(AxisymmetricDeficitModel deficit, Closure closure, int thrustIntervals) {
    march = new MarchSolver(deficit, closure);
    thrustStep = Thrust.deficit(Thrust.MAX) / thrustIntervals;
    perThrustStep = 1 / thrustStep;
    nodes = new WakeTable.Nodes(thrustIntervals, INTENSITY_INTERVALS);
    table = new WakeTable(SIMILARITY, nodes, 1, node -> List.of(marchNode(node)));
  }

  @Override
  public MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity) {
    double total = intensity.total();
    if (Math.abs(intensity.streamwise() - TurbulenceIntensity.STREAMWISE_OVER_TOTAL * total)
        > 1e-9 * total) {
      return march.solve(thrustCoefficient, intensity);
    }
    double deficit = Thrust.deficit(thrustCoefficient);
    return table.field(
        0, deficit * perThrustStep, intensityPosition(total), scales(deficit, total));
  }

  static double intensityOfNode(int node) {
    // The last node lies a little past the largest intensity that there is.
    return Math.min(1, INTENSITY_OFFSET * Math.expm1(node * INTENSITY_STEP));
  }

  static double intensityPosition(double total) {
    return Math.log(1 + total * (1 / INTENSITY_OFFSET)) * (1 / INTENSITY_STEP);
  }

  private static Similarity.Scales scales(double rotorDeficit, double totalIntensity) {
    // The pace is about inverse to the length of the near wake, Eq. 17.
    double pace = 4 * (totalIntensity + 0.01 + 0.04 * rotorDeficit);
    // Production grows with the square of the deficit, and builds up for longer in a slow wake.
    return new Similarity.Scales(pace, 1, rotorDeficit * rotorDeficit / Math.sqrt(pace));
  }

  private TableNode marchNode(int node) {
    double deficit = Math.max(LIGHTEST_DEFICIT, nodes.thrustPosition(node) * thrustStep);
    double total = intensityOfNode(nodes.intensityPosition(node));
    MeanTke marched =
        march.solve(Thrust.limited(deficit * (2 - deficit)), TurbulenceIntensity.total(total));
    return new TableNode(marched, SIMILARITY, scales(deficit, total));
  }
}
