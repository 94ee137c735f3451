package org.wakeline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundaryLayerTest {
  private static final BoundaryLayer GRASS = BoundaryLayer.UNKNOWN.withRoughness(0.03);

  /** The speeds are by FOXES 1.10.2's stability functions, for 8 m/s at 100 m. */
  @ParameterizedTest
  @CsvSource({"200, 6.178400, 9.485152", "1e12, 7.096330, 8.463530", "-200, 7.361397, 8.281438"})
  void profileIsThatOfFoxes(double length, double at40, double at160) {
    BoundaryLayer layer = GRASS.withObukhovLength(length);
    assertThat(8 * layer.speedRatio(40, 100)).isCloseTo(at40, within(1e-6));
    assertThat(8 * layer.speedRatio(160, 100)).isCloseTo(at160, within(1e-6));
  }

  @Test
  void profileIsNeutralWithoutALengthAndFlatWithoutARoughness() {
    assertThat(GRASS.speedRatio(3, 300)).isCloseTo(0.5, within(1e-12));
    assertThat(GRASS.speedRatio(0.01, 100)).isZero();
    assertThat(BoundaryLayer.UNKNOWN.withObukhovLength(50).speedRatio(3, 300)).isOne();
  }

  @Test
  void windTurnsOnlyFromAKnownHeight() {
    BoundaryLayer veering = BoundaryLayer.UNKNOWN.withVeer(10);
    assertThat(veering.turningAt(150)).isZero();
    assertThat(veering.withDirectionHeight(100).turningAt(150)).isEqualTo(5);
  }

  @Test
  void eachPartSurvivesTheOthersAndASource() {
    BoundaryLayer all = GRASS.withVeer(3).withDirectionHeight(80).withObukhovLength(-90);
    assertThat(all)
        .isEqualTo(
            BoundaryLayer.UNKNOWN
                .withObukhovLength(-90)
                .withDirectionHeight(80)
                .withVeer(3)
                .withRoughness(0.03))
        .isNotEqualTo(all.withVeer(4));
    assertThat(all.inputs()).containsExactly(SourceInput.VEER, SourceInput.STABILITY);
    assertThat(GRASS.withVeer(-0.0)).isEqualTo(GRASS).hasSameHashCodeAs(GRASS);
    WakeSource source =
        WakeSource.builder()
            .diameter(80)
            .hubHeight(70)
            .speed(8)
            .thrustCoefficient(0.8)
            .turbulence(TurbulenceIntensity.total(0.1))
            .boundaryLayer(all)
            .build();
    assertThat(source.toBuilder().speed(7).build().boundaryLayer()).isEqualTo(all);
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    assertThatThrownBy(() -> GRASS.withVeer(Double.NaN)).hasMessageContaining("veer");
    assertThatThrownBy(() -> GRASS.withObukhovLength(0)).hasMessageContaining("neutral");
    assertThatThrownBy(() -> GRASS.withRoughness(0)).hasMessageContaining("roughness");
    assertThatThrownBy(() -> GRASS.withRoughness(5).withObukhovLength(-1).speedRatio(90, 100))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not hold");
  }
}
