package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.bits;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.toys;
import static org.wakeline.host.Examples.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeField;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

class FlowStudyTest {
  private static final List<FlowStudy.Point> POINTS =
      List.of(new FlowStudy.Point(-500, 0, 90), new FlowStudy.Point(-500, 300, 90));

  @Test
  void everyDirectionIsSolvedAtEverySpeedWithTheSitesIntensityAndStops() {
    WindClimate rose =
        WindClimate.rose(values(270, 90), values(8), new double[][] {{0.5}, {0.5}})
            .withIntensity(i -> i == 0 ? 0.06 : 0.12)
            .withStopped(i -> i == 1 ? bits(1) : bits());
    FlowStudy study =
        new FlowStudy(topHats(0, 500), rose, values(270, 90), values(5, 10, 20), POINTS);
    assertThat(study.size()).isEqualTo(6);
    assertThat(study.points()).isEqualTo(POINTS);
    assertThat(study.wind(2)).isEqualTo(new Wind(270, 20, 0.06));
    assertThat(study.wind(4)).isEqualTo(new Wind(90, 10, 0.12));
    assertThat(study.solve(2).flow().speed(1)).isCloseTo(18, EXACT);
    // In the east wind the second turbine is off, so the first point has one wake, at 5 D.
    assertThat(study.solve(4).samples().stream().mapToDouble(FarmFlow.Sample::speed).toArray())
        .containsExactly(values(9, 10), EXACT);
    assertRefused(
        () -> new FlowStudy(topHats(0), rose, values(), values(8), POINTS), "0 flow cases");
  }

  @Test
  void noticesComeOnceFromTheSiteTheTurbinesAndThePoints() {
    WindClimate series =
        WindClimate.series(values(0, 9), values(8, 9)).withIntensity(i -> 0.08 + 0.01 * i);
    FarmSolver stalling =
        new FarmSolver(
            row(TYPE, 0, 500), toys(source -> (x, y, z) -> 1, source -> WakeField.none()));
    assertThat(
            new FlowStudy(stalling, series, values(90), values(8, 9), POINTS)
                .notices(Workers.of(2)))
        .extracting(Notice::topic)
        .containsExactly("mean intensity", "stalled", "floors");
  }
}
