package org.wakeline.host.wake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationsTest {
  @ParameterizedTest
  @ValueSource(doubles = {100, 1e9})
  void pointsOnAMastsArcAreOneStationHoweverTheyWereRounded(double perDiameter) {
    double[] x = new double[60];
    double[] y = new double[60];
    for (int i = 0; i < x.length; i++) {
      double radius = new double[] {2.5, 4, 7.5}[i % 3];
      x[i] = Math.rint(perDiameter * radius * Math.cos(0.015 * (i - 30))) / perDiameter;
      y[i] = Math.rint(perDiameter * radius * Math.sin(0.015 * (i - 30))) / perDiameter;
    }
    Observations observed = at(new Points(x, y, new double[60]));
    assertThat(observed.onArcs()).isTrue();
    assertThat(observed.byDistance())
        .containsOnlyKeys(2.5, 4.0, 7.5)
        .allSatisfy((distance, points) -> assertThat(points).hasSize(20));
  }

  @ParameterizedTest
  @CsvSource({"20, 20", "21, 3"})
  void scatteredDistancesAreRoundedUntilTwentyAreLeft(int distances, int stations) {
    double[] x = IntStream.range(0, distances).mapToDouble(i -> 2 + i / 10.0).toArray();
    assertThat(at(new Points(x, new double[distances], new double[distances])).byDistance())
        .hasSize(stations);
  }

  @Test
  void lonePointLeavesAnArcWhole() {
    double[] y = {-1.5, -0.7, 0, 0.7, 1.5, 0};
    double[] x = {2, 2.4, 2.5, 2.4, 2, 7.5};
    assertThat(at(new Points(x, y, new double[6])).byDistance()).containsOnlyKeys(2.5, 7.5);
  }

  @Test
  void crossPlanesStayPlanes() {
    for (double[] lateral : List.of(new double[] {0}, Points.steps(-1, 1, 10))) {
      Observations observed = at(Points.grid(new double[] {2, 9}, lateral, Points.steps(-1, 1, 5)));
      assertThat(observed.onArcs()).isFalse();
      assertThat(observed.byDistance()).containsOnlyKeys(2.0, 9.0);
    }
  }

  private static Observations at(Points points) {
    return new Observations(Quantity.DEFICIT, points, new double[points.size()]);
  }
}
