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

class AdamStepsTest {

  private static final Farm FARM =
      new Farm(
          List.of(
              new Turbine("a", -500, 0, TYPE),
              new Turbine("b", 0, -600, TYPE),
              new Turbine("pin", 300, 400, TYPE, "", true)));
  private static final Constraints CONSTRAINTS = constraintsOf(FARM, siteOf(circle(0, 0, 1000)), 2);

  @Test
  void turbinesSlideAlongTheBoundaryAndAroundANeighbourToTheirGoals() {
    // One goal is 500 m beyond the boundary, and the other 50 m east of the fixed turbine.
    Layout goals = layoutAt(-900, 1200, 350, 400, 0, 0);
    AdamSteps steps = new AdamSteps(new Layout(FARM.x(), FARM.y()));
    SplittableRandom random = new SplittableRandom(1);
    Layout layout = steps.layout;
    for (int left = 1500; left > 0; left--) {
      steps.step(
          IntStream.range(0, 3).mapToDouble(i -> goals.x[i] - layout.x[i]).toArray(),
          IntStream.range(0, 3).mapToDouble(i -> goals.y[i] - layout.y[i]).toArray(),
          left / 100.0,
          CONSTRAINTS,
          random);
      assertThat(CONSTRAINTS.isFeasible(layout)).isTrue();
    }
    assertThat(layout.x).containsExactly(values(-600, 500, 300), within(5.0));
    assertThat(layout.y).containsExactly(values(800, 400, 400), within(5.0));
  }

  @Test
  void nearestFreeTurbineJumpsForAFixedOne() {
    AdamSteps steps = new AdamSteps(new Layout(FARM.x(), FARM.y()));
    steps.jumpNear(2, CONSTRAINTS, new SplittableRandom(1));
    assertThat(steps.layout.x[0]).isNotEqualTo(-500);
    assertThat(steps.layout.x).endsWith(0, 300);
    assertThat(CONSTRAINTS.isFeasible(steps.layout)).isTrue();
  }
}
