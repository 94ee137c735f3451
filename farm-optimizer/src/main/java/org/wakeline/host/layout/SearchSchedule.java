package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * One search from start to end: rounds of independent tasks, each on fewer and better layouts than
 * the last.
 */
final class SearchSchedule {

  /**
   * For each step by the real models, the sums over pairs get this many trials, which cost about as
   * much.
   */
  private static final int PAIR_TRIALS_AN_EVALUATION = 100;

  /**
   * A first guess at the cost of one pair in one direction. It only sets how many starts are tried.
   */
  private static final double PAIR_NANOS = 3;

  private static final int MAX_STARTS = 256;

  /** For each turbine. With fewer, a start is better given up for a longer look at another. */
  private static final double TRIALS_A_START = 8000;

  /** The tasks of the first round, which tries lattices. */
  private static final int SCREENS = 8;

  /** The share of the effort that goes to the sums over pairs, if the real models must follow. */
  private static final double PAIRS_SHARE = 0.12;

  /** Of that, the share that goes to lattices. The rest goes to annealing. */
  private static final double SCREENING_SHARE = 0.12;

  /** Of the annealing, the share of the last round, which only polishes. */
  private static final double LAST_ROUND_SHARE = 0.05;

  /** Each round of annealing has this many times fewer starts than the one before. */
  private static final double THINNING = 3;

  /** A round is checked, and a climb run, only if it has the time for this many full solves. */
  static final double SOLVES_A_ROUND = 3;

  /** The first temperatures of the rounds of annealing, over one turbine's energy. */
  private static final double[] TEMPERATURES = {4e-3, 4e-3, 3e-3, 2e-3, 3e-4};

  final Search search;
  final Task.Runner runner;
  private final Workers workers;
  final @Nullable TurbulenceLimit limit;
  final Effort effort;
  final SplittableRandom seeds;
  private final Consumer<LayoutOptimizer.Step> listener;
  private final long began = System.nanoTime();
  private final List<LayoutOptimizer.Step> steps = new ArrayList<>();
  private final Candidate first;

  /** How long the last solve of the full climate took, on all threads. */
  private double checkNanos;

  private Candidate best;
  private @Nullable Candidate lastChecked;

  private double planned;
  private long evaluations;

  SearchSchedule(
      Search search,
      Task.Runner runner,
      Workers workers,
      Candidate start,
      double checkNanos,
      @Nullable TurbulenceLimit limit,
      Effort effort,
      long seed,
      Consumer<LayoutOptimizer.Step> listener) {
    this.search = search;
    this.runner = runner;
    this.workers = workers;
    this.limit = limit;
    this.effort = effort;
    this.seeds = new SplittableRandom(seed);
    this.listener = listener;
    first = start;
    best = first;

    this.checkNanos = checkNanos;
  }

  /**
   * Returns the best layout that was checked on the full climate. The given layouts are tried
   * besides the search's own.
   */
  Candidate run(List<Layout> suggested) {
    report(0);
    boolean pairsSuffice = search.pairModels.standsForTheModels() && limit == null;
    List<Candidate> pool =
        byPairs(pairsSuffice ? 1 : PAIRS_SHARE, pairsSuffice ? 1 : PAIR_TRIALS_AN_EVALUATION);
    if (!pairsSuffice && effort.timed && nanosUntil(1) < SOLVES_A_ROUND * soloCheckNanos()) {
      byPairs(1 - planned, PAIR_TRIALS_AN_EVALUATION);
    } else if (!pairsSuffice) {
      new ClimbSchedule(this).run(startsOfClimbs(pool), suggested);
    }
    return best;
  }

  List<LayoutOptimizer.Step> steps() {
    return steps;
  }

  Layout bestLayout() {
    return best.layout();
  }

  /** Returns the share of the effort that no round has had yet. */
  double shareLeft() {
    return 1 - planned;
  }

  double checkNanos() {
    return checkNanos;
  }

  /** Returns the starts, the most promising first. */
  private List<Layout> startsOfClimbs(List<Candidate> pool) {
    Set<Layout> starts = new LinkedHashSet<>(List.of(best.layout()));

    pool.forEach(candidate -> starts.add(candidate.layout()));
    starts.add(first.layout());
    return List.copyOf(starts);
  }

  /** Against the clock, time is kept back to check what is found. */
  private List<Candidate> byPairs(double wholeShare, int trialsAnEvaluation) {
    double end = planned + wholeShare;
    double share = effort.timed ? (nanosUntil(end) - checkNanos) / effort.amount : wholeShare;
    if (!(share > 0)) {
      return List.of();
    }
    planned = effort.timed ? end - share - checkNanos / effort.amount : planned;
    List<Candidate> pool = screenAndAnneal(share, trialsAnEvaluation);
    planned = effort.timed ? end : planned;
    checkBest(pool);
    return pool;
  }

