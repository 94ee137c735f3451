package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
  @ParameterizedTest
  @CsvSource({"0, 10", "4, 10", "5, 20", "6, 30", "9, 15", "10, 10", "13, 4", "14, 2", "99, 2"})
  void curveIsStraightBetweenItsNodesAndHeldBeyondThem(double speed, double value) {
    assertThat(new Curve(values(4, 6, 10, 14), values(10, 30, 10, 2)).at(speed))
        .isCloseTo(value, EXACT);
  }

  @Test
  void chordsOfAParabolaAreFoundHoweverCloseItsNodesLie() {
    double[] speeds = IntStream.range(0, 300).mapToDouble(i -> 3 + i * i / 4000.0).toArray();
    Curve curve = new Curve(speeds, Arrays.stream(speeds).map(speed -> speed * speed).toArray());
    for (int i = 1; i < speeds.length; i++) {
      // The chord of u² from a to b is (a + b) u - a b.
      double a = speeds[i - 1];
      double b = speeds[i];
      for (double u : values(a, 0.99 * a + 0.01 * b, 0.01 * a + 0.99 * b)) {
        assertThat(curve.at(u)).isCloseTo((a + b) * u - a * b, within(1e-11));
      }
    }
  }

  @Test
  void curveNeedsTwoRisingSpeedsWithAFiniteValueEach() {
    assertRefused(() -> new Curve(values(4), values(1)), "at least two");
    assertRefused(() -> new Curve(values(4, 5), values(1)), "2 speeds but 1 values");
    assertRefused(() -> new Curve(values(4, 4), values(1, 2)), "4 m/s follows 4 m/s");
    assertRefused(() -> new Curve(values(-1, 4), values(1, 2)), "speed is -1");
    assertRefused(() -> new Curve(values(3, 4), values(1, Double.NaN)), "value at 4 m/s");
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "8, 1e6", "10, 3.375e6", "12, 8e6", "25, 8e6"})
  void cubicPowerRisesWithTheCubeOfTheSpeedAboveCutIn(double speed, double watts) {
    // Halfway to rated speed it is 1/8, and three quarters of the way 27/64.
    assertThat(new PowerCurve.Cubic(8e6, 4, 12, 25).watts(speed)).isCloseTo(watts, EXACT);
  }

  @Test
  void cubicSpeedsMustRise() {
    assertThat(new PowerCurve.Cubic(1, 0, 200, 200).watts(100)).isEqualTo(0.125);
    assertRefused(() -> new PowerCurve.Cubic(1, 12, 12, 25), "must rise");
    assertRefused(() -> new PowerCurve.Cubic(1, 4, 26, 25), "must rise");
    assertRefused(() -> new PowerCurve.Cubic(-1, 4, 12, 25), "rated power");
  }

  @ParameterizedTest
  @CsvSource({
    // Cp rises from 0, so it is 0.2 halfway.
    "3, 5.4",
    // Cp is constant at 0.4.
    "4, 25.6",
    "6, 86.4",
    // The power is constant, as 0.4 × 8³ = 0.05 × 16³.
    "8, 204.8",
    "11, 204.8",
    "16, 204.8",
    // The power falls straight to 0.
    "17, 153.6",
    "20, 0"
  })
  void powerFromACoefficientIsItsShareOfThePowerInTheWind(double speed, double cpTimesCube) {
    Curve cp = new Curve(values(2, 4, 8, 16, 20), values(0, 0.4, 0.4, 0.05, 0));
    assertThat(new PowerCurve.FromCoefficient(cp, 100, 1.2, 0.9, 1e9).watts(speed))
        .isCloseTo(0.9 * 0.5 * 1.2 * Math.PI * 50 * 50 * cpTimesCube, within(1e-6));
  }

  @Test
  void powerFromACoefficientHoldsAtItsEndsAndStopsAtItsCap() {
    Curve cp = new Curve(values(4, 20), values(0.4, 0.4));
    PowerCurve power = new PowerCurve.FromCoefficient(cp, 100, 1, 1, 2e6);
    assertThat(power.watts(4)).isCloseTo(0.5 * Math.PI * 50 * 50 * 0.4 * 64, within(1e-6));
    assertThat(power.watts(20)).isEqualTo(2e6);
    assertThat(values(power.from(), power.to())).containsExactly(4, 20);
    assertRefused(() -> new PowerCurve.FromCoefficient(cp, 100, 1, 1, 0), "rated power");
    assertRefused(() -> new PowerCurve.FromCoefficient(cp, 100, 1, 95, 1), "efficiency");
    Curve perCent = new Curve(values(4, 20), values(40, 40));
    assertRefused(() -> new PowerCurve.FromCoefficient(perCent, 100, 1, 1, 1), "coefficient");
  }
}
