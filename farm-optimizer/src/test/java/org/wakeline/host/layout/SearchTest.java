package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.circle;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.siteOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.Workers;

class SearchTest {
  private static final double ALONE = 20 * 876;
  private static final Layout IN_LINE = layoutAt(-250, 0, 250, 0);
  private static final Plant PLANT =
      new Plant("Test", farmAt(-250, 0, 250, 0), WESTERLY, siteOf(circle(0, 0, 300)));

  @Test
  void eitherTaskByPairsTakesAPairOutOfLine() {
    Search search = search();
    for (Task.Work work : List.of(new Task.Screening(2), new Task.Annealing(1e-3))) {
      Task.Result result = search.run(new Task(work, IN_LINE, 1, Effort.evaluations(80), null));
      assertThat(result.evaluations).isEqualTo(80);
      assertThat(result.candidates)
          .hasSize(work instanceof Task.Screening ? 2 : 1)
          .allSatisfy(
              found -> {
                assertThat(found.score()).isCloseTo(2 * ALONE, within(1e-3));
                assertThat(search.check(found.layout(), null, Workers.of(1)).score())
                    .isCloseTo(2 * ALONE, within(1e-6));
                assertThat(found.isChecked()).isFalse();
              });
    }
  }

  @Test
  void climbInTwoLegsTakesAPairOffTheRidgeOfASmoothWake() {
    Search search =
        new Search(new LayoutProblem(PLANT, 2, FATIGUE, null), modelsOf(Examples.GAUSSIAN));
    Climb climb = new Climb(IN_LINE, 100, false, false, 0);
    search.run(
        new Task(new Task.Climbing(climb, 0, 0.5), IN_LINE, 1, Effort.evaluations(40), null));
    Task.Result result =
        search.run(
            new Task(new Task.Climbing(climb, 0.5, 1), IN_LINE, 2, Effort.evaluations(40), null));
    assertThat(result.evaluations).isEqualTo(40);
    assertThat(result.candidates.get(0).isChecked()).isTrue();
    assertThat(result.candidates.get(0).score()).isCloseTo(2 * ALONE, within(1.0));
    assertThat(IN_LINE.y).containsOnly(0);
  }

  @Test
  void stoppedSearchRunsNoTask() {
    Search search = search();
    search.stop();
    assertThat(
            search.run(new Task(new Task.Annealing(1), IN_LINE, 1, Effort.evaluations(9), null))
                .candidates)
        .isEmpty();
  }

  private static Search search() {
    return new Search(new LayoutProblem(PLANT, 2, FATIGUE, null), modelsOf(TOP_HATS));
  }
}
