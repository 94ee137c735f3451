package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.bits;
import static org.wakeline.host.Examples.values;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;

class FlowCasesTest {
  private static final double[][] SHARES = {{0.1, 0.2}, {0.3, 0.15}};
  private static final WindClimate ROSE = WindClimate.rose(values(10, 200), values(6, 10), SHARES);
  private static final WindClimate SERIES =
      WindClimate.series(values(359.6, 90.4, -10, 20), values(3.6, 4.4, 8, 7.5));

  @Test
  void roseRunsThroughTheSpeedsOfEachDirection() {
    assertThat(ROSE.withIntensity(0.08).wind(2)).isEqualTo(new Wind(200, 6, 0.08));
    assertThat(IntStream.range(0, ROSE.size()).mapToDouble(ROSE::probability))
        .containsExactly(0.1, 0.2, 0.3, 0.15);
    assertThat(IntStream.range(0, 4).map(ROSE::directionBin)).containsExactly(0, 0, 1, 1);
    assertThat(IntStream.range(0, 4).map(ROSE::speedBin)).containsExactly(0, 1, 0, 1);
    assertThat(ROSE.totalProbability()).isCloseTo(0.75, EXACT);
  }

  @Test
  void seriesIsGroupedByWholeDegreesAndSpeeds() {
    assertThat(IntStream.range(0, SERIES.size()).map(SERIES::directionBin))
        .containsExactly(0, 90, 350, 20);
    assertThat(IntStream.range(0, 4).map(SERIES::speedBin)).containsExactly(4, 4, 8, 8);
    assertThat(SERIES.speedBins()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(SERIES.directionBins()).hasSize(360);
    assertThat(SERIES.probability(3)).isEqualTo(0.25);
    assertThat(SERIES.totalProbability()).isEqualTo(1);
  }

  @Test
  void intensityIsUniformIfEveryCaseHasTheSame() {
    assertThat(ROSE.withIntensity(i -> 0.1).uniformIntensity()).hasValue(0.1);
    assertThat(ROSE.withIntensity(i -> 0.1 * i).uniformIntensity()).isEmpty();
    assertRefused(() -> ROSE.wind(0), "no turbulence intensity");
  }

  @Test
  void stopsAreCopiedAndEmptyOnesAreNone() {
    WindClimate climate = ROSE.withStopped(i -> i == 1 ? bits(2) : bits());
    climate.stopped(1).clear();
    assertThat(climate.stopped(1)).isEqualTo(bits(2));
    assertThat(climate.hasStops()).isTrue();
    assertThat(ROSE.withStopped(i -> bits()).hasStops()).isFalse();
  }

  @Test
  void impossibleClimatesAreRefused() {
    assertRefused(() -> WindClimate.rose(values(0), values(6, 10), SHARES), "2 rows");
    assertRefused(() -> WindClimate.rose(values(0, 9), values(6), SHARES), "in a row");
    assertRefused(() -> WindClimate.rose(values(0, 721), values(6, 10), SHARES), "direction");
    assertRefused(() -> WindClimate.rose(values(0, 9), values(-6, 10), SHARES), "speed");
    assertRefused(() -> WindClimate.rose(values(0), values(6), new double[][] {{0}}), "is 0");
    assertRefused(() -> WindClimate.rose(values(), values(6), new double[0][]), "0 flow cases");
    assertRefused(() -> WindClimate.series(values(0), values(6), values(50)), "not per cent");
    assertRefused(() -> WindClimate.series(values(0), values(6), values(1, 0)), "2 probabilities");
    assertRefused(() -> WindClimate.series(values(0), values(-6), values(1)), "speed");
    assertRefused(() -> WindClimate.series(values(0), values(6, 7)), "2 speeds");
    assertRefused(() -> WindClimate.series(values(), values()), "0 flow cases");
    assertRefused(() -> new Wind(0, -1, 0.08), "speed");
    assertRefused(() -> new Shear(2, 100), "shear exponent");
  }

  @Test
  void windsOfARoseComeFromItsNearestDirection() {
    Shear shear = new Shear(0.1, 90);
    SiteWinds site =
        new SiteWinds(
            ROSE.withIntensity(i -> values(0.1, 0.2, 0.3, 0.5)[i])
                .withShear(shear)
                .withStopped(i -> bits(i)));
    assertThat(site.at(350, 20)).isEqualTo(new Wind(350, 20, 0.2, shear));
    // 7 m/s lies a quarter of the way from 6 to 10.
    assertThat(site.at(350, 7).streamwiseIntensity()).isCloseTo(0.125, EXACT);
    assertThat(site.at(110, 7).streamwiseIntensity()).isCloseTo(0.35, EXACT);
    assertThat(site.stopped(350, 7)).isEqualTo(bits(0));
    assertThat(site.stopped(110, 9)).isEqualTo(bits(3));
    assertThat(site.notices()).isEmpty();
  }

  @Test
  void windsOfASeriesHaveItsMeanIntensityAndOnlyItsLastingStops() {
    SiteWinds site =
        new SiteWinds(
            SERIES
                .withIntensity(i -> values(0.1, 0.2, 0.3, 0.4)[i])
                .withStopped(i -> i < 3 ? bits(1, 5) : bits(5)));
    // The means are 0.15 at 4 m/s and 0.35 at 8 m/s.
    assertThat(site.at(123, 5).streamwiseIntensity()).isCloseTo(0.2, EXACT);
    assertThat(site.stopped(0, 4)).isEqualTo(bits(5));
    assertThat(site.notices()).extracting(Notice::topic).containsExactly("mean intensity", "stops");
    WindClimate oneSpeed =
        WindClimate.series(values(0, 9), values(8, 8)).withIntensity(i -> 0.1 + 0.1 * i);
    assertThat(new SiteWinds(oneSpeed).at(0, 20).streamwiseIntensity()).isCloseTo(0.15, EXACT);
  }
}
