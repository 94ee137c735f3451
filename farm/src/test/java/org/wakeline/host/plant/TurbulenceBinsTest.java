package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurbulenceBinsTest {
  /** Each group is a count of steps, a direction, a speed and two intensities that take turns. */
  private static TurbulenceBins binsOf(double[]... groups) {
    List<double[]> steps =
        Arrays.stream(groups)
            .flatMap(
                group ->
                    IntStream.range(0, (int) group[0])
                        .mapToObj(i -> values(group[1], group[2], group[3 + i % 2])))
            .toList();
    return new TurbulenceBins(
        WindClimate.series(
                steps.stream().mapToDouble(step -> step[0]).toArray(),
                steps.stream().mapToDouble(step -> step[1]).toArray())
            .withIntensity(i -> steps.get(i)[2]),
        null);
  }

  @Test
  void fullBinHasItsOwnMomentsAndAThinOneThoseOfAllDirections() {
    TurbulenceBins bins = binsOf(values(30, 350, 8.4, 0.08, 0.12), values(10, 90, 7.6, 0.2, 0.2));
    assertThat(bins.mean().at(10, 8)).isCloseTo(0.1, within(1e-12));
    assertThat(bins.deviation().at(10, 8)).isCloseTo(0.02 * Math.sqrt(30.0 / 29), within(1e-12));
    assertThat(bins.mean().at(90, 8)).isCloseTo(0.125, within(1e-12));
    assertThat(bins.notice().message()).contains("1 of the 2 bins", "30 steps");
  }

  @Test
  void thinSpeedIsJoinedByThoseBesideItAndNoFurther() {
    TurbulenceBins bins =
        binsOf(
            values(2, 0, 20, 0.3, 0.3), values(28, 0, 18, 0.1, 0.1), values(100, 0, 17, 0.5, 0.5));
    assertThat(bins.mean().at(0, 20)).isCloseTo(3.4 / 30, within(1e-12));
    assertThat(binsOf(values(1, 0, 8, 0.1, 0.1)).deviation().at(200, 3)).isZero();
  }

  @Test
  void tableTakesTheNearestSectorAndInterpolatesInSpeed() {
    SectorTable table =
        new SectorTable(
            List.of(
                new SectorTable.Entry(90, 10, 0.2),
                new SectorTable.Entry(360, 12, 0.1),
                new SectorTable.Entry(0, 8, 0.14)));
    assertThat(
            values(
                table.at(-30, 9),
                table.at(44, 30),
                table.at(46, 0),
                table.at(224, 9),
                table.at(226, 0)))
        .containsExactly(values(0.13, 0.1, 0.2, 0.2, 0.14), within(1e-12));
    assertRefused(
        () ->
            new SectorTable(
                List.of(new SectorTable.Entry(0, 8, 0.1), new SectorTable.Entry(360, 8, 0.2))),
        "two values");
  }
}
