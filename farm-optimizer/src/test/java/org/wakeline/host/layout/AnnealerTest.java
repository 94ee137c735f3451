package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.TYPE;
import static org.wakeline.host.layout.Examples.circle;
import static org.wakeline.host.layout.Examples.constraintsOf;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.values;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;

class AnnealerTest {
  private static final Farm FARM =
      new Farm(
          List.of(
              new Turbine("a", -500, 0, TYPE),
              new Turbine("b", 0, -600, TYPE),
              new Turbine("pin", 300, 400, TYPE, "", true)));
  private static final Constraints CONSTRAINTS = constraintsOf(FARM, siteOf(circle(0, 0, 1000)), 2);
  private static final Layout START = new Layout(FARM.x(), FARM.y());

  @Test
  void turbinesComeAsNearToTheirGoalsAsTheBoundaryAndTheSpacingAllow() {
    // One goal is 500 m beyond the boundary, and the other 50 m east of the fixed turbine.
    Goals goals = new Goals(layoutAt(-900, 1200, 350, 400, 300, 400));
    EffortBudget budget = new EffortBudget(Effort.evaluations(8000), () -> false);
    Candidate best = annealer(goals).run(START, 1e-3, budget);
    assertThat(best.score()).isBetween(-651.0, -650.0).isEqualTo(goals.reset(best.layout()));
    assertThat(best.layout().x).containsExactly(values(-600, 500, 300), within(20.0));
    assertThat(best.layout().y).containsExactly(values(800, 400, 400), within(20.0));
    assertThat(budget.evaluations()).isEqualTo(8000);
    assertThat(START.x).isEqualTo(FARM.x());
  }

  @Test
  void bestLayoutSeenIsReturnedHoweverHotTheRunEnds() {
    EffortBudget budget = new EffortBudget(Effort.evaluations(800), () -> false);
    Candidate best = annealer(new Goals(START)).run(START, 100, budget);
    assertThat(best.layout().x).isEqualTo(FARM.x());
    assertThat(best.score()).isCloseTo(0, within(1e-12));
    assertThat(budget.evaluations()).isEqualTo(800);
  }

  @Test
  void budgetIsSpentOnceItIsStoppedOrEmpty() {
    assertThat(new EffortBudget(Effort.evaluations(1), () -> true).spent()).isEqualTo(1);
    assertThat(new EffortBudget(Effort.seconds(9).times(-1), () -> false).spent()).isEqualTo(1);
    assertThat(new EffortBudget(Effort.evaluations(1), () -> false).spent()).isZero();
    assertThat(new EffortBudget(Effort.seconds(1000), () -> false).spent()).isLessThan(1);
  }

  private static Annealer annealer(Objective objective) {
    return new Annealer(CONSTRAINTS, objective, new SplittableRandom(1), 1000);
  }

  /** Loses a point for each metre between a turbine and its goal. */
  private static final class Goals implements Objective {
    private final Layout goals;
    private Layout layout;
    private int lifted;

    Goals(Layout goals) {
      this.goals = goals;
    }

    @Override
    public double reset(Layout start) {
      layout = start;
      return score(layout);
    }

    @Override
    public void pickUp(int turbine) {
      lifted = turbine;
    }

    @Override
    public double trial(double east, double north) {
      Layout tried = layout.copy();
      tried.put(lifted, east, north);
      return score(tried);
    }

    @Override
    public void putDown(double east, double north) {
      layout.put(lifted, east, north);
    }

    private double score(Layout at) {
      return -IntStream.range(0, at.size())
          .mapToDouble(i -> Math.hypot(at.x[i] - goals.x[i], at.y[i] - goals.y[i]))
          .sum();
    }
  }
}
