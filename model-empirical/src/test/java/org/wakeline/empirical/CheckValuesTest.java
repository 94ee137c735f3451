package org.wakeline.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Models;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * Worked values of the published formulas at CT 0.8, I0 0.08, 8 m/s, 6 D, and a hub height of 0.875
 * D.
 */
class CheckValuesTest {

  private static final Models MODELS = Models.discover();
  private static final WakeSource SOURCE =
      WakeSource.builder()
          .diameter(80)
          .hubHeight(70)
          .thrustCoefficient(0.8)
          .speed(8)
          .turbulence(TurbulenceIntensity.streamwise(0.08))
          .build();

  @ParameterizedTest
  @CsvSource({
    "crespo-hernandez, , 0, 0, 0.153121",
    "crespo-hernandez, variant=pywake, 0, 0, 0.153121",
    "crespo-hernandez, variant=niayifar, 0, 0, 0.129938",
    "crespo-hernandez, variant=foxes, 0, 0, 0.153614",
    "crespo-hernandez, variant=floris, 0, 0, 0.140853",
    "crespo-hernandez, variant=floris-gch, 0, 0, 0.078251",
    "crespo-hernandez, , 0.92129, 0, 0.153121",
    "crespo-hernandez, , 0.92130, 0, 0",
    "frandsen, , 0, 0, 0.145633",
    "frandsen, edition=2005, 0, 0, 0.143932",
    "frandsen, shape=cone, 1.144, 0, 0.145633",
    "frandsen, shape=cone, 1.145, 0, 0",
    "ishihara-qian, , 0, 0, 0.073544",
    "ishihara-qian, , 0.5, 0, 0.128900",
    "ishihara-qian, , 0, -0.5, 0.052862",
    "ishihara-qian, ground-correction=published, 50, -0.4375, -0.08",
    "ishihara-qian, , 50, -0.4375, 0",
    "larsen, , 1.46385, 0, 0.118657",
    "larsen, , 1.46386, 0, 0",
    "quarton-ainslie, , 0, 0, 0.109336",
    "hassan, , 0, 0, 0.096440",
    "hassan, , 1.5, 0, 0",
    "none, , 0, 0, 0"
  })
  void addedIntensity(String id, String setting, double y, double z, double expected) {
    assertThat(added(id, setting, 6, y, z)).isCloseTo(expected, within(6e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "bastankhah-2014, k=0.034374, 0.272856, 0.460648, 2",
    "niayifar, , 0.272856, 0.460648, 2",
    "ishihara-qian, , 0.234586, 0.471966, 2",
    "blondel, , 0.405429, 0.366004, 2.462582",
    "blondel, calibration=2023, 0.332272, 0.423364, 2.029440",
    "turbopark, , 0.417247, 0.389132, 2"
  })
  void deficitCentreAndShape(
      String id, String setting, double centre, double sigma, double exponent) {
    WakeField wake = MODELS.deficit(id, settings(setting)).wakeOf(SOURCE);
    assertThat(wake.at(480, 0, 0)).isCloseTo(centre, within(6e-7));
    assertThat(wake.at(480, 40, 0))
        .isCloseTo(centre * Math.exp(-Math.pow(0.5, exponent) / (2 * sigma * sigma)), within(1e-6));
  }

  @Test
  void jensenIsATopHat() {
    WakeField wake = MODELS.deficit("jensen", Map.of("k", "0.05")).wakeOf(SOURCE);
    assertThat(wake.at(480, 63.9, 0)).isCloseTo(0.215932, within(6e-7));
    assertThat(wake.at(480, 64.1, 0)).isZero();
  }

  @Test
  void iea37IgnoresTheTurbinesThrust() {
    double sigma = 0.0324555 * 6 + 1 / Math.sqrt(8);
    assertThat(MODELS.deficit("iea37", Map.of()).wakeOf(SOURCE).at(480, 0, 0))
        .isCloseTo(1 - Math.sqrt(1 - 1 / (9 * sigma * sigma)), within(1e-14));
  }

  @Test
  void crespoHernandezIsConstantInTheNearWake() {
    assertThat(added("crespo-hernandez", null, 2.9, 0, 0))
        .isCloseTo(0.724 * 0.276393, within(1e-6));
    assertThat(added("crespo-hernandez", "variant=foxes", 2.5, 0, 0))
        .isCloseTo(0.724 * 0.276393, within(1e-6));
    assertThat(added("crespo-hernandez", "variant=foxes", 2.9, 0, 0)).isLessThan(0.2);
  }

  @Test
  void frandsenFallsToOneOverEAtTheViewAngle() {
    double total =
        Math.hypot(0.08, added("frandsen", null, 6, 6 * Math.tan(Math.toRadians(9.731161)), 0));
    assertThat(total).isCloseTo(0.08 + (Math.hypot(0.08, 0.145633) - 0.08) / Math.E, within(1e-6));
  }

  @Test
  void turbOParkMeetsItsMirrorImageAtTheGround() {
    double alone =
        MODELS.deficit("turbopark", Map.of("ground", "none")).wakeOf(SOURCE).at(4000, 0, -70);
    assertThat(MODELS.deficit("turbopark", Map.of()).wakeOf(SOURCE).at(4000, 0, -70))
        .isCloseTo(Math.sqrt(2) * alone, within(1e-12));
  }

  @Test
  void clampsGiveNoticesAndUselessSettingsErrors() {
    WakeSource odd =
        SOURCE.toBuilder().thrustCoefficient(1.2).ambient(8, TurbulenceIntensity.total(0)).build();
    assertThat(MODELS.addedTurbulence("crespo-hernandez", Map.of()).notices(odd)).hasSize(2);
    assertThat(MODELS.addedTurbulence("crespo-hernandez", Map.of()).notices(SOURCE)).isEmpty();
    assertThatThrownBy(() -> MODELS.deficit("jensen", Map.of("intensity", "ambient")))
        .hasMessageContaining("no effect");
  }

  private static double added(String id, String setting, double x, double y, double z) {
    return TurbulenceIntensity.tkeToStreamwise(
        MODELS.addedTurbulence(id, settings(setting)).wakeOf(SOURCE).at(80 * x, 80 * y, 80 * z), 8);
  }

  private static Map<String, String> settings(String setting) {
    return setting == null ? Map.of() : Map.of(setting.split("=")[0], setting.split("=")[1]);
  }
}
