package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Models;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.ModelChoice;

class DeflectorTest {
  private static final Deflector DEFLECTOR =
      ModelSet.of(Models.discover(), ModelChoice.defaults()).deflector();

  @ParameterizedTest
  @CsvSource({"0.05, 0.05", "0.05, 0.064", "0.05, 0.0866"})
  void mixingRaisesBothIntensitiesInProportion(double total, double streamwise) {
    WakeSource source =
        WakeSource.builder()
            .diameter(100)
            .hubHeight(90)
            .speed(8)
            .thrustCoefficient(0.7)
            .yaw(20)
            .turbulence(TurbulenceIntensity.totalAndStreamwise(total, streamwise))
            .build();
    TurbulenceIntensity mixed = DEFLECTOR.mixed(source).turbulence();
    assertThat(mixed.total()).isGreaterThan(total);
    assertThat(mixed.streamwise() / mixed.total()).isCloseTo(streamwise / total, within(1e-12));
  }
}
