package org.wakeline.du.solver;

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
  private static final int THRUST_INTERVALS = 26;

  private static final double THRUST_STEP = Thrust.deficit(Thrust.MAX) / THRUST_INTERVALS;

  /** Stands in for the node at zero thrust, where the scaled field has a finite limit. */
  private static final double LIGHTEST_DEFICIT = 1e-4;

  // Nodes are even in log(TI + offset), with one at zero and one on the kink at the closure's
  // floor.
  private static final double INTENSITY_OFFSET = 0.01;
  private static final double INTENSITY_STEP =
      Math.log1p(DuClosure.MIN_INTENSITY / INTENSITY_OFFSET) / 22;
  private static final int INTENSITIES = (int) intensityPosition(1) + 2;
  private static final int SLICES = (THRUST_INTERVALS + 1) * INTENSITIES;

  private final MarchSolver march;

  // Only the slices are marched. All else is derived from them, as far as it is asked for.
  private final BoundedCache<Slice> slices =
      new BoundedCache<>(
          SLICES, MemoryBudget.SHARED, MemoryBudget.Cost.HIGH, Slice::bytes, this::slice);
  private final BoundedCache<float[]> reaches =
      BoundedCache.ofDerived(
          SLICES, index -> Cell.reaches(corners(index).mapToObj(slices::get).toList()));
  private final BoundedCache<Cell> points =
      new BoundedCache<>(
          SLICES,
          MemoryBudget.SHARED,
          MemoryBudget.Cost.LOW,
          Cell::bytes,
          index ->
              new Cell(corners(index).mapToObj(corner -> slices.get(corner).points()).toList()));
  private final BoundedCache<float[]> discSheets =
      BoundedCache.ofDerived(
          SLICES * DiscSheet.SIZES,
          index ->
              DiscSheet.of(slices.get(index % SLICES).points(), DiscSheet.radius(index / SLICES)));
  private final BoundedCache<Cell> discs =
      new BoundedCache<>(
          SLICES * DiscSheet.SIZES,
          MemoryBudget.SHARED,
          MemoryBudget.Cost.LOW,
          Cell::bytes,
          index -> new Cell(corners(index).mapToObj(discSheets::get).toList()));

  /** Makes an empty table for these terms. */
  public TableSolver(AxisymmetricDeficitModel deficit, Closure closure) {
    this.march = new MarchSolver(deficit, closure);
  }

  @Override
  public MeanTke solve(double thrustCoefficient, TurbulenceIntensity intensity) {
    double total = intensity.total();
    if (Math.abs(intensity.streamwise() - TurbulenceIntensity.STREAMWISE_OVER_TOTAL * total)
        > 1e-9 * total) {
      return march.solve(thrustCoefficient, intensity);
    }
    double deficit = Thrust.deficit(thrustCoefficient);
    double byThrust = deficit * (1 / THRUST_STEP);
    double byIntensity = intensityPosition(total);
    int i = Math.min((int) byThrust, THRUST_INTERVALS - 1);
    int j = (int) byIntensity;
    return new TabulatedField(
        this, i * INTENSITIES + j, byThrust - i, byIntensity - j, deficit, total);
  }

  Cell points(int index) {
    return points.get(index);
  }

  Cell discs(int index, int size) {
    return discs.get(size * SLICES + index);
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
    double deficit = Math.max(LIGHTEST_DEFICIT, thrustNode * THRUST_STEP);
    double total = intensityOfNode(index % INTENSITIES);
    return new Slice(
        march.march(Thrust.limited(deficit * (2 - deficit)), TurbulenceIntensity.total(total)),
        deficit,
        total);
  }
}
