package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.bits;
import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectorsTest {
  @Test
  void unevenSectorsReachHalfwayToTheirNeighbours() {
    Sectors sectors = new Sectors(values(250, -350, 80), OptionalDouble.empty());
    assertThat(values(sectors.from(10), sectors.to(10))).containsExactly(-50, 45);
    assertThat(values(sectors.from(80), sectors.to(80))).containsExactly(45, 165);
    assertThat(values(sectors.from(250), sectors.to(250))).containsExactly(165, 310);
    assertThat(sectors.widest()).isEqualTo(145);
  }

  @Test
  void sectorsThatLeaveOutPartOfTheCircleDoNotGrowIntoIt() {
    WindClimate climate =
        WindClimate.sectors(values(0, 30), values(8), new double[][] {{0.3}, {0.6}});
    // Each sector has 30 bins, and a bin on an edge is half in it.
    assertThat(
            IntStream.of(344, 345, 346, 14, 15, 16, 45, 46)
                .mapToDouble(climate::probability)
                .toArray())
        .containsExactly(values(0, 0.005, 0.01, 0.01, 0.015, 0.02, 0.01, 0), EXACT);
    assertThat(climate.totalProbability()).isCloseTo(0.9, EXACT);
  }

  @Test
  void roundedSectorsKeepTheirTrueWidthOnlyWhereSomeAreMissing() {
    Sectors some = Sectors.declared(values(225, 248, 270, 293, 315));
    assertThat(values(some.from(225), some.to(315))).containsExactly(213.75, 326.25);
    Sectors all =
        Sectors.declared(IntStream.range(0, 16).mapToDouble(i -> Math.ceil(22.5 * i)).toArray());
    assertThat(values(all.from(23), all.to(23))).containsExactly(11.5, 34);
  }

  @Test
  void sectorCannotBeGivenTwice() {
    assertRefused(
        () -> WindClimate.sectors(values(0, 360), values(8), new double[][] {{0.5}, {0.5}}),
        "same direction");
  }

  @Test
  void weibullBinsFollowTheDistributionAndTheLastHoldsItsTail() {
    WindClimate climate =
        WindClimate.weibull(
            List.of(new WeibullSector(0, 1, 20, 2), new WeibullSector(180, 0, 0, 0)));
    // The northern sector has 180 bins, and exceeds a speed u with a chance of exp(-(u / 20)²).
    assertThat(180 * climate.probability(0)).isCloseTo(1 - Math.exp(-0.025 * 0.025), EXACT);
    assertThat(180 * climate.probability(10))
        .isCloseTo(Math.exp(-0.475 * 0.475) - Math.exp(-0.525 * 0.525), EXACT);
    assertThat(180 * climate.probability(40)).isCloseTo(Math.exp(-1.975 * 1.975), EXACT);
    assertThat(climate.totalProbability()).isCloseTo(1, EXACT);
    assertRefused(() -> new WeibullSector(0, 1, 0, 2), "Weibull A");
    assertRefused(() -> new WeibullSector(0, 1, 9, 0), "Weibull k");
  }

  @Test
  void spreadRoseKeepsTheShearAndEachCasesIntensityAndStops() {
    WindClimate spread =
        WindClimate.rose(
                values(0, 90, 180, 270),
                values(6, 9),
                new double[][] {{0.1, 0.1}, {0.09, 0.18}, {0.1, 0.1}, {0.1, 0.1}})
            .withIntensity(i -> 0.01 * (i + 1))
            .withShear(new Shear(0.2, 80))
            .withStopped(i -> bits(i))
            .spread();
    // The fourth case of the rose, 90° at 9 m/s, covers 120° too.
    int flowCase = 2 * 120 + 1;
    assertThat(spread.wind(flowCase)).isEqualTo(new Wind(120, 9, 0.04, new Shear(0.2, 80)));
    assertThat(spread.probability(flowCase)).isCloseTo(0.18 / 90, EXACT);
    assertThat(spread.stopped(flowCase)).isEqualTo(bits(3));
  }

  @Test
  void spreadSeriesKeepsEachStepWithinItsSectorAndWithItsConditions() {
    double[] directions = IntStream.range(0, 40).mapToDouble(i -> i % 4 * 90).toArray();
    double[] speeds = IntStream.range(0, 40).mapToDouble(i -> i + 1).toArray();
    WindClimate spread =
        WindClimate.series(directions, speeds).withIntensity(i -> speeds[i] / 100).spread();
    assertThat(spread.size()).isEqualTo(40 * 90);
    assertThat(spread.totalProbability()).isCloseTo(1, EXACT);
    for (int i = 0; i < spread.size(); i += 7) {
      Wind wind = spread.wind(i);
      assertThat(wind.streamwiseIntensity()).isEqualTo(wind.speed() / 100);
      assertThat(Wind.angleBetween(wind.direction(), directions[(int) wind.speed() - 1]))
          .isLessThanOrEqualTo(45);
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 40, 8, 90", "4, 39, 8, 0", "3, 60, 8, 0", "4, 40, 0, 0", "72, 720, 8, 0"})
  void seriesIsInSectorsOnlyIfItsWindOftenReturnsToFourOrMoreCoarseOnes(
      int sectors, int steps, double speed, double width) {
    double[] directions =
        IntStream.range(0, steps).mapToDouble(i -> 360.0 * (i % sectors) / sectors).toArray();
    double[] speeds = DoubleStream.generate(() -> speed).limit(steps).toArray();
    assertThat(WindClimate.series(directions, speeds).sectorWidth()).isEqualTo(width);
  }

  @Test
  void gridIsThatOfTheStrongestDirectionAndAWholeStepIsNeverTakenAsRounded() {
    double[] offset = IntStream.range(0, 13).mapToDouble(i -> i == 0 ? 3 : 30 * i - 20).toArray();
    double[] weights = IntStream.range(0, 13).mapToDouble(i -> i == 0 ? 1 : 5).toArray();
    assertThat(DirectionGrid.coarseStep(offset, weights)).hasValue(30);
    double[] uneven = IntStream.range(0, 12).mapToDouble(i -> 30 * i + i % 2 * 0.7).toArray();
    assertThat(DirectionGrid.coarseStep(uneven, Arrays.copyOf(weights, 12))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100, 90", "101, 0"})
  void seriesIsInSectorsOnlyIfTheyHoldFourFifthsOfItsSteps(int strays, double width) {
    double[] directions =
        IntStream.range(0, 400 + strays)
            .mapToDouble(i -> i < 400 ? i % 4 * 90 : i - 399.5)
            .toArray();
    double[] speeds = DoubleStream.generate(() -> 8).limit(directions.length).toArray();
    assertThat(WindClimate.series(directions, speeds).sectorWidth()).isEqualTo(width);
  }
}