  private List<Candidate> screenAndAnneal(double share, int trialsAnEvaluation) {
    int size = first.layout().size();
    double trials =
        share
            * effort.amount
            * (effort.timed
                ? runner.parallelism() / (PAIR_NANOS * size * search.pairs.downEast.length)
                : trialsAnEvaluation);
    int starts =
        (int)
            Math.max(
                2,
                Math.min(
                    Math.max(MAX_STARTS, effort.timed ? 4 * runner.parallelism() : 0),
                    trials / (TRIALS_A_START * size)));
    List<Candidate> pool =
        roundByPairs(
            Collections.nCopies(SCREENS, first.layout()),
            task -> new Task.Screening((starts + SCREENS - 1) / SCREENS),
            SCREENING_SHARE * share,
            trialsAnEvaluation);
    List<Layout> layouts =
        Stream.concat(Stream.of(first.layout()), pool.stream().map(Candidate::layout)).toList();
    for (int i = 0; i < TEMPERATURES.length; i++) {
      double firstTemperature = TEMPERATURES[i];
      int width = Math.max(2, (int) (starts / Math.pow(THINNING, i)) / 2 * 2);
      List<Layout> from = layouts;
      // Each task draws its own temperature, since the best one differs from farm to farm.
      List<Candidate> annealed =
          roundByPairs(
              IntStream.range(0, width).mapToObj(task -> from.get(task % from.size())).toList(),
              task -> new Task.Annealing(firstTemperature * Math.exp(seeds.nextDouble(-1, 1))),
              share
                  * (1 - SCREENING_SHARE)
                  * (i + 1 < TEMPERATURES.length
                      ? (1 - LAST_ROUND_SHARE) / (TEMPERATURES.length - 1)
                      : LAST_ROUND_SHARE),
              trialsAnEvaluation);
      if (!annealed.isEmpty()) {
        pool = annealed;
        layouts = pool.stream().map(Candidate::layout).toList();
      }
    }
    return pool;
  }

  /** Runs a task from each start, checks the best that comes back, and returns all, best first. */
  private List<Candidate> roundByPairs(
      List<Layout> starts, IntFunction<Task.Work> work, double share, int trialsAnEvaluation) {
    boolean checks = !effort.timed || share * effort.amount > SOLVES_A_ROUND * checkNanos;
    List<Candidate> found =
        round(starts, work, checks ? checkNanos : 0, share, trialsAnEvaluation).stream()
            .flatMap(result -> result.candidates.stream())
            .sorted(Candidate.BEST_FIRST)
            .toList();
    if (checks) {
      checkBest(found);
    }
    return found;
  }

  /**
   * Runs a task from each start. Against the clock it ends some nanoseconds early, for a check,
   * whatever earlier rounds overran.
   */
  List<Task.Result> round(
      List<Layout> starts,
      IntFunction<Task.Work> work,
      double keptNanos,
      double share,
      int trialsAnEvaluation) {
    Effort each =
        effort.times(
            effort.timed
                ? (nanosUntil(planned + share) - keptNanos)
                    / Math.ceil((double) starts.size() / runner.parallelism())
                    / effort.amount
                : share * trialsAnEvaluation / starts.size());
    List<Task> tasks = new ArrayList<>();
    for (Layout start : starts) {
      long seed = seeds.nextLong();
      tasks.add(new Task(work.apply(tasks.size()), start, seed, each, limit));
    }
    List<Task.Result> results = new ArrayList<>();
    if (!search.isStopped() && each.amount > 0) {
      runner.run(
          search,
          tasks,
          result -> {
            evaluations += result.evaluations / trialsAnEvaluation;
            results.add(result);
            result.candidates.stream()
                .filter(Candidate::isChecked)
                .forEach(candidate -> best = best.orBetter(candidate));
            report(planned + share * results.size() / tasks.size());
          });
    }
    planned += share;
    return results;
  }

  /** Solves the first of a pool on the full climate, unless that has been done. */
  private void checkBest(List<Candidate> pool) {
    if (pool.isEmpty() || pool.get(0).isChecked() || pool.get(0).equals(lastChecked)) {
      return;
    }
    lastChecked = pool.get(0);
    long start = System.nanoTime();
    Candidate checked = search.check(lastChecked.layout(), limit, workers);
    checkNanos = (double) (System.nanoTime() - start);
    best = best.orBetter(checked);

    report(planned);
  }

  double nanosUntil(double share) {
    return share * effort.amount - (double) (System.nanoTime() - began);
  }

  /** A task solves on one thread. */
  double soloCheckNanos() {
    return checkNanos * Math.min(workers.threads(), Runtime.getRuntime().availableProcessors());
  }

  private void report(double share) {
    LayoutOptimizer.Step step =
        new LayoutOptimizer.Step(
            Math.min(1, share),
            evaluations,
            best.excess() == 0 ? OptionalDouble.of(best.score()) : OptionalDouble.empty());
    steps.add(step);
    listener.accept(step);
  }
}
