package org.wakeline.host.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.assertRefused;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionBinTest {
  @Test
  void exactDirectionIsOneWholeDegree() {
    assertThat(new DirectionBin(270, 0).weights(0)[270]).isEqualTo(1);
    assertThat(new DirectionBin(-90.3, 0.2).weights(0)[270]).isEqualTo(1);
  }

  @Test
  void degreesOnTheEdgeCountHalfAndTheBinWrapsAtNorth() {
    double[] weights = new DirectionBin(360, 2).weights(0);
    assertThat(
            new double[] {
              weights[357], weights[358], weights[359], weights[0], weights[1], weights[2]
            })
        .containsExactly(new double[] {0, 0.125, 0.25, 0.25, 0.25, 0.125}, EXACT);
    assertThat(DoubleStream.of(new DirectionBin(10, 180).weights(3)))
        .allSatisfy(weight -> assertThat(weight).isCloseTo(1.0 / 360, within(1e-8)));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 3.3", "2.5, 3.3", "15, 5"})
  void convolutionAddsTheVariances(double halfWidth, double deviation) {
    double[] weights = new DirectionBin(180, halfWidth).weights(deviation);
    assertThat(
            IntStream.range(0, 360)
                .mapToDouble(degree -> weights[degree] * (degree - 180) * (degree - 180))
                .sum())
        .isCloseTo(deviation * deviation + halfWidth * halfWidth / 3, within(1e-3));
  }

  @Test
  void refusesWhatIsNoBin() {
    assertRefused(() -> new DirectionBin(Double.NaN, 1), "direction");
    assertRefused(() -> new DirectionBin(0, -1), "half width");
  }
}
