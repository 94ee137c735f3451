package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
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
import org.wakeline.host.study.TurbulenceLimit;

class SearchTest {
  private static final double ALONE = 20 * 876;
  private static final Layout IN_LINE = layoutAt(-250, 0, 250, 0);
  private static final Plant PLANT =
      new Plant("Test", farmAt(-250, 0, 250, 0), WESTERLY, siteOf(circle(0, 0, 300)));

  @Test
  void everyKindOfTaskTakesAPairOutOfLine() {
    Search search = search();
    for (Task.Work work :
        List.of(new Task.Screening(2), new Task.Annealing(1e-3), new Task.Refining(1e-3))) {
      Task.Result result = search.run(new Task(work, IN_LINE, 1, Effort.evaluations(80), null, 0));
      assertThat(result.evaluations).isEqualTo(80);
      assertThat(result.candidates)
          .hasSize(work instanceof Task.Screening ? 2 : 1)
          .allSatisfy(
              found -> {
                assertThat(found.score()).isCloseTo(2 * ALONE, within(1e-3));
                assertThat(search.check(found.layout(), null, Workers.of(1)).score())
                    .isCloseTo(2 * ALONE, within(1e-6));
                assertThat(found.isChecked()).isEqualTo(work instanceof Task.Refining);
              });
    }
  }

  @Test
  void limitByPairsIsTheRealLimitWhereThePairsAreExact() {
    Search search = search();
    Candidate checked = search.check(IN_LINE, new TurbulenceLimit.Flat(0.12), Workers.of(1));
    assertThat(search.limitByPairs(checked)).isCloseTo(0.12, within(1e-4));
  }

  @Test
  void pairsChargeForTurbulenceOverTheLimit() {
    Task idle =
        new Task(
            new Task.Annealing(1e-3),
            IN_LINE,
            1,
            Effort.evaluations(1).times(0),
            new TurbulenceLimit.Flat(0.12),
            0.12);
    // The charge is half the penalty for each unit of intensity, on a logarithmic scale.
    double charge =
        SolverObjective.PENALTY / 2 * ALONE * 0.12 * Math.log(Math.hypot(0.08, 1 / 6.5) / 0.12);
    assertThat(search().run(idle).candidates.get(0).score())
        .isCloseTo(1.9 * ALONE - charge, withinPercentage(0.1));
  }

  @Test
  void stoppedSearchRunsNoTask() {
    Search search = search();
    search.stop();
    assertThat(
            search.run(new Task(new Task.Annealing(1), IN_LINE, 1, Effort.evaluations(9), null, 0))
                .candidates)
        .isEmpty();
  }

  private static Search search() {
    return new Search(new LayoutProblem(PLANT, 2, FATIGUE, null), modelsOf(TOP_HATS));
  }
}
