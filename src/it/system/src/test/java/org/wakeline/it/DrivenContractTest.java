package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.tck.AddedTurbulenceContract;

/**
 * The TKE model keeps the contract, and its table its accuracy, when another module's deficit
 * drives it.
 */
class DrivenContractTest extends AddedTurbulenceContract {

  DrivenContractTest() {
    super("bastankhah-du", Map.of("deficit", "blondel"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blondel", "ishihara-qian", "double-gaussian"})
  void tableFollowsTheMarch(String deficit) {
    WakeSource source =
        WakeSource.builder()
            .diameter(1)
            .hubHeight(1)
            .speed(1)
            .thrustCoefficient(0.6)
            .turbulence(TurbulenceIntensity.streamwise(0.1))
            .build();
    WakeField table =
        models().addedTurbulence("bastankhah-du", Map.of("deficit", deficit)).wakeOf(source);
    WakeField march =
        models()
            .addedTurbulence("bastankhah-du", Map.of("deficit", deficit, "solver", "march"))
            .wakeOf(source);
    DoubleStream.of(2, 5, 12, 40)
        .forEach(
            x ->
                assertThat(table.at(x, 0, 0.5))
                    .isCloseTo(march.at(x, 0, 0.5), withinPercentage(1)));
  }
}
