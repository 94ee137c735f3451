package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.GAUSSIAN;
import static org.wakeline.host.layout.Examples.assertRefused;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.square;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WeibullMap;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;

class VaryingResourceTest {

  private static final List<WeibullSector> WINDIEST = sectors(10);

  /** The wind rises from half of the reference's in the west to all of it at 2 km. */
  private record Slope(Coverage coverage) implements WeibullMap {
    @Override
    public List<WeibullSector> at(double east, double north, double height) {
      return sectors(5 + Math.max(0, Math.min(5, east / 400)));
    }
  }

  private static List<WeibullSector> sectors(double scale) {
    return List.of(new WeibullSector(0, 0.3, scale, 2), new WeibullSector(180, 0.7, scale, 2));
  }

  private static LayoutOptimizer optimizer(Coverage coverage) {
    Plant plant =
        new Plant(
            "Slope",
            farmAt(100, 500, 100, 1500),
            WindClimate.weibull(WINDIEST, new Slope(coverage)).withIntensity(0.08),
            siteOf(square(0, 0, 2000)));
    return new LayoutOptimizer(
        new LayoutProblem(plant, 2, FATIGUE, null), modelsOf(GAUSSIAN), Workers.of(1));
  }

  @Test
  void turbinesMoveToTheWindButStayWhereItIsKnown() {
    LayoutOptimizer optimizer = optimizer((east, north) -> east <= 1500);
    LayoutOptimizer.Outcome outcome = optimizer.optimize(Effort.evaluations(150), 1, step -> {});
    assertThat(Arrays.stream(outcome.farm().x()))
        .allSatisfy(east -> assertThat(east).isBetween(1400.0, 1500.0));
    assertThat(optimizer.notices()).extracting(Notice::topic).contains("beyond the grid");
  }

  @Test
  void resourceAtTheTurbinesAloneIsRefused() {
    assertRefused(
        () ->
            optimizer(
                new Coverage() {
                  @Override
                  public boolean covers(double east, double north) {
                    return east == 100;
                  }

                  @Override
                  public boolean isOnlyAtTurbines() {
                    return true;
                  }
                }),
        "only at the turbines");
  }
}
