package org.wakeline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DiscTest {

  @Test
  void overlapOfEqualCirclesThroughEachOthersCentre() {
    assertThat(Disc.overlap(1, 1, 1))
        .isCloseTo(2.0 / 3 - Math.sqrt(3) / (2 * Math.PI), within(1e-14));
    assertThat(Disc.overlap(0.1, 2, 1)).isEqualTo(0.25);
    assertThat(Disc.overlap(0.5, 0, 1)).isEqualTo(1);
    assertThat(Disc.overlap(3, 1, 2)).isZero();
  }

  @Property(seed = "1", tries = 200)
  void threeWaysToAverageAGaussianAgree(
      @ForAll @DoubleRange(max = 6) double offset, @ForAll @DoubleRange(max = 4) double radius) {
    AxisymmetricProfile gaussian = (x, r) -> Math.exp(-r * r / 2);
    double byPoints = Disc.mean(gaussian.toField(1, 1), 1, offset, 0, radius);
    assertThat(gaussian.discMean(1, offset, radius)).isCloseTo(byPoints, within(1e-4));
    assertThat(Disc.meanOfGaussian(2 * offset, 2 * radius, 2)).isCloseTo(byPoints, within(2e-4));
  }

  @Test
  void defaultRotorAverageIsExactForAParabola() {
    WakeField field = (x, y, z) -> y * y + z * z;
    assertThat(field.rotorAverage(1, 3, 4, 4)).isCloseTo(25 + 2, within(1e-12));
  }

  @Test
  void fieldsRefuseBadPoints() {
    assertThatThrownBy(() -> WakeField.none().at(1, Double.NaN, 0))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> WakeField.none().rotorAverage(1, 0, 0, -1))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(
            () -> WakeField.none().at(new double[2], new double[2], new double[1], new double[2]))
        .hasMessageContaining("equally long");
  }
}
