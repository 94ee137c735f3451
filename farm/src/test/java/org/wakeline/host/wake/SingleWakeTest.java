package org.wakeline.host.wake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TOP_HATS;
import static org.wakeline.host.Examples.tkeOf;
import static org.wakeline.host.Examples.toys;
import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.Workers;

class SingleWakeTest {
  static final WakeSource SOURCE =
      WakeSource.builder()
          .diameter(100)
          .hubHeight(90)
          .thrustCoefficient(0.64)
          .speed(10)
          .turbulence(TurbulenceIntensity.total(0.1))
          .build();

  @Test
  void stationOfTopHatsHasTheirValuesAndItsPeakOnTheAxis() {
    SingleWake wake = SingleWake.of(TOP_HATS, SOURCE, Workers.of(1));
    SingleWake.Station station = wake.station(5);
    assertThat(station.axisDeficit()).isCloseTo(0.1, EXACT);
    assertThat(station.rotorDeficit()).isCloseTo(0.1, EXACT);
    assertThat(station.peakTke()).isCloseTo(tkeOf(1 / 6.5, 1), EXACT);
    assertThat(values(station.peakY(), station.peakZ())).containsExactly(0, 0);
    assertThat(station.rotorIntensity()).isCloseTo(Math.hypot(0.128, 1 / 6.5), EXACT);
    assertThat(wake.streamwiseIntensity(-1)).isZero();
    assertThat(wake.field(Quantity.DEFICIT)).isSameAs(wake.deficit());
  }

  @ParameterizedTest
  @CsvSource({"3, 0.43, 0.57", "3, -1.21, -0.36", "3, 0.26, 1.44", "120, 5.15, 3.85"})
  void peakIsFoundWhereverItLies(double distance, double left, double up) {
    SingleWake.Station station =
        wakeOf((x, y, z) -> 200 - 100 * Math.hypot(y / 100 - left, z / 100 - up)).station(distance);
    // The fine grid's step is about a hundredth of a diameter near the rotor.
    assertThat(values(station.peakY(), station.peakZ()))
        .containsExactly(values(left, up), within(0.02));
    assertThat(station.peakTke()).isCloseTo(2, within(0.02));
  }

  @Test
  void peakOfARingIsAtItsTopAndNoPeakIsBelowGround() {
    SingleWake.Station ring =
        wakeOf((x, y, z) -> 100 - Math.pow(Math.hypot(y, z) - 55.5, 2) / 100).station(0.01);
    assertThat(values(ring.peakY(), ring.peakZ())).containsExactly(values(0, 0.555), within(0.006));
    assertThat(wakeOf((x, y, z) -> -z).station(5).peakZ()).isBetween(-0.9, -0.88);
  }

  @Test
  void longListOfPointsIsSampledInOrderAndInRotorUnits() {
    ScaledWake wake = wakeOf((x, y, z) -> x + 10 * y + 100 * z).addedTke();
    Points points =
        Points.grid(Points.steps(1, 50, 1), Points.steps(-1, 1, 5), Points.steps(0, 1, 4));
    assertThat(points.size()).isEqualTo(50 * 11 * 5);
    double[] expected = new double[points.size()];
    Arrays.setAll(expected, i -> (1 + i / 55) + 10 * (i / 5 % 11 - 5) / 5.0 + 25 * (i % 5));
    assertThat(wake.at(points)).containsExactly(expected, EXACT);
    assertThat(wake.at(points.subset(new int[] {2700, 7})))
        .containsExactly(values(expected[2700], expected[7]), EXACT);
  }

  @Test
  void peakMovesTowardsTheAxisOnlyWhileItStaysWithinHalfAPerCent() {
    // The ridge at 0.4 D is 0.4 % below the highest one, and that on the axis 2 %.
    SingleWake wake =
        wakeOf(
            (x, y, z) ->
                Math.abs(y - 80) < 0.5
                    ? 10
                    : Math.abs(y - 40) < 0.5 ? 9.96 : Math.abs(y) < 0.5 ? 9.8 : 0);
    assertThat(wake.station(1e-20).peakY()).isCloseTo(0.4, EXACT);
  }

  @Test
  void distancesBeyondTheValidatedRangeAndValuesThatAreNotFiniteAreNamed() {
    ScaledWake wake = wakeOf((x, y, z) -> Double.NaN).addedTke();
    Points points = Points.grid(values(20, -1, 0, 5), values(0), values(0));
    assertThat(wake.notices(points.distances()))
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("x/D 5 to 20");
    assertThat(wake.notices(DoubleStream.empty())).isEmpty();
    assertThatThrownBy(() -> wake.at(points)).isInstanceOf(ProviderException.class);
    assertThatThrownBy(() -> wake.rotorAverage(5)).isInstanceOf(ProviderException.class);
  }

  private static SingleWake wakeOf(WakeField addedTke) {
    return SingleWake.of(
        toys(source -> WakeField.none(), source -> addedTke), SOURCE, Workers.of(1));
  }
}
