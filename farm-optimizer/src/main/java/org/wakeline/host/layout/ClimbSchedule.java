package org.wakeline.host.layout;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a {@link SearchSchedule} that climbs by the real models: how many climbs, how bold,
 * and in how many legs.
 */
final class ClimbSchedule {

  /** The climbs of a search by evaluations. Against the clock there is one for each core. */
  private static final int CLIMBS = 2;

  /**
   * The first steps under a limit, as shares of the usual. The tighter it is, the less a farm can
   * be rearranged and still meet it.
   */
  private static final double[] BOLDNESS = {1, 0.66, 0.44, 0.29};

  /**
   * Of the climbing, the share of the first climbs, which rearrange the farm. The others start from
   * the best layout, and only polish.
   */
  private static final double REARRANGING_SHARE = 0.88;

  // The first step of each, over the spacing of an even layout. Tuned on Horns Rev.
  private static final double REARRANGING_STEP = 0.7;

  private static final double POLISHING_STEP = 0.05;

  /**
   * A climb with fewer steps could not settle after so long a first one, and shortens it in
   * proportion.
   */
  private static final double STEPS_TO_SETTLE = 400;

  /** A step takes about this many times as long as its cases do in a solve. */
  private static final double STEP_COST = 7;

  /** After each leg the progress is reported, and the layout checked. */
  private static final int MOST_LEGS = 8;

  private final SearchSchedule schedule;
  private final Search search;
  private final Effort effort;

  ClimbSchedule(SearchSchedule schedule) {
    this.schedule = schedule;
    search = schedule.search;
    effort = schedule.effort;
  }

  /**
   * Runs the climbs with the effort that is left. Without a limit they begin at these starts. The
   * suggested layouts are polished too.
   */
  void run(List<Layout> starts, List<Layout> suggested) {
    double left = schedule.shareLeft();
    int width = effort.timed ? schedule.runner.parallelism() : CLIMBS;
    boolean polishes =
        !effort.timed
            || (1 - REARRANGING_SHARE) * schedule.nanosUntil(1)
                > SearchSchedule.SOLVES_A_ROUND * schedule.soloCheckNanos();
    double share = polishes ? REARRANGING_SHARE * left : left;
    if (schedule.limit == null) {
      climb(starts, width, i -> REARRANGING_STEP, share);
    } else {
      // The pairs know no limit, and a layout that they have crowded seldom spreads out again.
      boolean shortOfTime =
          effort.timed
              && schedule.nanosUntil(1)
                  < BOLDNESS.length * SearchSchedule.SOLVES_A_ROUND * schedule.soloCheckNanos();
      climb(
          List.of(schedule.bestLayout()),
          shortOfTime ? width : Math.max(width, BOLDNESS.length),
          i -> REARRANGING_STEP * BOLDNESS[i % BOLDNESS.length],
          share);
    }
    if (polishes) {
      climb(
          Stream.concat(Stream.of(schedule.bestLayout()), suggested.stream()).toList(),
          width,
          i -> POLISHING_STEP,
          schedule.shareLeft());
    }
  }

  /** Runs some climbs side by side, each with a first step as a share of an even spacing. */
  private void climb(List<Layout> starts, int width, IntToDoubleFunction firstStep, double share) {
    double amount = share * effort.amount;
    double stepNanos =
        STEP_COST
            * schedule.soloCheckNanos()
            * Math.min(1, (double) CaseSampler.CASES / search.problem.plant().climate().size());
    double steps = amount / (effort.timed ? stepNanos : width);
    double longest = REARRANGING_STEP * steps / STEPS_TO_SETTLE;
    double checks = effort.timed ? amount / schedule.soloCheckNanos() : steps;
    int legs =
        (int)
            Math.max(1, Math.min(MOST_LEGS * share, checks / (8 * SearchSchedule.SOLVES_A_ROUND)));
    List<Climb> climbs =
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    new Climb(
                        starts.get(i % starts.size()),
                        search.constraints.evenSpacing()
                            * Math.min(longest, firstStep.applyAsDouble(i)),
                        firstStep.applyAsDouble(i) == REARRANGING_STEP,
                        firstStep.applyAsDouble(i) == POLISHING_STEP,
                        schedule.seeds.nextInt(1 << 20)))
            .toList();
    for (int leg = 0; leg < legs && !climbs.isEmpty(); leg++) {
      double from = (double) leg / legs;
      double to = (leg + 1.0) / legs;
      List<Climb> running = climbs;
      climbs =
          schedule
              .round(
                  running.stream().map(Climb::layout).toList(),
                  task -> new Task.Climbing(running.get(task), from, to),
                  schedule.soloCheckNanos(),
                  share / legs,
                  1)
              .stream()
              .flatMap(result -> Stream.ofNullable(result.climb))
              .toList();
    }
  }
}
