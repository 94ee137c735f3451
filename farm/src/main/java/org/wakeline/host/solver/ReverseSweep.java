package org.wakeline.host.solver;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.WindClimate;

/**
 * Finds the gradient of some {@link Scores} by every turbine's position. Each flow case is solved
 * from upstream, by the same march as for its energy, and then walked once from downstream. Safe
 * across threads.
 */
@Internal
public final class ReverseSweep {

  private final FarmSolver solver;
  private final Sweep sweep;
  private final SiteSlopes site;
  private final Scores scores;
  private final int size;

  /** Prepares the sweep of one layout. */
  public ReverseSweep(FarmSolver solver, WindClimate climate, Scores scores) {
    this.solver = solver;
    this.scores = scores;
    // The tables give means over a disc, and no points.
    sweep = new Sweep(solver, climate, !scores.atWorstPoint());
    site = new SiteSlopes(solver, climate);
    size = climate.size();
  }

  /**
   * Returns the sum of the scores over the whole climate, with the same bits on any number of
   * threads.
   */
  public Gradient ofAll(Workers workers) {
    List<int[]> blocks = sweep.blocks(sweep.casesFor(0, size, true));
    GradientSum total = new GradientSum(solver.farm().size());
    workers.inOrder(
        blocks.size(),
        number -> sum(blocks.get(number), place -> 1),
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
    sweep.record(
        cases,
        (march, parts) -> {
          CaseSlopes[] lanes = new CaseSlopes[parts.size()];
          for (int lane = 0; lane < lanes.length; lane++) {
            int place = parts.get(lane).place();
            lanes[lane] =
                new CaseSlopes(
                    march.lanes[lane], cases[place], scores, weightAt.applyAsDouble(place));
          }
          ReversePass.run(march, lanes, scores.atWorstPoint(), sum);
          for (CaseSlopes slopes : lanes) {
            sum.value += slopes.value;
            site.addWind(slopes, sum);
          }
        });
    return sum;
  }
}
