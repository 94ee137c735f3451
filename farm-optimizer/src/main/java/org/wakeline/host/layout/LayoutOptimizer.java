package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * Moves turbines for more energy, within the boundary, the spacing and any turbulence limit. The
 * search may use a coarser climate, but every figure and constraint of a result comes from the full
 * one, and a feasible start never gets worse.
 *
 * <p>A {@linkplain Turbine#fixed fixed} turbine stays. Of several farms, each stays within the
 * boundaries in which it starts, and one that stands outside them all is a fixed neighbour. The
 * energy of all turbines counts, but no limit applies to a neighbour's. A coarse rose should be
 * {@linkplain WindClimate#spread spread} first.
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
   * @param feasible whether it meets the limit too. No class is met in a wake that is {@linkplain
   *     EffectiveTurbulence#isWakedTooNear too near}.
   * @param steps the search's progress
   */
  public record Outcome(
      Optional<TurbulenceLimit> limit,
      Farm farm,
      LayoutEvaluator.Evaluation evaluation,
      boolean feasible,
      List<Step> steps) {}

  // A search that takes longer than this factor on its limit, and these nanoseconds, has overrun
  // it.
  private static final double OVERRUN = 1.05;
  private static final double OVERRUN_NANOS = 2e8;

  private final Search search;
  private final Workers workers;
  private final Task.Runner runner;
  private final Layout start;
  private final boolean repaired;
  private final List<Notice> notices = new ArrayList<>();
  private LayoutEvaluator.@Nullable Evaluation before;
  private LayoutEvaluator.@Nullable Evaluation ofStart;

  /** The time that preparing has taken, which counts against the next search's limit. */
  private double preparingNanos;

  private double solveNanos;

  /**
   * Prepares a search on this machine, and repairs a start that breaks the boundary or the spacing.
   *
   * @throws BadInputException if no layout is found that keeps them
   */
  public LayoutOptimizer(LayoutProblem problem, ModelSet models, Workers workers) {
    this(problem, models, workers, onThreads(workers));
  }

  /** Prepares a search whose tasks run elsewhere. The workers check its results. */
  public LayoutOptimizer(
      LayoutProblem problem, ModelSet models, Workers workers, Task.Runner runner) {
    long began = System.nanoTime();
    this.search = new Search(problem, models);
    this.workers = workers;
    this.runner = runner;
    Layout given = new Layout(problem.plant().farm().x(), problem.plant().farm().y());
    repaired = !search.constraints.isFeasible(given);
    start = repaired ? Repair.orRefuse(given, search.constraints, problem.minSpacing()) : given;
    notices.addAll(search.leases.notices());
    notices.addAll(search.constraints.notices());
    notices.addAll(search.full.gradientNotices());
    if (repaired) {
      notices.add(
          new Notice(
              "repair",
              "The start breaks the boundary, an exclusion or the spacing, so the search begins"
                  + " from a repaired copy."));
    }
    preparingNanos = (double) (System.nanoTime() - began);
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

  /** Returns the energy and turbulence of the layout as it was given. It is solved once. */
  public synchronized LayoutEvaluator.Evaluation before() {
    if (before == null) {
      before = solveInPreparation(new Layout(search.leases.farm().x(), search.leases.farm().y()));
    }
    return before;
  }

  /** Returns what the user should know of the problem, and of the searches so far. */
  public synchronized List<Notice> notices() {
    return Notice.distinct(notices);
  }

  /**
   * Refuses a limit that no search could meet, or that would have no effect.
   *
   * @throws BadInputException if it applies at no speed, or a turbine without wakes exceeds it
   */
  public void requireAttainable(TurbulenceLimit limit) {
    requireEffect(limit);
    WindClimate given = search.problem.plant().climate();
    // One turbine alone proves nothing if other places, or other turbines' rules, are kinder.
    if (startUnder(limit).excess() == 0
        || given.variation().isPresent()
        || !given.management().isEmpty()) {
      return;
    }
    Farm farm = search.leases.farm();
    WindClimate climate = given.withStopped(flowCase -> new BitSet()).withYaw(Yaw.NONE);
    Farm alone = new Farm(List.of(farm.turbine(farm.ownPlaces().get(0))));
    double excess =
        EffectiveTurbulence.of(
                new FarmSolver(alone, search.models), climate, search.problem.fatigue(), workers)
            .excess(limit)
            .get(0)
            .orElse(0);
    if (excess > 0) {
      throw new BadInputException(
          "No feasible layout exists: the turbulence limit %s fails by %s in the ambient wind, without any wake. Raise the limit."
              .formatted(limit, Numbers.show(excess, 2)));
    }
  }

  /**
   * Searches under the problem's limit, if it has one.
   *
   * @throws BadInputException if no layout is found that meets the limit
   */
  public Outcome optimize(Effort effort, long seed, Consumer<Step> listener) {
    return requireFeasible(closest(effort, seed, listener));
  }

  /**
   * Searches under the problem's limit, and where it misses that returns the layout that comes
   * closest.
   */
  public Outcome closest(Effort effort, long seed, Consumer<Step> listener) {
    Optional<TurbulenceLimit> limit = Optional.ofNullable(search.problem.limit());
    limit.ifPresent(this::requireAttainable);
    return searchUnderEach(List.of(limit), effort, seed, listener).get(0);
  }

  /**
   * Searches with no limit, then under each of these, loosest first, with the effort shared among
   * them. Each outcome is the best of all the layouts found that meets its limit; one that cannot
   * be met is marked as not feasible.
   */
  public List<Outcome> sweep(
      List<? extends TurbulenceLimit> limits, Effort effort, long seed, Consumer<Step> listener) {
    limits.forEach(this::requireEffect);
    List<Optional<TurbulenceLimit>> all = new ArrayList<>(List.of(Optional.empty()));
    limits.forEach(limit -> all.add(Optional.of(limit)));
    return searchUnderEach(all, effort, seed, listener);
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
    throw Verdicts.failure(outcome.evaluation().turbulence(), outcome.limit().orElseThrow());
  }

  private List<Outcome> searchUnderEach(
      List<Optional<TurbulenceLimit>> limits, Effort effort, long seed, Consumer<Step> listener) {
    // A cluster starts at the first question, and that is not the search's time.
    runner.parallelism();
    startUnder(null);
    double began = System.nanoTime() - takePreparingNanos();
    List<Candidate> found = new ArrayList<>();
    List<List<Step>> steps = new ArrayList<>();
    for (Optional<TurbulenceLimit> limit : limits) {
      int done = found.size();
      double share =
          effort.timed
              ? (1 - (System.nanoTime() - began) / effort.amount) / (limits.size() - done)
              : 1.0 / limits.size();
      SearchSchedule schedule =
          new SearchSchedule(
              search,
              runner,
              workers,
              startUnder(limit.orElse(null)),
              solveNanos,
              limit.orElse(null),
              effort.times(share),
              seed,
              step ->
                  listener.accept(
                      new Step(
                          (done + step.share()) / limits.size(),
                          step.evaluations(),
                          step.bestMwh())));
      Candidate best = schedule.run(done == 0 ? List.of() : List.of(found.get(done - 1).layout()));
      found.add(best.evaluation().isPresent() ? best : search.check(best.layout(), null, workers));
      steps.add(schedule.steps());
      solveNanos = schedule.checkNanos();
    }
    if (effort.timed && !search.isStopped()) {
      noticeTime(
          effort.amount,
          System.nanoTime() - began,
          steps.stream().flatMap(List::stream).anyMatch(step -> step.evaluations() > 0));
    }
    return IntStream.range(0, limits.size())
        .mapToObj(run -> outcome(found, limits.get(run), steps.get(run)))
        .toList();
  }

  /** Returns the best of all the layouts found, under one limit. */
  private Outcome outcome(
      List<Candidate> found, Optional<TurbulenceLimit> limit, List<Step> steps) {
    Candidate best =
        found.stream()
            .map(
                each ->
                    Candidate.checked(
                        each.layout(), each.evaluation().orElseThrow(), limit.orElse(null)))
            .min(Candidate.BEST_FIRST)
            .orElseThrow();
    if (!search.constraints.isFeasible(best.layout())) {
      throw new IllegalStateException("The search left the boundary or broke the spacing.");
    }
    return new Outcome(
        limit,
        search.leases.farm().movedTo(best.layout().x, best.layout().y),
        best.evaluation().orElseThrow(),
        best.excess() == 0
            && limit.stream()
                .allMatch(
                    each ->
                        Verdicts.unchecked(best.evaluation().orElseThrow().turbulence(), each)
                            .isEmpty()),
        List.copyOf(steps));
  }

  private synchronized void noticeTime(double allowedNanos, double takenNanos, boolean searched) {
    if (searched && takenNanos < OVERRUN * allowedNanos + OVERRUN_NANOS) {
      return;
    }
    Plant plant = search.problem.plant();
    notices.add(
        new Notice(
            "time limit",
            "The time limit of %s s %s, and the run took %s s: one solve of these %s turbines in %s flow cases takes %s s. Allow more time, or use fewer flow cases."
                .formatted(
                    Numbers.show(allowedNanos / 1e9),
                    searched
                        ? "could not be kept"
                        : "left no time to search, so the layout is the start",
                    Numbers.show(takenNanos / 1e9, 2),
                    plant.farm().size(),
                    plant.climate().size(),
                    Numbers.show(solveNanos / 1e9, 2))));
  }

  private void requireEffect(TurbulenceLimit limit) {
    if (Candidate.ownExcess(startUnder(null).evaluation().orElseThrow().turbulence(), limit)
        .stream()
        .allMatch(OptionalDouble::isEmpty)) {
      throw new BadInputException(
          "The turbulence limit "
              + limit
              + " would have no effect: the climate has no speed at which it applies.");
    }
  }

  private synchronized Candidate startUnder(@Nullable TurbulenceLimit limit) {
    if (ofStart == null) {
      ofStart = repaired ? solveInPreparation(start) : before();
    }
    return Candidate.checked(start, ofStart, limit);
  }

  /**
   * Returns the outcome of a sweep's tightest limit that was met, or else that of its loosest, with
   * a notice for each that was missed. A lone outcome is returned as it is.
   */
  public static Outcome tightestMet(List<Outcome> outcomes, Consumer<Notice> notices) {
    // In a sweep the first outcome has no limit, and cannot stand for those that have.
    Outcome tightest = outcomes.get(Math.min(1, outcomes.size() - 1));
    for (Outcome outcome : outcomes.subList(1, outcomes.size())) {
      if (outcome.feasible()) {
        tightest = outcome;
      } else {
        String message =
            "No layout was found that meets the turbulence limit "
                + outcome.limit().orElseThrow()
                + ".";
        notices.accept(new Notice(message, message));
      }
    }
    return tightest;
  }

  private synchronized LayoutEvaluator.Evaluation solveInPreparation(Layout layout) {
    long began = System.nanoTime();
    AtomicLong halfway = new AtomicLong(began);
    LayoutEvaluator.Evaluation evaluation =
        search.full.evaluate(
            layout.x,
            layout.y,
            workers.reportingTo(
                share -> halfway.set(share <= 0.5 ? System.nanoTime() : halfway.get())));
    long ended = System.nanoTime();
    // The first half also fills tables and compiles code, which later solves are spared.
    solveNanos = Math.min((double) (ended - began), 2.0 * (ended - halfway.get()));
    preparingNanos += ended - began;
    return evaluation;
  }

  private synchronized double takePreparingNanos() {
    double taken = preparingNanos;
    preparingNanos = 0;
    return taken;
  }
}
