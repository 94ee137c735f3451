package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Plants.SMOOTH;
import static org.wakeline.host.Plants.grid;
import static org.wakeline.host.Plants.models;
import static org.wakeline.host.Plants.rose;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

class GradientTest {

  private static final Farm FARM = grid(SMOOTH, 6, 4);
  private static final Fatigue BLADES = Fatigue.woehler(10);
  private static final double SOFTNESS = 2e-3;

  /** Requires every part of both gradients to be within 1 % of the largest central difference. */
  private static void assertDifferencesAgree(
      Farm farm, WindClimate climate, ModelSet models, Fatigue fatigue) {
    LayoutEvaluator evaluator = new LayoutEvaluator(farm, climate, models, fatigue);
    // In m. A small step crosses no kink of a curve, but the floats of the tables need a
    // larger one.
    double step = climate.size() >= 72 * 8 ? 0.02 : 0.002;
    double[][] layout = {farm.x(), farm.y()};
    double[][] differences = new double[2][2 * farm.size()];
    for (int part = 0; part < 2 * farm.size(); part++) {
      for (int side = -1; side <= 1; side += 2) {
        double[][] moved = {farm.x(), farm.y()};
        moved[part / farm.size()][part % farm.size()] += side * step;
        LayoutEvaluator.Evaluation there = evaluator.evaluate(moved[0], moved[1]);
        differences[0][part] += side * there.energy().netMwh() / (2 * step);
        differences[1][part] +=
            side
                * (fatigue.method() == Fatigue.Method.IEC
                    ? evaluator.turbulenceGradient(moved[0], moved[1], SOFTNESS).value()
                    : there.turbulence().smoothMaximum(SOFTNESS))
                / (2 * step);
      }
    }
    Gradient energy = evaluator.netMwhGradient(layout[0], layout[1]);
    assertThat(energy.value())
        .isCloseTo(evaluator.netMwh(layout[0], layout[1]), withinPercentage(1e-10));
    assertThat(largest(differences[0])).isGreaterThan(0.01);
    assertThat(parts(energy))
        .as("energy")
        .containsExactly(differences[0], within(0.01 * largest(differences[0])));
    assertThat(parts(evaluator.turbulenceGradient(layout[0], layout[1], SOFTNESS)))
        .as("turbulence")
        .containsExactly(differences[1], within(0.01 * largest(differences[1]) + 1e-13));
  }

