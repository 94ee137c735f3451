package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.values;

import org.junit.jupiter.api.Test;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;

class CoarseClimateTest {
  @Test
  void sharesAreLumpedAndIntensitiesAveraged() {
    WindClimate series =
        WindClimate.series(values(80, 100, 350), values(10.2, 9.9, 5), values(0.1, 0.3, 0.6))
            .withIntensity(i -> values(0.2, 0.1, 0.05)[i])
            .withShear(new Shear(0.1, 90));
    WindClimate coarse = CoarseClimate.of(series, 4);
    int easterly = coarse.speedBins().length + series.speedBin(0);
    assertThat(coarse.directionBins()).containsExactly(0, 90, 180, 270);
    assertThat(values(coarse.probability(easterly), coarse.probability(series.speedBin(2))))
        .containsExactly(values(0.4, 0.6), within(1e-9));
    // The east wind has (0.1 × 0.2 + 0.3 × 0.1) / 0.4, and an empty case the mean of all.
    assertThat(coarse.wind(easterly).streamwiseIntensity()).isCloseTo(0.125, within(1e-9));
    assertThat(coarse.wind(coarse.size() - 1).streamwiseIntensity()).isCloseTo(0.08, within(1e-9));
    assertThat(coarse.shear()).isEqualTo(series.shear());
  }

  @Test
  void fewDirectionsAreKeptAndNeverHoldMoreThanAYear() {
    WindClimate full =
        WindClimate.rose(values(17, 200), values(8, 9), new double[][] {{0.75, 0.75}, {0.25, 0.25}})
            .withIntensity(0.08);
    WindClimate coarse = CoarseClimate.of(full, 2);
    assertThat(coarse.directionBins()).containsExactly(17, 200);
    assertThat(values(coarse.probability(0), coarse.probability(2))).containsExactly(0.375, 0.125);
  }
}
