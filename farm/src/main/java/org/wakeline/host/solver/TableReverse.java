package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.List;
import org.wakeline.host.solver.CaseSlopes.Input;

/**
 * Passes slopes upstream through the wakes of a {@link TableKernel}. The products are
 * differentiated exactly, and their factors by local differences. It is reused, so each thread
 * needs its own.
 */
final class TableReverse {

  /**
   * The share of the distance by which a place is moved downstream. Factors are floats, so it
   * cannot be much less.
   */
  private static final double STEP_ALONG = 1e-3;

  /** The same to the side, as a share of the reach. */
  private static final double STEP_BESIDE = 3e-4;

  private final TableKernel kernel;
  private final WakeFactors factors;

  /** By rank: the derivatives by the factors of a turbine's wakes. */
  private final float[][] bySources;

  /** The derivatives by the factors of one place. They are summed over the lanes into the first. */
  private final float[] byPlace;

  private final float[] here;
  private final float[] nudged;

  /** At one turbine, the derivatives by the products: each lane's by its loss and its added TKE. */
  private final float[] byProducts;

  /** No lane from this one on has a slope at the present turbine. */
  private int liveCount;

  /** By rank: whether any of {@link #bySources} differs from 0. */
  private final boolean[] matters;

  TableReverse(TableKernel kernel) {
    this.kernel = kernel;
    factors = kernel.factors;
    bySources = new float[kernel.served.length][];
    Arrays.setAll(bySources, rank -> factors.newArray());
    byPlace = factors.newArray();
    here = factors.newArray();
    nudged = factors.newArray();
    byProducts = factors.newArray();
    matters = new boolean[kernel.served.length];
  }

  /** Adds what a turbine's wakes do to its slopes, once all behind it have been passed. */
  void addWhatItsWakesDo(int rank, CaseSlopes[] lanes) {
    if (!matters[rank]) {
      return;
    }
    int turbine = kernel.geometry().order[rank];
    int live = 0;
    List<Input> inputs = List.of();
    for (int lane = 0; lane < lanes.length; lane++) {
      if (lanes[lane].hasSlopes && Lanes.has(kernel.served[rank], lane)) {
        live |= 1 << lane;
        inputs = inputs.isEmpty() ? lanes[lane].movable(turbine) : inputs;
      }
    }
    for (Input input : inputs) {
      if (input != Input.AMBIENT_SPEED || factors.readAmbientSpeed) {
        addBy(input, rank, lanes, live);
      }
    }
    Arrays.fill(bySources[rank], 0);
    matters[rank] = false;
  }

  /** Passes a turbine's complete slopes on to the wakes that reach it, and to their places. */
  void passUpstream(int rank, CaseSlopes[] lanes, GradientSum sum) {
    PairGeometry pairs = kernel.geometry();
    for (int view = 0; view < pairs.views; view++) {
      if (kernel.wakesAt[rank].length > 0 && readSlopes(pairs, view, rank, lanes)) {
        for (int source : kernel.wakesAt[rank]) {
          // All lanes share the paths, so the first one takes the whole slope by their turning.
          lanes[0].byTurning[pairs.order[source]] += passToPair(pairs, view, source, rank, sum);
        }
      }
    }
  }

  private void addBy(Input input, int rank, CaseSlopes[] lanes, int live) {
    int turbine = kernel.geometry().order[rank];
    kernel.loadSources(rank);
    for (int lane = 0; lane < lanes.length; lane++) {
      if (Lanes.has(live, lane)) {
        CaseSlopes slopes = lanes[lane];
        factors.thrust[lane] = slopes.thrustAfter(input, turbine);
        factors.speed[lane] = slopes.after(input, Input.SPEED, turbine);
        factors.intensity[lane] = slopes.intensityAfter(input, turbine);
        factors.ambientSpeed[lane] = slopes.after(input, Input.AMBIENT_SPEED, turbine);
        factors.ambientTke[lane] = slopes.after(input, Input.AMBIENT_TKE, turbine);
      }
    }
    factors.ofSources(nudged);
    for (int lane = 0; lane < lanes.length; lane++) {
      if (Lanes.has(live, lane)) {
        double change = change(bySources[rank], kernel.ofSources[rank], lane * factors.stride);
        lanes[lane].add(input, turbine, change / lanes[lane].step(input, turbine));
      }
    }
  }

  /** Reads a view's share of a turbine's slopes, and tells whether any differs from 0. */
  private boolean readSlopes(PairGeometry pairs, int view, int rank, CaseSlopes[] lanes) {
    int turbine = pairs.order[rank];
    liveCount = 0;
    for (int lane = 0; lane < lanes.length; lane++) {
      CaseSlopes slopes = lanes[lane];
      double weight = pairs.weight(view, lane, rank);
      Rotors rotors = slopes.rotors;
      boolean slowed =
          rotors.blockage != null || rotors.speed[turbine] < rotors.ambientSpeed[turbine];
      float byLoss = slowed ? (float) (-weight * slopes.unlessHeld(Input.SPEED, turbine)) : 0;
      float byAdded = (float) (weight * slopes.unlessHeld(Input.TKE, turbine));
      int start = lane * factors.stride;
      Arrays.fill(byProducts, start, start + factors.deficitTerms, byLoss);
      Arrays.fill(byProducts, start + factors.deficitTerms, start + factors.stride, byAdded);
      liveCount = byLoss != 0 || byAdded != 0 ? lane + 1 : liveCount;
    }
    return liveCount > 0;
  }

  /** Returns the slope by the turning of the source's wake. */
  private double passToPair(PairGeometry pairs, int view, int source, int target, GradientSum sum) {
    double distance = pairs.along(view, source, target);
    double aside = pairs.beside(view, source, target);
    double offset = Math.abs(aside);
    double reach = kernel.reach(source, target, distance);
    if (offset >= reach) {
      return 0;
    }
    FarmTables.Pair pair = kernel.pair(source, target);
    factors.ofPlace(pair, distance, offset, TableKernel.fading(offset, reach), here);
    int length = liveCount * factors.stride;
    factors.spread(here, liveCount);
    WakeFactors.addProducts(byProducts, here, bySources[source], length);
    WakeFactors.multiply(byProducts, kernel.ofSources[source], byPlace, length);
    factors.gather(byPlace, liveCount, nudged);
    matters[source] = true;

    if (sum.hasHeight()) {
      factors.ofPlace(
          kernel.slopesByHeight(source, target),
          distance,
          offset,
          TableKernel.fading(offset, reach),
          nudged);
      sum.addAbove(pairs.order[source], pairs.order[target], change(byPlace, kernel.zeros, 0));
    }
    double along = STEP_ALONG * distance;
    factors.ofPlace(
        pair,
        distance + along,
        offset,
        TableKernel.fading(offset, kernel.reach(source, target, distance + along)),
        nudged);
    double byDistance = change(byPlace, here, 0) / along;
    double beside = STEP_BESIDE * reach;
    factors.ofPlace(
        pair, distance, offset + beside, TableKernel.fading(offset + beside, reach), nudged);
    // The difference is the slope half a step further out, and near the axis that grows with the
    // offset.
    double byAside =
        change(byPlace, here, 0)
            / beside
            * (offset < beside ? aside / (offset + beside / 2) : Math.signum(aside));
    return pairs.addPair(sum, view, source, target, byDistance, byAside);
  }

  /** Returns how the score changes as one lane's factors become the {@link #nudged} ones. */
  private double change(float[] slopes, float[] before, int start) {
    float change = 0;
    for (int at = start; at < start + factors.stride; at++) {
      change += slopes[at] * (nudged[at] - before[at]);
    }
    return change;
  }
}
