package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindClimateTest {

  @Test
  void spreadingKeepsEachSectorsShareAndIntensity() {
    WindClimate rose =
        WindClimate.rose(
                new double[] {0, 90, 180, 270, 360},
                new double[] {8},
                new double[][] {{0.1}, {0.2}, {0.3}, {0.3}, {0.1}})
            .withIntensity(i -> i == 1 ? 0.12 : 0.08);
    WindClimate spread = rose.spread();
    assertThat(rose.isCoarse()).isTrue();
    assertThat(spread.isCoarse()).isFalse();
    assertThat(spread.spread()).isSameAs(spread);
    assertThat(spread.totalProbability()).isCloseTo(1, within(1e-12));
    assertThat(spread.probability(350)).isCloseTo(0.2 / 90, within(1e-15));
    assertThat(spread.probability(135)).isCloseTo(0.25 / 90, within(1e-15));
    assertThat(spread.wind(130).streamwiseIntensity()).isEqualTo(0.12);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, false", "72, 5, false", "60, 6, true"})
  void stepsOverFiveDegreesAreCoarse(int directions, double width, boolean coarse) {
    WindClimate rose =
        WindClimate.rose(
            IntStream.range(0, directions).mapToDouble(i -> 360.0 * i / directions).toArray(),
            new double[] {8},
            Collections.nCopies(directions, new double[] {1.0 / directions})
                .toArray(double[][]::new));
    assertThat(rose.sectorWidth()).isEqualTo(width);
    assertThat(rose.isCoarse()).isEqualTo(coarse);
  }

  @ParameterizedTest
  @ValueSource(ints = {120, 120_000})
  void seriesThatWasRecordedInSectorsIsSpreadEvenly(int steps) {
    double[] speeds = new double[steps];
    Arrays.fill(speeds, 8);
    WindClimate series =
        WindClimate.series(
                IntStream.range(0, steps).mapToDouble(i -> i % 12 * 30).toArray(), speeds)
            .withIntensity(0.08);
    assertThat(series.sectorWidth()).isEqualTo(30);
    WindClimate spread = series.spread();
    double[] shares = new double[36];
    IntStream.range(0, spread.size())
        .forEach(i -> shares[(int) (spread.direction(i) / 10)] += spread.probability(i));
    assertThat(Arrays.stream(shares))
        .allSatisfy(share -> assertThat(share).isCloseTo(1.0 / 36, withinPercentage(1)));
    assertThat(WindClimate.series(new double[] {0, 90, 180, 270}, new double[4]).isCoarse())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0 30 60 90 120 150 180 210 240 270 275 300 330, 30",
    "225 248 270 293 315, 22.5",
    "0 11 23 34 45 56, 11.25",
    "10 40 130 280, 30",
    "260 270 280, 10",
    "265 270 275, 5"
  })
  void stepOfARoseSurvivesStraysRoundingAndMissingSectors(String centres, double width) {
    double[] directions =
        Arrays.stream(centres.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[][] even =
        Collections.nCopies(directions.length, new double[] {1.0 / directions.length})
            .toArray(double[][]::new);
    assertThat(WindClimate.rose(directions, new double[] {8}, even).sectorWidth()).isEqualTo(width);
  }

  @Test
  void calmsWithADirectionOfTheirOwnLeaveARoseCoarse() {
    double[][] probabilities = {{0, 0.1}, {0.6, 0}, {0, 0.1}, {0, 0.1}, {0, 0.1}};
    assertThat(
            WindClimate.rose(new double[] {0, 1, 90, 180, 270}, new double[] {0, 8}, probabilities)
                .sectorWidth())
        .isEqualTo(90);
  }

  @Test
  void seriesStaysCoarseWithAFewStepsBetweenItsSectors() {
    double[] speeds = new double[2400];
    Arrays.fill(speeds, 8);
    double[] directions =
        IntStream.range(0, speeds.length)
            .mapToDouble(i -> i % 25 == 0 ? i % 359 : i % 12 * 30)
            .toArray();
    WindClimate series = WindClimate.series(directions, speeds).withIntensity(0.08);
    assertThat(series.sectorWidth()).isEqualTo(30);
    assertThat(series.spread().isCoarse()).isFalse();
  }
}
