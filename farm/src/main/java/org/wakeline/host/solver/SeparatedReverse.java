package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.solver.CaseSlopes.Input;

/**
 * Goes back upstream through the lanes of a {@link SeparatedSolve}. The products are differentiated
 * exactly, and their factors by local differences. It is reused, so each thread needs its own.
 */
final class SeparatedReverse {

  /**
   * The share of the distance by which a place is moved downstream. Factors are floats, so it
   * cannot be much less.
   */
  private static final double STEP_ALONG = 1e-3;

  /** The same to the side, as a share of the reach. */
  private static final double STEP_BESIDE = 3e-4;

  private final SeparatedSolve solve;
  private final WakeFactors factors;

  /** By rank: the derivatives by the factors of a turbine's wakes. */
  private final float[][] bySources;

  /** The derivatives by the factors of one place. */
  private final float[] byPlace;

  private final float[] here;
  private final float[] nudged;

  // By lane, at one turbine: the derivatives by its loss of speed and its added TKE.
  private final float[] byLoss;
  private final float[] byAdded;

  /** By rank: whether any of {@link #bySources} differs from 0. */
  private final boolean[] matters;

  SeparatedReverse(SeparatedSolve solve) {
    this.solve = solve;
    factors = solve.factors;
    bySources = new float[solve.x.length][];
    Arrays.setAll(bySources, rank -> factors.newArray());
    byPlace = new float[factors.stride];
    here = new float[factors.stride];
    nudged = factors.newArray();
    byLoss = new float[solve.uncovered.length];
    byAdded = new float[solve.uncovered.length];
    matters = new boolean[solve.x.length];
  }

  /**
   * Completes the slopes of the lanes that were just solved, of which the void ones are null, and
   * adds what the places of the wakes contribute to a sum.
   */
  void run(Alignment alignment, @Nullable CaseSlopes[] lanes, GradientSum sum) {
    for (int rank = alignment.order.length - 1; rank >= 0; rank--) {
      int turbine = alignment.order[rank];
      if (matters[rank]) {
        addWhatItsWakesDo(rank, turbine, lanes);
        Arrays.fill(bySources[rank], 0);
        matters[rank] = false;
      }
      if (readSlopes(turbine, lanes)) {
        for (int source : solve.wakesAt[rank]) {
          passUpstream(alignment, source, rank, lanes.length, sum);
        }
      }
    }
  }

  private void addWhatItsWakesDo(int rank, int turbine, @Nullable CaseSlopes[] lanes) {
    CaseSlopes any = Arrays.stream(lanes).filter(Objects::nonNull).findFirst().orElseThrow();
    for (Input input : any.movable(turbine)) {
      solve.loadSources(rank);
      for (int lane = 0; lane < lanes.length; lane++) {
        CaseSlopes slopes = lanes[lane];
        if (slopes != null && slopes.hasSlopes && factors.thrust[lane] > 0) {
          factors.thrust[lane] = slopes.thrustAfter(input, turbine);
          factors.speed[lane] = slopes.after(input, Input.SPEED, turbine);
          factors.intensity[lane] = slopes.intensityAfter(input, turbine);
          factors.ambientTke[lane] = slopes.after(input, Input.AMBIENT_TKE, turbine);
        }
      }
      factors.ofSources(nudged);
      for (int lane = 0; lane < lanes.length; lane++) {
        CaseSlopes slopes = lanes[lane];
        if (slopes != null && slopes.hasSlopes && slopes.rotors.shedsWake(turbine)) {
          slopes.add(
              input,
              turbine,
              change(bySources[rank], solve.ofSources[rank], lane * factors.stride)
                  / slopes.step(input, turbine));
        }
      }
    }
  }

  /** Reads a turbine's slopes, which are complete by now, and tells whether any differs from 0. */
  private boolean readSlopes(int turbine, @Nullable CaseSlopes[] lanes) {
    boolean any = false;
    for (int lane = 0; lane < lanes.length; lane++) {
      CaseSlopes slopes = lanes[lane];
      byLoss[lane] = 0;
      byAdded[lane] = 0;
      if (slopes != null && slopes.hasSlopes) {
        // A value that is held at a bound does not follow the wakes.
        Rotors rotors = slopes.rotors;
        double bySpeed = rotors.speed[turbine] > 0 ? slopes.by(Input.SPEED, turbine) : 0;
        double byTke = rotors.tke[turbine] > 0 ? slopes.by(Input.TKE, turbine) : 0;
        slopes.add(Input.AMBIENT_SPEED, turbine, bySpeed);
        slopes.add(Input.AMBIENT_TKE, turbine, byTke);
        byLoss[lane] = rotors.speed[turbine] < rotors.ambientSpeed[turbine] ? (float) -bySpeed : 0;
        byAdded[lane] = (float) byTke;
        any |= bySpeed != 0 || byTke != 0;
      }
    }
    return any;
  }

  private void passUpstream(
      Alignment alignment, int source, int target, int lanes, GradientSum sum) {
    double distance = solve.x[target] - solve.x[source];
    double aside = solve.y[target] - solve.y[source];
    double offset = Math.abs(aside);
    double reach = solve.reach(source, distance);
    factors.ofPlace(distance, offset, SeparatedSolve.fading(offset, reach), here);

    Arrays.fill(byPlace, 0);
    for (int lane = 0; lane < lanes; lane++) {
      passToFactors(source, lane, byLoss[lane], 0, factors.deficitTerms);
      passToFactors(source, lane, byAdded[lane], factors.deficitTerms, factors.stride);
    }
    matters[source] = true;

    double along = STEP_ALONG * distance;
    factors.ofPlace(
        distance + along,
        offset,
        SeparatedSolve.fading(offset, solve.reach(source, distance + along)),
        nudged);
    double byDistance = change(byPlace, here, 0) / along;
    double beside = STEP_BESIDE * reach;
    factors.ofPlace(
        distance, offset + beside, SeparatedSolve.fading(offset + beside, reach), nudged);
    // The difference is the slope half a step further out, and near the axis that grows with the
    // offset.
    double byAside =
        change(byPlace, here, 0)
            / beside
            * (offset < beside ? aside / (offset + beside / 2) : Math.signum(aside));
    sum.addPair(
        alignment,
        alignment.order[source],
        alignment.order[target],
        byDistance / solve.diameter,
        byAside / solve.diameter);
  }

  private void passToFactors(int source, int lane, float slope, int from, int to) {
    if (slope != 0) {
      float[] ofSource = solve.ofSources[source];
      float[] bySource = bySources[source];
      int start = lane * factors.stride;
      for (int term = from; term < to; term++) {
        byPlace[term] += slope * ofSource[start + term];
        bySource[start + term] += slope * here[term];
      }
    }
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
