package org.wakeline.tabulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

class TabulatorTest {

  private static final Percentage PROMISED = withinPercentage(100 * FieldKind.DEFICIT.mostError);
  private static final Rotor SMALL = new Rotor(80, 70);
  private static final Rotor LARGE = new Rotor(120, 100);

  /**
   * A Gaussian whose mean over a disc is taken as a wider Gaussian, so that it has a closed form.
   */
  private record Bell(WakeSource source, double growth, double drift) implements WakeField {
    @Override
    public double at(double x, double y, double z) {
      return rotorAverage(x, y, z, 0);
    }

    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      double width = 0.3 * source.diameter() + growth * x;
      double variance = width * width + diameter * diameter / 16;
      double aside = y - drift * x;
      return source.thrustCoefficient()
          * source.diameter()
          * source.diameter()
          / (16 * variance)
          * Math.exp(-(aside * aside + z * z) / (2 * variance));
    }
  }

  private static final WakeModel USUAL =
      source -> new Bell(source, 0.4 * source.turbulence().total(), 0);

  private static Tabulator tabulator(WakeModel model) {
    return new Tabulator(
        model,
        FieldKind.DEFICIT,
        (count, task) -> IntStream.range(0, count).mapToObj(task).toArray(double[][]::new));
  }

  private static WakeSource source() {
    return WakeSource.builder()
        .diameter(80)
        .hubHeight(70)
        .thrustCoefficient(0.73)
        .speed(9)
        .turbulence(TurbulenceIntensity.total(0.083))
        .build();
  }

  private static double sum(SeparatedWake table, Places places) {
    float[] ofSource = new SourceList(List.of(source())).factorsIn(table);
    float[] ofPlace = new float[ofSource.length];
    places.at(6.2, 0.4, ofPlace, 0);
    return IntStream.range(0, ofPlace.length)
        .mapToDouble(term -> ofPlace[term] * ofSource[term])
        .sum();
  }

  private static double loss(double above, double diameter) {
    return 9 * USUAL.wakeOf(source()).rotorAverage(6.2 * 80, 0.4 * 80, above, diameter);
  }

  @Test
  void sumsAreTheMeansOverLikeAndUnlikeRotorsAndTheirSlopes() {
    Tabulator tabulator = tabulator(USUAL);
    SeparatedWake table = tabulator.coarsely().orElseThrow();
    assertThat(sum(table, tabulator.places(table, SMALL, SMALL).orElseThrow()))
        .isCloseTo(loss(0, 80), PROMISED);
    assertThat(sum(table, tabulator.places(table, SMALL, LARGE).orElseThrow()))
        .isCloseTo(loss(30, 120), PROMISED);
    assertThat(sum(table, tabulator.slopesByHeight(table, SMALL, LARGE).orElseThrow()))
        .isCloseTo((loss(30.01, 120) - loss(29.99, 120)) / 0.02, PROMISED);
  }

  static Stream<Named<WakeModel>> modelsThatTablesCannotFollow() {
    return Stream.of(
        Named.of(
            "reads both intensities",
            source ->
                new Bell(
                    source,
                    0.2 * (source.turbulence().total() + source.ambientTurbulence().total()),
                    0)),
        Named.of("reads the speed", source -> new Bell(source, 0.03 + 0.001 * source.speed(), 0)),
        Named.of(
            "reads the diameter", source -> new Bell(source, 0.03 + 1e-4 * source.diameter(), 0)),
        Named.of("drifts to one side", source -> new Bell(source, 0.03, 0.005)),
        Named.of(
            "speeds the wind up",
            source ->
                (x, y, z) ->
                    -0.1 * source.thrustCoefficient() * Math.exp(-(y * y + z * z) / x / x)));
  }

  @ParameterizedTest
  @MethodSource("modelsThatTablesCannotFollow")
  void tableThatMissesUnseenWakesIsRefused(WakeModel model) {
    Tabulator tabulator = tabulator(model);
    assertThat(tabulator.coarsely().flatMap(table -> tabulator.places(table, SMALL, SMALL)))
        .isEmpty();
  }

  @Test
  void modelsThatFollowTheUndisturbedWindAreTabulatedToo() {
    WakeModel ofAmbient = source -> new Bell(source, 0.4 * source.ambientTurbulence().total(), 0);
    WakeModel overAmbient =
        source ->
            new Bell(
                source,
                0.4 * source.turbulence().total() * source.speed() / source.ambientSpeed(),
                0);
    assertThat(List.of(ofAmbient, overAmbient))
        .allSatisfy(
            model -> {
              Tabulator tabulator = tabulator(model);
              assertThat(tabulator.places(tabulator.coarsely().orElseThrow(), SMALL, LARGE))
                  .isPresent();
            });
  }

  @Test
  void modelThatReadsItsHubHeightHasNoSlopesByHeight() {
    Tabulator tabulator =
        tabulator(source -> new Bell(source, 0.03 * source.diameter() / source.hubHeight(), 0));
    assertThat(tabulator.slopesByHeight(tabulator.coarsely().orElseThrow(), SMALL, SMALL))
        .isEmpty();
  }

  @Test
  void modelWithoutAnyWakeHasATableOfZeros() {
    Tabulator tabulator = tabulator(source -> WakeField.none());
    SeparatedWake table = tabulator.coarsely().orElseThrow();
    assertThat(sum(table, tabulator.places(table, SMALL, LARGE).orElseThrow())).isZero();
  }

  @Test
  void refiningAGridKeepsACubic() {
    double[] coarse =
        IntStream.range(0, 30).mapToDouble(at -> cubic(at / 6, 4, at % 6, 5)).toArray();
    assertThat(Grids.refined(coarse, 6, 8, 12))
        .containsExactly(
            IntStream.range(0, 96).mapToDouble(at -> cubic(at / 12, 7, at % 12, 11)).toArray(),
            within(1e-12));
  }

  private static double cubic(int row, double rows, int column, double columns) {
    return Math.pow(row / rows - 0.3, 3) * (1 + Math.pow(column / columns, 3));
  }
}
