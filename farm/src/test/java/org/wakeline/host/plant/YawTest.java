package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.values;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.Plants;

class YawTest {
  @Test
  void entryHoldsWithinHalfAStepAndThroughNorth() {
    YawTable table =
        new YawTable(
            values(0, 10, 350),
            values(6, 8),
            1,
            (direction, speed) -> values(1 + 10 * direction + speed));
    assertThat(
            Stream.of(
                    values(356, 6.9),
                    values(-8, 7),
                    values(375, 9),
                    values(16, 8),
                    values(0, 9.1),
                    values(0, 4.9))
                .map(wind -> table.at(wind[0], wind[1])[0]))
        .containsExactly(1.0, 22.0, 12.0, 0.0, 0.0, 0.0);
    YawTable lone = new YawTable(values(270), values(), 1, (direction, speed) -> values(20));
    assertThat(values(lone.at(270.4, 30)[0], lone.at(271, 8)[0])).containsExactly(20, 0);
  }

  @Test
  void badAnglesAndAxesAreRefused() {
    assertRefused(() -> YawTable.everywhere(0, 90), "yaw is 90");
    assertRefused(() -> YawTable.everywhere(Double.NaN), "yaw is NaN");
    assertRefused(
        () -> new YawTable(values(10, 10), values(), 1, (direction, speed) -> values(0)), "once");
    assertRefused(
        () -> WindClimate.series(values(0), values(8)).withYaw(Yaw.byCase(2, step -> values(5))),
        "sets of yaw angles");
    assertRefused(() -> Yaw.NONE.withDirectionStd(-1), "standard deviation");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3, 20})
  void trueDirectionsHaveTheGivenSpread(double deviation) {
    List<Yaw.Offset> offsets = Yaw.NONE.withDirectionStd(deviation).offsets();
    assertThat(offsets.stream().mapToDouble(Yaw.Offset::share).sum()).isCloseTo(1, within(1e-12));
    assertThat(
            Math.sqrt(
                offsets.stream()
                    .mapToDouble(each -> each.share() * each.degrees() * each.degrees())
                    .sum()))
        .isCloseTo(deviation, within(1e-12));
  }

  @Test
  void cutOutIsJudgedOnTheTrueWindEvenWhereZerosPadTheCurve() {
    TurbineType padded =
        new TurbineType(
            "T",
            100,
            90,
            new PowerCurve.Tabulated(
                new Curve(values(3, 12, 25, 25.1, 50), values(0, 3e6, 3e6, 0, 0))),
            new Curve(values(3, 25, 25.1, 50), values(0.8, 0.1, 0, 0)));
    for (TurbineType type : List.of(Plants.SMOOTH, padded)) {
      assertThat(new YawLaw(3, 2, 1).watts(type, 26, 1, 30)).isZero();
      assertThat(new YawLaw(3, 2, 1).thrustCoefficient(type, 26, 30)).isZero();
      assertThat(YawLaw.DEFAULT.watts(type, 24, 1, 30)).isEqualTo(3e6);
    }
  }
}
