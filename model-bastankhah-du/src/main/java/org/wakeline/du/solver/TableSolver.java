package org.wakeline.du.solver;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.du.closure.DuClosure;
import org.wakeline.du.deficit.Thrust;
import org.wakeline.du.numeric.BoundedCache;
import org.wakeline.du.numeric.MemoryBudget;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.parts.TkeSolver;

/**
 * Interpolates marched fields. In rotor units the field depends on CT and intensity alone, so one
 * table serves every turbine and speed. Its nodes are fixed and each is marched on its own at first
 * use, so no answer depends on what was asked before.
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
  private static final int INTENSITIES = (int) intensityPosition(1) + 2;

  private final MarchSolver march;

  private final int thrustIntervals;
  private final double thrustStep;
  private final double perThrustStep;
  private final int nodes;

  // Only the slices are marched. All else is derived from them, as far as it is asked for.
  private final BoundedCache<Slice> slices;
  private final BoundedCache<float[]> reaches;
  private final BoundedCache<Cell> points;
  private final BoundedCache<float[]> discSheets;
  private final BoundedCache<Cell> discs;

  /** Makes an empty table for these terms. */
  public TableSolver(AxisymmetricDeficitModel deficit, Closure closure) {
    this(deficit, closure, THRUST_INTERVALS);
  }

  TableSolver(AxisymmetricDeficitModel deficit, Closure closure, int thrustIntervals) {
    this.march = new MarchSolver(deficit, closure);
    this.thrustIntervals = thrustIntervals;
    thrustStep = Thrust.deficit(Thrust.MAX) / thrustIntervals;
    perThrustStep = 1 / thrustStep;
    nodes = (thrustIntervals + 1) * INTENSITIES;
    slices =
        new BoundedCache<>(
            nodes, MemoryBudget.SHARED, MemoryBudget.Cost.HIGH, Slice::bytes, this::slice);
    reaches =
        BoundedCache.ofDerived(
            nodes, index -> Cell.reaches(corners(index).mapToObj(slices::get).toList()));
    points = cells(nodes, corner -> slices.get(corner).points());
    discSheets =
        BoundedCache.ofDerived(
            nodes * DiscSheet.SIZES,
            index ->
                DiscSheet.of(slices.get(index % nodes).points(), DiscSheet.radius(index / nodes)));
    discs = cells(nodes * DiscSheet.SIZES, discSheets::get);
  }

  private static BoundedCache<Cell> cells(int size, IntFunction<float[]> sheet) {
    return new BoundedCache<>(
        size,
        MemoryBudget.SHARED,
        MemoryBudget.Cost.LOW,
        Cell::bytes,
        index -> new Cell(corners(index).mapToObj(sheet).toList()));
  }

  @Override
  public MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity) {
    double total = intensity.total();
    if (Math.abs(intensity.streamwise() - TurbulenceIntensity.STREAMWISE_OVER_TOTAL * total)
        > 1e-9 * total) {
      return march.solve(thrustCoefficient, intensity);
    }
    double deficit = Thrust.deficit(thrustCoefficient);
    double byThrust = deficit * perThrustStep;
    double byIntensity = intensityPosition(total);
    int i = Math.min((int) byThrust, thrustIntervals - 1);
    int j = (int) byIntensity;
    return new TabulatedField(
        this, i * INTENSITIES + j, byThrust - i, byIntensity - j, deficit, total);
  }

  Cell points(int index) {
    return points.get(index);
  }

  Cell discs(int index, int size) {
    return discs.get(size * nodes + index);
  }

  float[] reaches(int index) {
    return reaches.get(index);
  }

  private static IntStream corners(int index) {
    return IntStream.of(index, index + 1, index + INTENSITIES, index + INTENSITIES + 1);
  }

  static double intensityOfNode(int node) {
    // The last node lies a little past the largest intensity that there is.
    return Math.min(1, INTENSITY_OFFSET * Math.expm1(node * INTENSITY_STEP));
  }

  static double intensityPosition(double total) {
    return Math.log(1 + total * (1 / INTENSITY_OFFSET)) * (1 / INTENSITY_STEP);
  }

  private Slice slice(int index) {
    int thrustNode = index / INTENSITIES;
    double deficit = Math.max(LIGHTEST_DEFICIT, thrustNode * thrustStep);
    double total = intensityOfNode(index % INTENSITIES);
    return new Slice(
        march.march(Thrust.limited(deficit * (2 - deficit)), TurbulenceIntensity.total(total)),
        deficit,
        total);
  }
}
