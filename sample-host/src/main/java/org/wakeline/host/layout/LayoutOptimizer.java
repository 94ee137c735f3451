package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;
import org.wakeline.host.text.Numbers;

/**
 * Moves turbines for more energy, within the boundary, the spacing and any turbulence limit. The
 * search may use a coarser climate, but every figure and constraint of a result comes from the full
 * one, and a feasible start never gets worse.
 */
public final class LayoutOptimizer {

  /**
   * How far a search has come.
   *
   * @param share of the effort, from 0 to 1
   * @param evaluations so far
   * @param bestMwh of the best feasible layout so far, if there is one
   */
  public record Step(double share, long evaluations, OptionalDouble bestMwh) {}

  /**
   * The end of one search.
   *
   * @param limit on turbulence, if there was one
   * @param farm the best layout found, which keeps the boundary and the spacing
   * @param evaluation its energy and turbulence
   * @param feasible whether it meets the limit too
   * @param steps the search's progress
   */
  public record Outcome(
      Optional<TurbulenceLimit> limit,
      Farm farm,
      LayoutEvaluator.Evaluation evaluation,
      boolean feasible,
      List<Step> steps) {}

  private final Search search;
  private final Workers workers;
  private final Task.Runner runner;
  private final Layout start;
  private final boolean repaired;

  /**
   * Prepares a search on this machine, and repairs a start that breaks the boundary or the spacing.
   *
   * @throws BadInputException if no layout is found that keeps them
   */
  public LayoutOptimizer(LayoutProblem problem, ModelSet models, Workers workers) {
    this(problem, models, workers, onThreads(workers));
  }

  /** Does the same for a search whose tasks run elsewhere. The workers check its results. */
  public LayoutOptimizer(
      LayoutProblem problem, ModelSet models, Workers workers, Task.Runner runner) {
    this.search = new Search(problem, models);
    this.workers = workers;
    this.runner = runner;
    Layout given = new Layout(problem.plant().farm().x(), problem.plant().farm().y());
    repaired = !search.ground.isFeasible(given);
    start =
        !repaired
            ? given
            : Repair.of(given, search.ground, new SplittableRandom(0))
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "No feasible layout was found: the minimum spacing fails. %s turbines do not fit %s D (%s m) apart into the boundary's %s km^2. Lower the spacing, or widen the boundary."
                                .formatted(
                                    given.size(),
                                    Numbers.show(problem.minSpacing()),
                                    Numbers.show(search.ground.widestSpacing()),
                                    Numbers.show(search.ground.area / 1e6, 3))));
  }

  /** Returns a runner on this machine's threads. */
  public static Task.Runner onThreads(Workers workers) {
    return new Task.Runner() {
      @Override
      public int parallelism() {
        return workers.threads();
      }

      @Override
      public void run(Search search, List<Task> tasks, Consumer<Task.Result> results) {
        workers.inOrder(
            tasks.size(), i -> search.run(tasks.get(i)), (i, result) -> results.accept(result));
      }
    };
  }

  /** Tells whether the start broke the boundary or the spacing, and was repaired. */
  public boolean startWasRepaired() {
    return repaired;
  }

  /**
   * Searches under the problem's limit, if it has one.
   *
   * @throws BadInputException if no layout is found that meets the limit
   */
  public Outcome optimize(Effort effort, long seed, Consumer<Step> listener) {
    TurbulenceLimit limit = search.problem.limit();
    Campaign campaign = new Campaign(search, runner, workers, start, limit, effort, seed, listener);
    return requireFeasible(outcome(campaign.run(List.of()).layout(), limit, campaign.steps()));
  }

  /**
   * Searches with no limit, then under each of these, loosest first, with the effort shared among
   * them. Each outcome is the best of all the layouts found that meets its limit; one that cannot
   * be met is marked as not feasible.
   */
  public List<Outcome> sweep(
      List<? extends TurbulenceLimit> limits, Effort effort, long seed, Consumer<Step> listener) {
    List<Optional<TurbulenceLimit>> all =
        Stream.concat(
                Stream.of(Optional.<TurbulenceLimit>empty()),
                limits.stream().map(Optional::<TurbulenceLimit>of))
            .toList();
    List<Layout> found = new ArrayList<>();
    List<List<Step>> steps = new ArrayList<>();
    for (Optional<TurbulenceLimit> limit : all) {
      int done = found.size();
      Campaign campaign =
          new Campaign(
              search,
              runner,
              workers,
              start,
              limit.orElse(null),
              effort.times(1.0 / all.size()),
              seed,
              step ->
                  listener.accept(
                      new Step(
                          (done + step.share()) / all.size(), step.evaluations(), step.bestMwh())));
      found.add(campaign.run(found.subList(Math.max(0, done - 1), done)).layout());
      steps.add(campaign.steps());
    }
    List<LayoutEvaluator.Evaluation> evaluations =
        found.stream().map(layout -> search.full.evaluate(layout.x, layout.y, workers)).toList();
    return IntStream.range(0, all.size())
        .mapToObj(
            run -> {
              TurbulenceLimit limit = all.get(run).orElse(null);
              Candidate best =
                  IntStream.range(0, found.size())
                      .mapToObj(i -> Search.checked(found.get(i), evaluations.get(i), limit))
                      .min(Candidate.BEST_FIRST)
                      .orElseThrow();
              return outcome(best.layout(), limit, steps.get(run));
            })
        .toList();
  }

  /**
   * Ends the running search, and any later one, with the best layout so far. Any thread may call
   * it.
   */
  public void stop() {
    search.stop();
  }

  /**
   * Returns an outcome if it is feasible, and otherwise throws a {@link BadInputException} that
   * says where its limit fails.
   */
  public static Outcome requireFeasible(Outcome outcome) {
    if (outcome.feasible()) {
      return outcome;
    }
    TurbulenceLimit limit = outcome.limit().orElseThrow();
    double[] excess =
        outcome.evaluation().turbulence().excess(limit).stream()
            .mapToDouble(each -> each.orElse(0))
            .toArray();
    int worst =
        IntStream.range(0, excess.length)
            .reduce((a, b) -> excess[b] > excess[a] ? b : a)
            .orElseThrow();
    throw new BadInputException(
        "No feasible layout was found: the turbulence limit %s fails. In the closest layout %s turbines exceed it, turbine %s by %s. Raise the limit; if the miss is small, a longer search may do."
            .formatted(
                limit,
                Arrays.stream(excess).filter(each -> each > 0).count(),
                Numbers.quote(outcome.farm().turbine(worst).id()),
                Numbers.show(excess[worst], 2)));
  }

  private Outcome outcome(Layout layout, @Nullable TurbulenceLimit limit, List<Step> steps) {
    if (!search.ground.isFeasible(layout)) {
      throw new IllegalStateException("The search left the boundary or broke the spacing.");
    }
    LayoutEvaluator.Evaluation evaluation = search.full.evaluate(layout.x, layout.y, workers);
    if (limit != null
        && evaluation.turbulence().excess(limit).stream().allMatch(OptionalDouble::isEmpty)) {
      throw new BadInputException(
          "The turbulence limit "
              + limit
              + " would have no effect: the climate has no speed at which it applies.");
    }
    return new Outcome(
        Optional.ofNullable(limit),
        search.problem.plant().farm().movedTo(layout.x, layout.y),
        evaluation,
        Search.checked(layout, evaluation, limit).excess() == 0,
        List.copyOf(steps));
  }
}
