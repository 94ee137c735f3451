package org.wakeline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WakeSourceTest {

  private static WakeSource.Builder valid() {
    return WakeSource.builder()
        .diameter(126)
        .hubHeight(90)
        .thrustCoefficient(0.8)
        .speed(8)
        .turbulence(TurbulenceIntensity.streamwise(0.08));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesNegativeAndNonFiniteValues(double bad) {
    assertThatThrownBy(() -> valid().diameter(bad))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("diameter");
    assertThatThrownBy(() -> valid().hubHeight(bad)).hasMessageContaining("hub height");
    assertThatThrownBy(() -> valid().speed(bad)).hasMessageContaining("speed");
    assertThatThrownBy(() -> valid().thrustCoefficient(bad)).hasMessageContaining("thrust");
    assertThatThrownBy(() -> TurbulenceIntensity.total(bad)).hasMessageContaining("total");
  }

  @Test
  void suggestsAFractionForPerCent() {
    assertThatThrownBy(() -> TurbulenceIntensity.streamwise(6))
        .hasMessageContaining("did you mean 0.06?");
    assertThatThrownBy(() -> valid().thrustCoefficient(80))
        .hasMessageContaining("did you mean 0.8?");
  }

  @Test
  void refusesARotorBelowGroundAndAMissingValue() {
    assertThatThrownBy(() -> valid().hubHeight(60).build())
        .hasMessageContaining("below ground")
        .hasMessageContaining("63 m");
    assertThatThrownBy(() -> WakeSource.builder().diameter(1).hubHeight(1).build())
        .hasMessageContaining("thrustCoefficient");
  }

  @Test
  void ambientStateIsTheRotorsUnlessGiven() {
    assertThat(valid().build().ambientSpeed()).isEqualTo(8);
    WakeSource waked = valid().ambient(10, TurbulenceIntensity.total(0.05)).build();
    assertThat(waked.toBuilder().build()).usingRecursiveComparison().isEqualTo(waked);
    assertThat(waked.ambientTurbulence().tke(waked.ambientSpeed())).isCloseTo(0.375, within(1e-12));
  }

  @Test
  void convertsIntensityAndKeepsTheSign() {
    assertThat(TurbulenceIntensity.streamwiseToTke(-0.08, 8)).isCloseTo(-0.375, within(1e-12));
    assertThat(TurbulenceIntensity.tkeToStreamwise(-0.375, 8)).isCloseTo(-0.08, within(1e-12));
    assertThatThrownBy(() -> TurbulenceIntensity.totalAndStreamwise(0.01, 0.08))
        .hasMessageContaining("1.73");
  }

  @Test
  void ambientStateFollowsACopyUnlessItWasSet() {
    WakeSource alone =
        WakeSource.builder()
            .diameter(100)
            .hubHeight(90)
            .thrustCoefficient(0.8)
            .speed(8)
            .turbulence(TurbulenceIntensity.total(0.06))
            .build();
    WakeSource faster =
        alone.toBuilder().speed(12).turbulence(TurbulenceIntensity.total(0.1)).build();
    assertThat(faster.ambientSpeed()).isEqualTo(12);
    assertThat(faster.ambientTurbulence().total()).isEqualTo(0.1);

    WakeSource inFarm = alone.toBuilder().ambient(8, alone.turbulence()).build();
    assertThat(inFarm.toBuilder().speed(6).build().ambientSpeed()).isEqualTo(8);
  }

  @Test
  void sourcesAreEqualByValueAndTheExtremeOnesAreKept() {
    WakeSource.Builder builder =
        WakeSource.builder()
            .diameter(100)
            .hubHeight(90)
            .speed(8)
            .turbulence(TurbulenceIntensity.total(0.06));
    ExtremeSources extremes = new ExtremeSources();
    DoubleStream.of(0.5, 0, 0.8, 0.6, 0.2)
        .forEach(ct -> extremes.add(builder.thrustCoefficient(ct).build()));
    // The first source keeps the records of intensity, which no later one beats.
    assertThat(Set.copyOf(extremes.list()))
        .containsExactlyInAnyOrder(
            builder.thrustCoefficient(0.2).build(),
            builder.thrustCoefficient(0.5).build(),
            builder.thrustCoefficient(0.8).build());
    assertThat(builder.build())
        .isNotEqualTo(builder.ambient(9, TurbulenceIntensity.total(0.06)).build());
  }
}
