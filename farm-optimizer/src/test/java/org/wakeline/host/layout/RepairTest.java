package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.GAUSSIAN;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.assertApart;
import static org.wakeline.host.layout.Examples.assertRefused;
import static org.wakeline.host.layout.Examples.circle;
import static org.wakeline.host.layout.Examples.constraintsOf;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.square;
import static org.wakeline.host.layout.Examples.values;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.solver.Workers;

class RepairTest {
  @Test
  void onlyTheOffendersMoveAndNotFar() {
    Layout start = layoutAt(1000, 2000, 1100, 2000, 5300, 700, 3000, 3000);
    Layout repaired = repair(start, siteOf(square(0, 0, 5000))).orElseThrow();
    assertApart(repaired, 200);
    assertThat(values(repaired.x[0], repaired.y[0], repaired.x[3], repaired.y[3]))
        .containsExactly(1000, 2000, 3000, 3000);
    assertThat(values(repaired.x[2], repaired.y[2]))
        .containsExactly(values(5000, 700), within(1e-4));
    assertThat(Math.hypot(repaired.x[1] - 1100, repaired.y[1] - 2000)).isLessThan(400);
    assertThat(start.x).containsExactly(1000, 1100, 5300, 3000);
  }

  @ParameterizedTest
  @CsvSource({"2, 105", "4, 145", "7, 204", "19, 398"})
  void crowdIsSpreadOverACircleThatBarelyHoldsIt(int turbines, double radius) {
    // At 200 m apart, a pair needs a radius of 100 m, a square 141 m and a centred hexagon 200 m.
    // A ring of twelve around that hexagon needs 100 / sin 15° = 386 m.
    Layout crowd = layoutAt(new Random(1).doubles(2L * turbines, -3, 3).toArray());
    Layout repaired = repair(crowd, siteOf(circle(0, 0, radius))).orElseThrow();
    assertApart(repaired, 200);
    assertThat(IntStream.range(0, turbines))
        .allMatch(i -> Math.hypot(repaired.x[i], repaired.y[i]) <= radius);
  }

  @Test
  void turbinesThatJamOnSmallPlotsAreLaidOutAfresh() {
    // Thirteen plots lie 150 m apart, so seven turbines fit only on every other one from the first.
    List<Area> plots = IntStream.range(0, 13).mapToObj(i -> circle(150 * i, 0, 1)).toList();
    Layout start = layoutAt(150, 0, 450, 0, 750, 0, 1050, 0, 1350, 0, 1650, 0, 900, 0);
    Layout repaired = repair(start, new Site(plots, List.of())).orElseThrow();
    assertThat(Arrays.stream(repaired.x).sorted().toArray())
        .containsExactly(values(0, 300, 600, 900, 1200, 1500, 1800), within(1.0));
  }

  @Test
  void turbinesThatCannotFitAreRefused() {
    Plant plant = new Plant("Test", farmAt(0, 0, 10, 0), WESTERLY, siteOf(square(0, 0, 100)));
    assertRefused(
        () ->
            new LayoutOptimizer(
                new LayoutProblem(plant, 2, FATIGUE, null), modelsOf(GAUSSIAN), Workers.of(1)),
        "2 turbines do not fit 2 D (200 m)",
        "0.01 km^2");
  }

  private static Optional<Layout> repair(Layout start, Site site) {
    Farm farm = farmAt(IntStream.range(0, 2 * start.size()).asDoubleStream().toArray());
    return Repair.of(start, constraintsOf(farm, site, 2), new SplittableRandom(1));
  }
}
