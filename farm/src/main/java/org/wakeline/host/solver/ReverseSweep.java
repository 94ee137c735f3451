package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.WindClimate;

/**
 * Finds the gradient of some {@link Scores} by every turbine's position. Each flow case is solved
 * from upstream, by the same march as for its energy, and then walked once from downstream. Safe
 * across threads.
 */
@Internal
public final class ReverseSweep {

  private record Sums<T>(GradientSum gradient, T tally) {}

  private final FarmSolver solver;
  private final WindClimate climate;
  private final Scores scores;
  private final Scores.@Nullable NeighbourTerm ofNeighbours;
  private final Set<Gradient.By> more;
  private final ClimateRun run;
  private final SiteSlopes site;

  /** Whether its flows are those of {@link FarmSolver#sweep}. */
  private final boolean solvesAsUsual;

  /** Prepares the sweep of one layout. */
  public ReverseSweep(FarmSolver solver, WindClimate climate, Scores scores) {
    this(solver, climate, scores, Set.of(), Workers.of(1));
  }

  /**
   * Prepares a gradient by more than the positions, with the workers that make any missing tables.
   *
   * @since 0.3.0
   */
  public ReverseSweep(
      FarmSolver solver,
      WindClimate climate,
      Scores scores,
      Set<Gradient.By> more,
      Workers workers) {
    this.solver = solver;
    this.climate = climate;
    this.scores = scores;
    this.more = Set.copyOf(more);
    Scores.Term term = scores.ofTurbulence();
    ofNeighbours = term == null ? null : term.among(solver.farm()).orElse(null);
    FarmTables usual = FarmTables.of(solver, climate, workers);
    // Tables give no points of a rotor, and know no yaw.
    FarmTables tables = scores.atWorstPoint() || more.contains(Gradient.By.YAW) ? null : usual;
    if (tables != null && more.contains(Gradient.By.HUB_HEIGHT)) {
      tables = tables.withSlopesByHeight(workers);
    }
    solvesAsUsual = (tables == null) == (usual == null);
    run = new ClimateRun(solver, climate, tables);
    site = new SiteSlopes(solver, climate, more.contains(Gradient.By.HUB_HEIGHT));
  }

  /**
   * Returns the sum of the scores over the whole climate, with the same bits on any number of
   * threads.
   */
  public Gradient ofAll(Workers workers) {
    return ofSome(flowCase -> true, workers);
  }

  /**
   * Returns the sum of the scores over the whole climate, and merges into a tally what {@link
   * FarmSolver#sweep} would give, from the same marches if they serve.
   *
   * @param empty makes tallies that take any order
   * @since 0.3.0
   */
  public <T extends Tally<T>> Gradient ofAll(Workers workers, Supplier<T> empty, T tally) {
    if (!solvesAsUsual) {
      tally.merge(solver.sweep(climate, workers.reportingPart(0, 0.1), empty));
      return ofAll(workers.reportingPart(0.1, 1));
    }
    List<int[]> blocks = run.blocks(run.casesFor(0, climate.size(), true));
    GradientSum total = newSum();
    workers.inOrder(
        blocks.size(),
        number -> {
          int[] cases = blocks.get(number);
          GradientSum sum = newSum();
          return new Sums<>(
              sum, run.into(empty.get(), cases, flowCase -> true, walking(cases, place -> 1, sum)));
        },
        (number, part) -> {
          total.merge(part.gradient());
          tally.merge(part.tally());
        });
    return finish(total);
  }

  /**
   * Returns the sum over the cases that can score.
   *
   * @since 0.3.0
   */
  public Gradient ofSome(IntPredicate scoring, Workers workers) {
    List<int[]> blocks =
        run.blocks(Arrays.stream(run.casesFor(0, climate.size(), true)).filter(scoring).toArray());
    GradientSum total = newSum();
    workers.inOrder(
        blocks.size(),
        number -> sum(blocks.get(number), false, place -> 1),
        (number, part) -> total.merge(part));
    return finish(total);
  }

  /**
   * Returns the sum over some cases, each with a weight. Those of one direction should follow each
   * other. Steps of a series within a degree or so may be given the same.
   */
  public Gradient ofSample(int[] cases, double[] weights) {
    return finish(sum(cases, true, place -> weights[place]));
  }

  private GradientSum newSum() {
    return new GradientSum(solver.farm().size(), more);
  }

  private Gradient finish(GradientSum sum) {
    site.addGround(sum);
    return sum.toGradient();
  }

  private GradientSum sum(int[] cases, boolean estimate, IntToDoubleFunction weightAt) {
    GradientSum sum = newSum();
    run.record(cases, estimate, walking(cases, weightAt, sum));
    return sum;
  }

  private ClimateRun.Walk walking(int[] cases, IntToDoubleFunction weightAt, GradientSum sum) {
    return (march, parts) -> {
      CaseScore[] lanes = new CaseScore[parts.size()];
      for (int lane = 0; lane < lanes.length; lane++) {
        int place = parts.get(lane).place();
        lanes[lane] =
            new CaseScore(
                new CaseSlopes(march.lanes[lane], sum),
                march.frame,
                cases[place],
                weightAt.applyAsDouble(place),
                scores,
                ofNeighbours);
      }
      ReversePass.run(march, lanes, scores.atWorstPoint(), sum);
      for (CaseScore score : lanes) {
        sum.value += score.value;
        site.addWind(score, sum);
        GradientSum.add(score.slopes.all(CaseSlopes.Input.YAW), sum.yaw);
        GradientSum.add(score.slopes.all(CaseSlopes.Input.HUB_HEIGHT), sum.height);
      }
    };
  }
}
