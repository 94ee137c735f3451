package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurbineTypeTest {
  private static final Curve THRUST = new Curve(values(4, 20), values(0.9, 0.1));

  @ParameterizedTest
  @CsvSource({"4.99, 0, 0.05", "5, 5e5, 0.64", "20, 2e6, 0.64", "20.01, 0, 0.05"})
  void turbineRunsFromCutInToCutOutWithBothIncluded(double speed, double watts, double ct) {
    TurbineType type = TYPE.withCutInAndOut(5, 20).withStandstillThrust(0.05).withHubHeight(120);
    assertThat(type.watts(speed)).isCloseTo(watts, EXACT);
    assertThat(type.thrustCoefficient(speed)).isEqualTo(ct);
    assertThat(type.hubHeight()).isEqualTo(120);
  }

  @Test
  void cutInAndOutCannotWidenTheCurves() {
    TurbineType type = TYPE.withCutInAndOut(1, 40);
    assertThat(values(type.cutIn(), type.cutOut())).containsExactly(3, 25);
  }

  @Test
  void thrustIsHeldWhereOnlyThePowerCurveGoesOn() {
    TurbineType type = typeOf(new PowerCurve.Cubic(3e6, 3, 11, 25));
    assertThat(type.thrustCoefficient(3.5)).isEqualTo(0.9);
    assertThat(type.thrustCoefficient(24)).isEqualTo(0.1);
  }

  @Test
  void zerosThatPadAPowerCurveDoNotKeepTheTurbineRunning() {
    Curve padded =
        new Curve(values(0, 1, 3, 5, 21, 22, 30, 40), values(0, 0, 0, 0.4, 0.4, 0, 0, 0));
    for (PowerCurve power :
        List.of(
            new PowerCurve.Tabulated(padded),
            new PowerCurve.FromCoefficient(padded, 100, 1.2, 1, 3e6))) {
      assertThat(values(typeOf(power).cutIn(), typeOf(power).cutOut())).containsExactly(3, 22);
    }
  }

  @Test
  void curveThatEndsAHairShortOfARoundSpeedRunsUpToIt() {
    assertThat(typeOf(new PowerCurve.Cubic(3e6, 3, 11, 24.999999)).watts(25)).isEqualTo(3e6);
    assertThat(typeOf(new PowerCurve.Cubic(3e6, 3, 11, 24.999)).watts(25)).isZero();
  }

  @Test
  void ratedSpeedIsTheFirstWithinOnePerCentOfFullPower() {
    // Power is 99 % at 4 + 16 × ∛0.99 = 19.946 m/s, and the next step of 0.05 is 19.95.
    assertThat(typeOf(new PowerCurve.Cubic(3e6, 4, 20, 25)).ratedSpeed()).isCloseTo(19.95, EXACT);
  }

  @Test
  void turbineStandsStillBelowItsPowerTableThoughItsThrustIsGiven() {
    TurbineType type = typeOf(new PowerCurve.Tabulated(new Curve(values(6, 20), values(1e6, 2e6))));
    assertThat(values(type.watts(5), type.thrustCoefficient(5))).containsExactly(0, 0);
  }

  @Test
  void impossibleTurbinesAreRefused() {
    assertRefused(() -> TYPE.withHubHeight(49), "below ground");
    assertRefused(() -> TYPE.withStandstillThrust(5), "thrust coefficient");
    assertRefused(() -> TYPE.withCutInAndOut(10, 10), "never runs");
    assertRefused(() -> typeOf(new PowerCurve.Cubic(3e6, 20, 22, 25)), "never runs");
    assertRefused(() -> typeOf(new PowerCurve.Cubic(3e6, 1, 2, 4)), "never runs");
  }

  private static TurbineType typeOf(PowerCurve power) {
    return new TurbineType("T", 100, 90, power, THRUST);
  }
}
