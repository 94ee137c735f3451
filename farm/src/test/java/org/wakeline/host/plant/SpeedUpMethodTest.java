package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.assertRefused;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.Examples;

class SpeedUpMethodTest {

  private static final List<WeibullSector> REFERENCE =
      List.of(new WeibullSector(0, 0.35, 9.5, 2.1), new WeibullSector(180, 0.65, 11, 2.4));
  private static final List<WeibullSector> SHELTERED =
      List.of(new WeibullSector(0, 0.4, 9, 2), new WeibullSector(180, 0.6, 10, 2.2));

  private record Uniform(List<WeibullSector> sectors) implements WeibullMap {
    @Override
    public List<WeibullSector> at(double east, double north, double height) {
      return sectors;
    }

    @Override
    public Coverage coverage() {
      return Coverage.EVERYWHERE;
    }
  }

  @Test
  void meanSpeedIsAGammaFunction() {
    assertThat(new WeibullSector(0, 1, 10, 1).meanSpeed()).isCloseTo(10, within(1e-9));
    assertThat(new WeibullSector(0, 1, 10, 2).meanSpeed())
        .isCloseTo(5 * Math.sqrt(Math.PI), within(1e-9));
    assertThat(new WeibullSector(0, 1, 1, 1 / 3.0).meanSpeed()).isCloseTo(6, within(1e-9));
    assertThat(new WeibullSector(0, 0, 0, 0).meanSpeed()).isZero();
  }

  /** The speed-ups are PyWake's. */
  @Test
  void placeGetsItsOwnDistributionOnce() {
    WindClimate climate = WindClimate.weibull(REFERENCE, new Uniform(SHELTERED));
    WindVariation variation = climate.variation().orElseThrow();
    IntFunction<LocalWind> here = variation.at(0, 0, 70);
    int speeds = climate.speedBins().length;
    assertThat(here.apply(8).speedUp()).isCloseTo(0.947939, within(1e-6));
    assertThat(here.apply(180 * speeds + 8).speedUp()).isCloseTo(0.908212, within(1e-6));

    double mean = 0.4 * SHELTERED.get(0).meanSpeed() + 0.6 * SHELTERED.get(1).meanSpeed();
    assertThat(
            IntStream.range(0, climate.size()).mapToDouble(i -> here.apply(i).probability()).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(
            IntStream.range(0, climate.size())
                .mapToDouble(
                    i -> here.apply(i).probability() * here.apply(i).speedUp() * climate.speed(i))
                .sum())
        .isCloseTo(mean, within(1e-3));
    assertThat(variation.meanSpeed(0, 0, 70)).isCloseTo(mean, within(1e-12));
  }

  @Test
  void spreadingKeepsEachPlacesOwnShares() {
    WindClimate rose =
        WindClimate.rose(
                new double[] {0, 90, 180, 270},
                new double[] {8},
                new double[][] {{0.25}, {0.25}, {0.25}, {0.25}})
            .withIntensity(0.1)
            .withVariation(
                Examples.varying(
                    (east, flowCase) ->
                        new LocalWind(
                            1 + 0.1 * flowCase, 0, OptionalDouble.of(0.2), 0.1 * (flowCase + 1))));
    IntFunction<LocalWind> spread = rose.spread().variation().orElseThrow().at(0, 0, 90);
    assertThat(spread.apply(100).speedUp()).isEqualTo(1.1);
    assertThat(spread.apply(100).probability()).isCloseTo(0.2 / 90, within(1e-15));
    assertThat(spread.apply(45).probability()).isCloseTo(0.15 / 90, within(1e-15));
    assertThat(spread.apply(100).streamwiseIntensity()).hasValue(0.2);
    assertThat(
            rose.withIntensity(0.05)
                .variation()
                .orElseThrow()
                .at(0, 0, 90)
                .apply(1)
                .streamwiseIntensity())
        .isEmpty();
  }

  @Test
  void mapWithOtherSectorsIsRefused() {
    assertRefused(
        () ->
            WindClimate.weibull(REFERENCE, new Uniform(SHELTERED.subList(0, 1)))
                .variation()
                .orElseThrow()
                .at(0, 0, 70),
        "2 sectors");
    assertRefused(() -> new LocalWind(-1, 0, OptionalDouble.empty(), 0.1), "speed-up");
  }
}
