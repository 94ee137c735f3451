package org.wakeline.host.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.Examples;

class VeeredFieldTest {
  private static final double D = 80;

  /** A Gaussian wake at 7 D, with a CT of 0.8 and a growth rate of 0.0324555. */
  private static final WakeField GAUSSIAN =
      (x, y, z) -> 0.245787 * Math.exp(-(y * y + z * z) / (2 * Math.pow(0.481592 * D, 2)));

  private static WakeSource source(double veer) {
    return WakeSource.builder()
        .diameter(D)
        .hubHeight(70)
        .speed(8)
        .thrustCoefficient(0.8)
        .turbulence(TurbulenceIntensity.streamwise(0.08))
        .boundaryLayer(BoundaryLayer.UNKNOWN.withVeer(veer))
        .build();
  }

  /** The values are worked out from the formula of Abkar, Sørensen and Porté-Agel (2018). */
  @Test
  void sectionAndDiscMeansAreTheFormulas() {
    WakeField wake = VeeredField.of(GAUSSIAN, source(10));
    assertThat(wake.at(7 * D, -D / 2, D / 2)).isCloseTo(0.143348, within(1e-6));
    assertThat(wake.at(7 * D, 0, D / 2)).isCloseTo(0.085540, within(1e-6));
    assertThat(wake.at(7 * D, D / 2, D / 2)).isCloseTo(0.017371, within(1e-6));
    assertThat(wake.rotorAverage(7 * D, 0, 0, D)).isCloseTo(0.173398, within(2e-5));
    assertThat(wake.rotorAverage(7 * D, D, 0, D)).isCloseTo(0.043480, within(2e-5));
    assertThat(VeeredField.of(GAUSSIAN, source(0))).isSameAs(GAUSSIAN);
  }

  @ParameterizedTest
  @CsvSource({"super-gaussian, 0.003", "coupled, 0.003", "jensen, 0.02"})
  void meansAreThoseOfAFineGridAndNothingLiesBeyondTheReach(String id, double tolerance) {
    Random random = new Random(1);
    WakeDeficitModel model = Examples.MODELS.deficit(id, Map.of());
    for (int trial = 0; trial < 40; trial++) {
      WakeSource source = source(random.nextDouble(-40, 40));
      WakeField wake = VeeredField.of(model.wakeOf(source), source);
      double x = D * random.nextDouble(2, 30);
      double y = D * random.nextDouble(-1.5, 1.5);
      double z = D * random.nextDouble(-0.2, 0.5);
      double diameter = D * random.nextDouble(0.7, 1.6);
      double peak = wake.at(x, 0, 0);
      assertThat(wake.rotorAverage(x, y, z, diameter))
          .isCloseTo(onGrid(wake, x, y, z, diameter / 2), within(tolerance * peak));
      double reach = Math.min(1e9, wake.reach(x));
      for (double above = -3 * D; above < 3 * D; above += 5) {
        assertThat(wake.at(x, reach + 1e-6, above))
            .isLessThanOrEqualTo(WakeField.NEGLIGIBLE * peak);
      }
    }
  }

  @Test
  void levelsThatHaveTurnedByARightAngleHaveNoWake() {
    WakeField wake = VeeredField.of(GAUSSIAN, source(90));
    assertThat(wake.at(7 * D, 0, 100)).isZero();
    assertThat(wake.rotorAverage(7 * D, 0, 0, 3 * D)).isBetween(1e-4, 0.05);
  }

  private static double onGrid(WakeField wake, double x, double y, double z, double radius) {
    double sum = 0;
    int count = 0;
    for (double aside = -0.995; aside < 1; aside += 0.01) {
      for (double up = -0.995; up < 1; up += 0.01) {
        if (aside * aside + up * up < 1) {
          sum += wake.at(x, y + radius * aside, z + radius * up);
          count++;
        }
      }
    }
    return sum / count;
  }
}
