package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;

/**
 * Finds the gradient of some {@link Scores} by every turbine's position. Each flow case is solved
 * from upstream, by the same path as for its energy, and then walked once from downstream. Safe
 * across threads.
 */
@Internal
public final class ReverseSweep {

  private final FarmSolver solver;
  private final Sweep sweep;
  private final SiteSlopes site;
  private final Scores scores;
  private final int size;

  /** Prepares the sweep of one layout. It leaves out yaw, an uncertain direction and blockage. */
  public ReverseSweep(FarmSolver solver, WindClimate climate, Scores scores) {
    this.solver =
        solver.models().blockage().isEmpty()
            ? solver
            : new FarmSolver(solver.farm(), solver.models().withoutBlockage());
    this.scores = scores;
    WindClimate unyawed = climate.withYaw(Yaw.NONE);
    sweep = new Sweep(this.solver, unyawed);
    site = new SiteSlopes(this.solver, unyawed);
    size = climate.size();
  }

  /**
   * Returns the sum of the scores over the whole climate, with the same bits on any number of
   * threads.
   */
  public Gradient ofAll(Workers workers) {
    int block = sweep.blockSize(size);
    GradientSum total = new GradientSum(solver.farm().size());
    workers.inOrder(
        (size + block - 1) / block,
        number ->
            sum(
                IntStream.range(number * block, Math.min(size, (number + 1) * block)).toArray(),
                place -> 1),
        (number, part) -> total.merge(part));
    return finish(total);
  }

  /**
   * Returns the sum over some cases, each with a weight. Those of one direction should follow each
   * other.
   */
  public Gradient ofSample(int[] cases, double[] weights) {
    return finish(sum(cases, place -> weights[place]));
  }

  private Gradient finish(GradientSum sum) {
    site.addGround(sum);
    return new Gradient(sum.value, sum.east, sum.north);
  }

  private GradientSum sum(int[] cases, IntToDoubleFunction weightAt) {
    GradientSum sum = new GradientSum(solver.farm().size());
    Alignment alignment = null;
    int place = 0;
    while (place < cases.length) {
      List<Sweep.Part> parts = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      int first = cases[place];
      for (;
          place < cases.length && cases[place] / sweep.together == first / sweep.together;
          place++) {
        sweep.addParts(cases[place], parts);
        weights.addAll(
            Collections.nCopies(parts.size() - weights.size(), weightAt.applyAsDouble(place)));
      }
      if (!parts.isEmpty()) {
        alignment = sweep.facing(parts, alignment);
        addDirection(alignment, parts, weights, sum);
      }
    }
    return sum;
  }

  private void addDirection(
      Alignment alignment, List<Sweep.Part> parts, List<Double> weights, GradientSum sum) {
    @Nullable CaseSlopes[] all = new CaseSlopes[parts.size()];
    // The factors give means over a disc, and no points.
    if (!scores.atWorstPoint()) {
      sweep.separate(
          alignment,
          parts,
          (solve, lanes, first) -> {
            boolean any = false;
            for (int lane = 0; lane < lanes.length; lane++) {
              if (!solve.uncovered[lane]) {
                CaseSlopes slopes =
                    scored(lanes[lane], parts.get(first + lane), weights.get(first + lane));
                all[first + lane] = slopes;
                any |= slopes.hasSlopes;
              }
            }
            if (any) {
              solve
                  .reverse()
                  .run(alignment, Arrays.copyOfRange(all, first, first + lanes.length), sum);
            }
          });
    }
    for (int part = 0; part < all.length; part++) {
      CaseSlopes slopes = all[part];
      if (slopes == null) {
        slopes =
            PlainReverse.of(solver, alignment, parts.get(part), scores, weights.get(part), sum);
      }
      sum.value += slopes.value;
      site.addWind(slopes, sum);
    }
  }

  private CaseSlopes scored(Rotors rotors, Sweep.Part part, double weight) {
    CaseSlopes slopes = new CaseSlopes(rotors, part.flowCase(), scores, weight);
    for (int turbine = 0; turbine < rotors.tke.length; turbine++) {
      slopes.add(CaseSlopes.Input.TKE, turbine, slopes.score(turbine, rotors.tke[turbine]));
    }
    return slopes;
  }
}
