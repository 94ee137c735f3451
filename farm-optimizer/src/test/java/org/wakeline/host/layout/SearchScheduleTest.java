package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.circle;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.siteOf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.TurbulenceLimit;

/** Runs searches whose tasks are answered by a script, so that the right outcome is known. */
class SearchScheduleTest {
  private static final Plant PLANT =
      new Plant("Test", farmAt(-100, 0, 100, 0), WESTERLY, siteOf(circle(0, 0, 300)));
  private static final Layout BETTER = layoutAt(-250, 0, 250, 0);
  private static final Layout BEST = layoutAt(0, -250, 0, 250);

  private final List<Task> tasksRun = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void layoutWithTheBestEstimateIsCheckedThoughLaterRoundsLoseIt(boolean timed) {
    LayoutOptimizer optimizer =
        scripted(
            (search, task) ->
                task.work instanceof Task.Screening
                    ? List.of(Candidate.estimated(BETTER, 1), Candidate.estimated(BEST, 2))
                    : List.of(Candidate.estimated(BETTER, 1)));
    Effort effort = timed ? Effort.seconds(1000) : Effort.evaluations(100);
    assertThat(optimizer.optimize(effort, 1, step -> {}).farm().y()).isEqualTo(BEST.y);
    assertThat(optimizer.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void layoutThatOnlyTheRealModelsFindIsKept(boolean timed) {
    LayoutOptimizer optimizer =
        scripted(
            (search, task) ->
                task.work instanceof Task.Climbing
                    ? List.of(search.check(BEST, null, Workers.of(1)))
                    : List.of());
    Effort effort = timed ? Effort.seconds(1000) : Effort.evaluations(100);
    assertThat(optimizer.optimize(effort, 1, step -> {}).farm().y()).isEqualTo(BEST.y);
  }

  @Test
  void estimateThatFlattersAWorseLayoutDoesNotReplaceTheStart() {
    // The pair stands a hair closer than at the start, and so loses more.
    LayoutOptimizer optimizer =
        scripted(
            (search, task) -> List.of(Candidate.estimated(layoutAt(-99.9999, 0, 100, 0), 1e9)));
    assertThat(optimizer.optimize(Effort.evaluations(100), 1, step -> {}).farm())
        .isEqualTo(PLANT.farm());
  }

  @Test
  void sweepSharesItsEvaluationsEvenlyAndTellsTheTasksTheirLimit() {
    TurbulenceLimit limit = new TurbulenceLimit.Flat(0.2);
    List<LayoutOptimizer.Outcome> outcomes =
        scripted((search, task) -> List.of())
            .sweep(List.of(limit), Effort.evaluations(20_000), 1, step -> {});
    assertThat(outcomes)
        .hasSize(2)
        .allSatisfy(
            outcome ->
                assertThat(outcome.steps().get(outcome.steps().size() - 1).evaluations())
                    .isCloseTo(10_000, withinPercentage(1)));
    assertThat(tasksRun).extracting(task -> task.limit).containsOnly(null, limit);
  }

  private LayoutOptimizer scripted(BiFunction<Search, Task, List<Candidate>> script) {
    Task.Runner runner =
        new Task.Runner() {
          @Override
          public int parallelism() {
            return 1;
          }

          @Override
          public void run(Search search, List<Task> tasks, Consumer<Task.Result> results) {
            tasksRun.addAll(tasks);
            for (Task task : tasks) {
              results.accept(
                  new Task.Result(
                      script.apply(search, task),
                      Math.round(task.effort.amount),
                      task.work instanceof Task.Climbing leg ? leg.climb() : null));
            }
          }
        };
    return new LayoutOptimizer(
        new LayoutProblem(PLANT, 2, FATIGUE, null), modelsOf(TOP_HATS), Workers.of(1), runner);
  }
}
