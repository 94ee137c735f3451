package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Plants.SMOOTH;
import static org.wakeline.host.Plants.grid;
import static org.wakeline.host.Plants.models;
import static org.wakeline.host.Plants.rose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Role;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

class HeightAndYawGradientTest {

  private static final Farm FARM = grid(SMOOTH, 6, 4);
  private static final Farm MIXED = Plants.raisedEastOf(600, FARM);
  private static final BoundaryLayer VEER = BoundaryLayer.UNKNOWN.withVeer(10);
  private static final Fatigue BLADES = Fatigue.woehler(10);
  private static final ModelChoice USUAL = ModelChoice.defaults();
  private static final ModelChoice BLOCKED = USUAL.with(Role.BLOCKAGE, "self-similar");

  private static double mwh(Farm farm, WindClimate climate, ModelSet models) {
    return AnnualEnergy.of(new FarmSolver(farm, models), climate, Workers.of(2)).netMwh();
  }

  private static double[] slopes(
      Farm farm, WindClimate climate, ModelChoice choice, Gradient.By variable) {
    return new LayoutEvaluator(farm, climate, models(choice), BLADES)
        .netMwhGradient(farm.x(), farm.y(), Set.of(variable), Workers.of(2))
        .by(variable)
        .orElseThrow();
  }

  /** Takes the energy after one turbine has changed by a step. */
  private static void assertDifferencesAgree(
      double[] slopes, double step, ToDoubleBiFunction<Integer, Double> mwh) {
    double[] differences =
        IntStream.range(0, slopes.length)
            .mapToDouble(
                turbine ->
                    (mwh.applyAsDouble(turbine, step) - mwh.applyAsDouble(turbine, -step))
                        / (2 * step))
            .toArray();
    double largest = Arrays.stream(differences).map(Math::abs).max().orElseThrow();
    assertThat(largest).isGreaterThan(0.01);
    assertThat(slopes).containsExactly(differences, within(0.01 * largest));
  }

  static Stream<Arguments> byHeight() {
    WindClimate sheared = rose(24).withShear(Plants.SHEAR);
    return Stream.of(
        Arguments.argumentSet("wakes alone", MIXED, rose(24), USUAL),
        Arguments.argumentSet("shear", FARM, sheared, USUAL),
        Arguments.argumentSet(
            "another rule", MIXED, sheared, ModelChoice.preset("ishihara-qian-2018")),
        Arguments.argumentSet("veer", MIXED, rose(24).withBoundaryLayer(i -> VEER), USUAL),
        Arguments.argumentSet(
            "veer from a height",
            FARM,
            rose(24).withBoundaryLayer(i -> VEER.withDirectionHeight(60)),
            USUAL),
        Arguments.argumentSet(
            "stability",
            MIXED,
            rose(24)
                .withBoundaryLayer(
                    i -> VEER.withObukhovLength(i % 2 == 0 ? 150 : -150).withRoughness(0.03)),
            USUAL),
        Arguments.argumentSet("blockage", MIXED, rose(24), BLOCKED),
        Arguments.argumentSet(
            "yaw",
            MIXED,
            sheared.withYaw(Yaw.of(YawTable.everywhere(25, -15, 0, 20, 0, 0))),
            USUAL));
  }

  @ParameterizedTest
  @MethodSource("byHeight")
  void slopesByHubHeightAreCentralDifferences(Farm farm, WindClimate climate, ModelChoice choice) {
    ModelSet models = models(choice);
    assertDifferencesAgree(
        slopes(farm, climate, choice, Gradient.By.HUB_HEIGHT),
        0.01,
        (raised, step) -> {
          List<Turbine> turbines = new ArrayList<>(farm.turbines());
          Turbine old = turbines.get(raised);
          turbines.set(
              raised,
              new Turbine(
                  old.id(),
                  old.x(),
                  old.y(),
                  old.type().withHubHeight(old.type().hubHeight() + step)));
          return mwh(new Farm(turbines), climate, models);
        });
  }

  /**
   * Tables know a veered wake only by its means over whole discs, so they give its slopes to the 5
   * % that the manual states.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.01", "10, 0.05"})
  void tablesGiveTheSameSlopesByHubHeight(double veer, double tolerance) {
    Farm farm = Plants.raisedEastOf(1200, grid(SMOOTH, 12, 5));
    WindClimate series = Plants.series(17_000).withBoundaryLayer(i -> VEER.withVeer(veer));
    double[] exact = slopes(farm, series, USUAL.plain(), Gradient.By.HUB_HEIGHT);
    assertThat(slopes(farm, series, USUAL, Gradient.By.HUB_HEIGHT))
        .isNotEqualTo(exact)
        .containsExactly(
            exact, within(tolerance * Arrays.stream(exact).map(Math::abs).max().orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource({
    "side-flow, none, 1",
    "side-flow, none, 0",
    "jimenez, none, 1",
    "bastankhah-2016, none, 1",
    "side-flow, self-similar, 1"
  })
  void slopesByYawAreCentralDifferences(String deflection, String blockage, double scale) {
    ModelChoice choice = USUAL.with(Role.DEFLECTION, deflection).with(Role.BLOCKAGE, blockage);
    ModelSet models = models(choice);
    double[] angles = DoubleStream.of(25, -15, 0, 20, 0, 0).map(angle -> scale * angle).toArray();
    WindClimate climate = rose(25).withYaw(Yaw.of(YawTable.everywhere(angles)));
    assertDifferencesAgree(
        slopes(FARM, climate, choice, Gradient.By.YAW),
        0.002,
        (turned, step) -> {
          double[] others = angles.clone();
          others[turned] += step;
          return mwh(FARM, climate.withYaw(Yaw.of(YawTable.everywhere(others))), models);
        });
  }

  @Test
  void turbineOnItsCutInHasNoSlopeByItsOwnYaw() {
    Farm alone = Examples.row(SMOOTH.withCutInAndOut(4.5, 25), 0);
    assertThat(slopes(alone, rose(4), USUAL, Gradient.By.YAW)[0]).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allAtOnceGivesWhatEachGivesAlone(boolean byYaw) {
    LayoutEvaluator evaluator =
        new LayoutEvaluator(
            FARM, rose(72).withManagement(Plants.STOP_IN_WESTERLIES), models(USUAL), BLADES);
    Set<Gradient.By> more = byYaw ? Set.of(Gradient.By.YAW) : Set.of();
    LayoutEvaluator.Gradients all =
        evaluator.gradients(FARM.x(), FARM.y(), 1e-3, more, Workers.of(2));
    assertThat(all.energy().total())
        .isEqualTo(evaluator.evaluate(FARM.x(), FARM.y()).energy().total());
    assertThat(all.ofNetMwh().east())
        .containsExactly(evaluator.netMwhGradient(FARM.x(), FARM.y(), more, Workers.of(1)).east());
    assertThat(all.ofNetMwh().by(Gradient.By.HUB_HEIGHT)).isEmpty();
    assertThat(all.ofTurbulence().north())
        .containsExactly(evaluator.turbulenceGradient(FARM.x(), FARM.y(), 1e-3).north());
  }
}
