package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.BastankhahDuModule;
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

  @ParameterizedTest
  @CsvSource({"0.8, 0.08, 0.14", "0.4, 0.05, 0.2", "0.7, 0.12, 0.1"})
  void deficitThatReadsTheAmbientIntensityDrivesTheTkeWithTheSameWake(
      double ct, double ambient, double wakedTotal) {
    WakeSource waked =
        WakeSource.builder()
            .diameter(1)
            .hubHeight(1)
            .speed(0.7)
            .thrustCoefficient(ct)
            .turbulence(TurbulenceIntensity.total(wakedTotal))
            .ambient(1, TurbulenceIntensity.streamwise(ambient))
            .build();
    WakeField slowing = models().deficit("ishihara-qian", Map.of()).wakeOf(waked);
    // The wake that slows the wind, handed over as it is, whatever intensity it is asked for.
    AxisymmetricDeficitModel same = (thrust, intensity) -> (x, r) -> slowing.at(x, r, 0);
    WakeField expected =
        Guice.createInjector(
                Modules.override(
                        new BastankhahDuModule(
                            BastankhahDuModule.Solver.MARCH, BastankhahDuModule.Ground.FADED))
                    .with(binder -> binder.bind(AxisymmetricDeficitModel.class).toInstance(same)))
            .getInstance(AddedTurbulenceModel.class)
            .wakeOf(waked);

    for (String solver : List.of("table", "march")) {
      WakeField tke =
          models()
              .addedTurbulence(
                  "bastankhah-du", Map.of("deficit", "ishihara-qian", "solver", solver))
              .wakeOf(waked);
      for (double x : new double[] {2, 5, 12, 40}) {
        assertThat(tke.at(x, 0, 0.5)).isCloseTo(expected.at(x, 0, 0.5), withinPercentage(1));
        assertThat(tke.rotorAverage(x, 0.3, 0, 1))
            .isCloseTo(expected.rotorAverage(x, 0.3, 0, 1), withinPercentage(1));
      }
    }
  }
}