  private static double[] parts(Gradient gradient) {
    return DoubleStream.concat(Arrays.stream(gradient.east()), Arrays.stream(gradient.north()))
        .toArray();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  static List<String> presets() {
    return ModelChoice.presets();
  }

  @ParameterizedTest
  @MethodSource("presets")
  void everyPresetAgreesWithCentralDifferences(String preset) {
    assertDifferencesAgree(FARM, rose(36), models(ModelChoice.preset(preset)), BLADES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bastankhah-du", "coupled"})
  void soDoTheTables(String preset) {
    assertDifferencesAgree(FARM, rose(72), models(ModelChoice.preset(preset)), BLADES);
  }

  @ParameterizedTest
  @CsvSource({"36, side-flow, 0", "72, side-flow, 2", "72, jimenez, 0", "36, bastankhah-2016, 2"})
  void soDoYawAndAnUncertainDirection(int directions, String deflection, double scatter) {
    Yaw yaw = Yaw.of(YawTable.everywhere(25, -15, 0, 20, 0, 0)).withDirectionStd(scatter);

    assertDifferencesAgree(
        FARM,
        rose(directions).withYaw(yaw),
        models(ModelChoice.defaults().with(Role.DEFLECTION, deflection)),
        BLADES);
  }

  @ParameterizedTest
  @CsvSource({"24, self-similar", "75, self-similar", "72, rathmann"})
  void soDoesBlockage(int directions, String model) {
    assertDifferencesAgree(
        FARM, rose(directions), models(ModelChoice.defaults().with(Role.BLOCKAGE, model)), BLADES);
  }

  @Test
  void soDoYawAndBlockageAtOnce() {
    assertDifferencesAgree(
        FARM,
        rose(25).withYaw(Yaw.of(YawTable.everywhere(25, -15, 0, 20, 0, 0))),
        models(ModelChoice.defaults().with(Role.BLOCKAGE, "self-similar")),
        BLADES);
  }

  @Test
  void blockageAloneHasItsGradient() {
    ModelChoice noWakes =
        ModelChoice.defaults()
            .with(Role.DEFICIT, "toy-deficit")
            .with(Role.ADDED_TURBULENCE, "toy-turbulence")
            .with(Role.BLOCKAGE, "toy-blockage");
    BlockageModel bell =
        source ->
            (x, y, z) ->
                -0.01 * source.thrustCoefficient() * x / 400 * Math.exp(-(x * x + y * y) / 16e4);
    Models toys = Examples.providing(source -> (x, y, z) -> 0, source -> WakeField.none(), bell);

    assertDifferencesAgree(FARM, rose(5), ModelSet.of(toys, noWakes), BLADES);
  }

  @Test
  void soDoesTheSmoothFormOfTheStandardsMethod() {
    Fatigue standard = BLADES.with(Fatigue.Method.IEC);
    ModelSet models = models(ModelChoice.defaults());
    assertDifferencesAgree(grid(SMOOTH, 6, 5.2), rose(72), models, standard);
    assertDifferencesAgree(
        FARM,
        Plants.series(300)
            .withVariation(
                Examples.varying(
                    (east, flowCase) ->
                        new LocalWind(1, east / 150, OptionalDouble.empty(), 1.0 / 300))),
        models,
        standard);
  }

  @Test
  void soDoesALongSeries() {
    assertDifferencesAgree(FARM, Plants.series(1500), models(ModelChoice.defaults()), BLADES);
  }

  @Test
  void soDoesEveryRule() {
    for (Role<?> role : List.of(Role.DEFICIT_SUM, Role.TURBULENCE_SUM)) {
      for (ModelInfo rule : Examples.MODELS.list(role)) {
        assertDifferencesAgree(
            grid(SMOOTH, 4, 4),
            rose(24),
            models(ModelChoice.defaults().with(role, rule.id())),
            BLADES);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"24, WORST", "72, MEAN"})
  void soDoTheWorstPointAndMixedTypes(int directions, Fatigue.Rotor rotor) {
    Farm mixed = Plants.raisedEastOf(600, FARM);
    assertDifferencesAgree(
        mixed,
        rose(directions).withShear(Plants.SHEAR),
        models(ModelChoice.defaults()),
        BLADES.with(rotor));
  }

  @ParameterizedTest
  @ValueSource(ints = {36, 72})
  void soDoRulesStopsAndDensity(int directions) {
    WindClimate climate =
        rose(directions)
            .withManagement(Plants.STOP_IN_WESTERLIES)
            .withDensityRatio(flowCase -> 0.9)
            .withStopped(flowCase -> flowCase % 5 == 0 ? Examples.bits(2) : Examples.bits());
    assertDifferencesAgree(FARM, climate, models(ModelChoice.defaults()), BLADES);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesASiteWhoseWindVaries(boolean hilly) {
    WindClimate reference = rose(72);
    WindClimate flat =
        reference.withVariation(
            Examples.varying(
                (east, flowCase) ->
                    new LocalWind(
                        1.01 + east / 40_000,
                        hilly ? east / 150 : 0,
                        OptionalDouble.of(0.07 + east / 60_000),
                        reference.probability(flowCase)
                            * (1
                                + east
                                    / 9000
                                    * Math.cos(Math.toRadians(reference.direction(flowCase)))))));
    Terrain hill =
        new Terrain() {
          @Override
          public double elevation(double east, double north) {
            return 150 * Math.sin(east / 500) * Math.cos(north / 700);
          }

          @Override
          public Coverage coverage() {
            return Coverage.EVERYWHERE;
          }
        };
    assertDifferencesAgree(
        FARM, hilly ? flat.withTerrain(hill) : flat, models(ModelChoice.defaults()), BLADES);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 72})
  void mirrorLineHasNoSlopeAcrossItAndMovingAllChangesNothing(int directions) {
    WindClimate westerlies =
        WindClimate.rose(
                rose(directions).directionBins(),
                rose(directions).speedBins(),
                IntStream.range(0, directions)
                    .mapToObj(
                        i ->
                            DoubleStream.generate(() -> 4 * i == 3 * directions ? 0.125 : 0)
                                .limit(8)
                                .toArray())
                    .toArray(double[][]::new))
            .withIntensity(0.08);
    Farm row = Examples.row(SMOOTH, 0, 400, 900);
    Gradient gradient =
        new LayoutEvaluator(row, westerlies, models(ModelChoice.defaults()), BLADES)
            .netMwhGradient(row.x(), row.y());
    assertThat(gradient.east()[2]).isGreaterThan(1);
    assertThat(Arrays.stream(gradient.east()).sum()).isCloseTo(0, within(1e-9));
    assertThat(largest(gradient.north())).isLessThan(1e-6);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    Farm farm = grid(SMOOTH, 12, 5);
    LayoutEvaluator evaluator =
        new LayoutEvaluator(farm, rose(180), models(ModelChoice.defaults()), BLADES);
    assertThat(parts(evaluator.netMwhGradient(farm.x(), farm.y(), Workers.of(3))))
        .containsExactly(parts(evaluator.netMwhGradient(farm.x(), farm.y())));
    assertThat(parts(evaluator.turbulenceGradient(farm.x(), farm.y(), SOFTNESS, Workers.of(3))))
        .containsExactly(parts(evaluator.turbulenceGradient(farm.x(), farm.y(), SOFTNESS)));
  }

  @Test
  void calmsStallsAndNoTurbulenceGiveFiniteSlopes() {
    Farm packed = Examples.row(SMOOTH.withStandstillThrust(0.9), 0, 1, 2, 3, 4, 5, 300);
    WindClimate odd =
        WindClimate.series(Examples.values(270, 270, 270, 90), Examples.values(0, 2, 8, 30))
            .withIntensity(0);
    for (String preset : presets()) {
      LayoutEvaluator evaluator =
          new LayoutEvaluator(packed, odd, models(ModelChoice.preset(preset)), BLADES);
      assertThat(largest(parts(evaluator.netMwhGradient(packed.x(), packed.y()))))
          .as(preset)
          .isFinite();
      assertThat(largest(parts(evaluator.turbulenceGradient(packed.x(), packed.y(), SOFTNESS))))
          .as(preset)
          .isFinite();
    }
  }

  @Test
  void smoothMaximumLiesJustAboveTheLargest() {
    EffectiveTurbulence turbulence =
        new LayoutEvaluator(FARM, rose(36), models(ModelChoice.defaults()), BLADES)
            .evaluate(FARM.x(), FARM.y())
            .turbulence();
    double largest =
        IntStream.range(0, FARM.size()).mapToDouble(turbulence::highest).max().orElseThrow();
    assertThat(turbulence.smoothMaximum(1e-3))
        .isStrictlyBetween(largest, largest + 1e-3 * Math.log(6 * 8));
    assertThat(turbulence.smoothMaximum(1e-6)).isCloseTo(largest, within(4e-6));
    assertRefused(() -> turbulence.smoothMaximum(0), "softness");
  }

  /** A bell that fades downstream, and counts how often it is evaluated. */
  private record Bell(WakeSource source, double fault, AtomicInteger calls)
      implements DifferentiableField {
    @Override
    public double at(double x, double y, double z) {
      calls.incrementAndGet();
      return x > 0 ? value(x, y) : 0;
    }

    @Override
    public Slopes slopes(double x, double y, double z, double diameter) {
      double value = value(x, y);
      return new Slopes(
          fault - value / 2000,
          -2 * y / 1e4 * value,
          value / source.thrustCoefficient(),
          -value / 50,
          -3 * value);
    }

    private double value(double x, double y) {
      return 0.3
          * source.thrustCoefficient()
          * Math.exp(
              -x / 2000 - y * y / 1e4 - source.speed() / 50 - 3 * source.turbulence().total());
    }
  }

  @Test
  void fieldWithItsOwnSlopesIsNotDifferenced() {
    AtomicInteger calls = new AtomicInteger();
    ModelSet toys =
        Examples.toys(source -> new Bell(source, 0, calls), source -> new Bell(source, 0, calls));
    assertDifferencesAgree(FARM, rose(36), toys, BLADES);

    LayoutEvaluator evaluator = new LayoutEvaluator(FARM, rose(36), toys, BLADES);
    calls.set(0);
    evaluator.netMwh(FARM.x(), FARM.y());
    int ofOneSolve = calls.getAndSet(0);
    evaluator.netMwhGradient(FARM.x(), FARM.y());
    assertThat(calls.get()).isEqualTo(ofOneSolve);
  }

  @Test
  void slopeThatIsNotANumberNamesItsModel() {
    ModelSet toys =
        Examples.toys(
            source -> new Bell(source, Double.NaN, new AtomicInteger()),
            source -> WakeField.none());
    assertThatThrownBy(
            () ->
                new LayoutEvaluator(FARM, rose(4), toys, BLADES).netMwhGradient(FARM.x(), FARM.y()))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll("toy-deficit", "NaN");
  }
}
