package org.wakeline.du;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** Laws that hold for any input. */
class PhysicsTest {

  @Provide
  Arbitrary<WakeSource> sources() {
    return Arbitraries.randomValue(
        random -> Wakes.source(0.02 + 0.88 * random.nextDouble(), 0.4 * random.nextDouble()));
  }

  @Provide
  Arbitrary<Double> distances() {
    return Arbitraries.randomValue(random -> 0.1 * Math.pow(500, random.nextDouble()));
  }

  @Property(seed = "1", tries = 100)
  void momentumIsConserved(@ForAll("sources") WakeSource source, @ForAll("distances") double x) {
    for (String id : List.of("super-gaussian", "gaussian")) {
      WakeField deficit = Wakes.MODELS.deficit(id, Map.of()).wakeOf(source);
      double step = 2 * deficit.reach(x) / 20_000;
      double flux = 0;
      for (int i = 0; i < 20_000; i++) {
        double w = deficit.at(x, (i + 0.5) * step, 0);
        flux += w * (1 - w) * (i + 0.5) * step * step;
      }
      // Eq. 19.
      assertThat(16 * flux).isCloseTo(source.thrustCoefficient(), withinPercentage(1e-3));
    }
  }

  @Property(seed = "2", tries = 40)
  void groundCorrectionAveragesToZeroAroundTheAxis(
      @ForAll("sources") WakeSource source, @ForAll("distances") double x) {
    WakeField wake =
        Wakes.model("solver", "march", "ground-correction", "published").wakeOf(source);
    double mean =
        Wakes.model("solver", "march", "ground-correction", "none").wakeOf(source).at(x, 0.6, 0);
    double around =
        IntStream.range(0, 3600)
            .mapToDouble(
                i ->
                    wake.at(
                        x, 0.6 * Math.cos(i * Math.PI / 1800), 0.6 * Math.sin(i * Math.PI / 1800)))
            .average()
            .orElseThrow();
    assertThat(around).isCloseTo(mean, within(1e-5 * (wake.at(x, 0, 0.6) - mean)));
  }

  @Property(seed = "3", tries = 40)
  void isSymmetricInYAndScalesWithSpeedSquaredAndDiameter(
      @ForAll("sources") WakeSource source, @ForAll("distances") double x) {
    WakeField unit = Wakes.model().wakeOf(source);
    WakeField real =
        Wakes.model()
            .wakeOf(
                source.toBuilder()
                    .diameter(126)
                    .hubHeight(90)
                    .speed(9)
                    .ambient(9, source.turbulence())
                    .build());
    assertThat(unit.at(x, -0.3, -0.4)).isEqualTo(unit.at(x, 0.3, -0.4));
    assertThat(real.at(126 * x, 126 * 0.3, 126 * 0.4))
        .isCloseTo(81 * unit.at(x, 0.3, 0.4), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "march", "green"})
  void zeroThrustAddsExactlyNothing(String solver) {
    WakeField wake =
        Wakes.model("solver", solver, "ground-correction", "published")
            .wakeOf(Wakes.source(0, 0.08));
    assertThat(wake.at(5, 0, -0.5)).isZero();
    assertThat(wake.rotorAverage(5, 0, -0.5, 1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "march", "green"})
  void extremeInputStaysFinite(String solver) {
    for (double ct : new double[] {Double.MIN_VALUE, 1e-9, 0.9, 3}) {
      for (double ti : new double[] {0, 0.02, 1}) {
        WakeField wake = Wakes.model("solver", solver).wakeOf(Wakes.source(ct, ti));
        for (double x : new double[] {-5, 0, 1e-300, 1e-6, 1000, 1e9, 1e300}) {
          assertThat(wake.at(x, 0, 0)).as("CT %s, TI %s, x %s", ct, ti, x).isFinite();
          assertThat(wake.at(x, 0.1, -0.5)).as("CT %s, TI %s, x %s", ct, ti, x).isFinite();
          assertThat(wake.at(x, 1e200, 1e9)).isZero();
        }
      }
    }
  }

  @Test
  void twoPeaksMergeDownstream() {
    // The ground correction is left out, since it keeps a shallow dip on the axis at any distance.
    WakeField wake = Wakes.model("ground-correction", "none").wakeOf(Wakes.source(0.75, 0.071));
    assertThat(wake.at(3, 0, 0)).isLessThan(0.3 * wake.at(3, 0.5, 0));
    assertThat(wake.at(15, 0, 0)).isEqualTo(Wakes.peak(y -> wake.at(15, y, 0), 15));
  }

  @Test
  void topTipExceedsBottomTip() {
    WakeField wake = Wakes.model().wakeOf(Wakes.source(0.75, 0.047));
    IntStream.rangeClosed(2, 15)
        .forEach(x -> assertThat(wake.at(x, 0, 0.5)).isGreaterThan(1.5 * wake.at(x, 0, -0.5)));
  }

  @Test
  void moreAmbientTurbulenceMovesThePeakUpstream() {
    List<Integer> places =
        DoubleStream.of(0.041, 0.047, 0.064, 0.071)
            .mapToObj(
                ti -> {
                  WakeField wake = Wakes.model().wakeOf(Wakes.source(0.75, ti));
                  return IntStream.range(10, 150)
                      .boxed()
                      .max(
                          Comparator.comparing(
                              tenths -> Wakes.peak(z -> wake.at(tenths / 10.0, 0, z), 0)))
                      .orElseThrow();
                })
            .toList();
    assertThat(places).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
  }
}
