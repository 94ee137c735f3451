package org.wakeline.superposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.Models;
import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.WakeSource;

class RulesTest {

  private static final Models MODELS = Models.discover();

  @ParameterizedTest
  @CsvSource({
    "linear-local, 3.8",
    "linear, 3",
    "root-sum-square, 5",
    "max, 6",
    "product, 4.2",
    "max-local, 6.8",
    "root-sum-square-local, 5.6136575601077381"
  })
  void combinesDeficitsOfThreeAndFourTenths(String id, double speed) {
    Overlap overlap = Overlap.of(List.of(uniform(10, 0.3), uniform(8, 0.4)));
    assertThat(MODELS.deficitSum(id, Map.of()).speed(10, overlap)).isCloseTo(speed, within(1e-12));
  }

  /** The ambient intensity is 12, and the wakes add 5 and 9, or 5 and -3; TKE is the square. */
  @ParameterizedTest
  @CsvSource({
    "linear-tke, , , 250, 160",
    "max, , , 225, 160",
    "linear-intensity, , , 340, 148",
    "linear-intensity, ambient, linear, 256, 159.2379",
    "power, exponent, 2, 250, 160",
    "power, , , 234.0130, 165.2561"
  })
  void combinesTurbulenceAndKeepsTheSign(
      String id, String key, String value, double positive, double mixed) {
    TurbulenceSuperposition rule =
        MODELS.turbulenceSum(id, key == null ? Map.of() : Map.of(key, value));
    assertThat(rule.totalTke(144, Overlap.of(List.of(uniform(8, 25), uniform(8, 81)))))
        .isCloseTo(positive, within(1e-3));
    assertThat(rule.totalTke(144, Overlap.of(List.of(uniform(8, 25), uniform(8, -9)))))
        .isCloseTo(mixed, within(1e-3));
    assertThat(rule.totalTke(144, Overlap.of(List.of(uniform(8, -9)))))
        .isCloseTo(135, within(1e-9));
    assertThat(rule.totalTke(144, Overlap.of(List.of(uniform(8, -200))))).isZero();
  }

  @Test
  void momentumRuleConservesTheMomentumOfItsWakes() {
    DeficitSuperposition rule = MODELS.deficitSum("momentum-conserving", Map.of());
    double step = 0.02;
    double flux = 0;
    for (double y = -3; y < 3; y += step) {
      for (double z = -3; z < 3; z += step) {
        double speed =
            rule.speed(
                10, Overlap.of(List.of(gaussian(10, 0.6, y, z), gaussian(8, 0.5, y - 0.1, z))));
        flux += speed * (10 - speed) * step * step;
      }
    }
    // The two thrusts, over density. Adding weak wakes unweighted costs a little.
    assertThat(flux).isCloseTo(0.8 * Math.PI / 8 * (100 + 64), withinPercentage(1));
  }

  @Test
  void momentumRuleLeavesOneWakeAlone() {
    Overlap overlap = Overlap.of(List.of(gaussian(10, 0.5, 0.3, 0)));
    assertThat(MODELS.deficitSum("momentum-conserving", Map.of()).speed(10, overlap))
        .isCloseTo(10 * (1 - overlap.value(0)), within(1e-12));
  }

  private static Overlap.Wake uniform(double speed, double value) {
    return new Overlap.Wake(source(speed), (x, y, z) -> value, 5, 0, 0, 0);
  }

  private static Overlap.Wake gaussian(double speed, double sigma, double y, double z) {
    AxisymmetricProfile profile =
        (x, r) ->
            (1 - Math.sqrt(1 - 0.1 / (sigma * sigma))) * Math.exp(-r * r / (2 * sigma * sigma));
    return new Overlap.Wake(source(speed), profile.toField(1, 1), 5, y, z, 0);
  }

  private static WakeSource source(double speed) {
    return WakeSource.builder()
        .diameter(1)
        .hubHeight(1)
        .thrustCoefficient(0.8)
        .speed(speed)
        .turbulence(TurbulenceIntensity.total(0.06))
        .build();
  }
}
