package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Plants.SMOOTH;
import static org.wakeline.host.Plants.grid;
import static org.wakeline.host.Plants.models;
import static org.wakeline.host.Plants.rose;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

class StabilityTest {
  private static final double[] LENGTHS = {-100, 501, 100, 500};
  private static final FarmSolver SOLVER =
      new FarmSolver(grid(SMOOTH, 6, 5), models(ModelChoice.defaults().plain()));

  private static WindClimate layered(WindClimate climate) {
    return climate
        .withShear(new Shear(0, 30))
        .withBoundaryLayer(
            i -> BoundaryLayer.UNKNOWN.withRoughness(0.03).withObukhovLength(LENGTHS[i % 4]));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void classesSumToTheWholeAndEachIsItsOwnPart(boolean series) {
    WindClimate climate =
        layered(series ? Plants.series(200) : rose(12)).withManagement(Plants.STOP_IN_WESTERLIES);
    AnnualEnergy energy = AnnualEnergy.of(SOLVER, climate, Workers.of(2));
    Map<StabilityClass, WindClimate> parts = StabilityClass.split(climate);
    assertThat(parts.values())
        .extracting(part -> Math.round(100 * part.totalProbability()))
        .containsExactly(25L, 25L, 50L);
    parts.forEach(
        (stability, part) ->
            assertThat(energy.ofStability(stability).netMwh())
                .isCloseTo(
                    AnnualEnergy.of(SOLVER, part, Workers.of(1)).netMwh(), withinPercentage(1e-9)));
    assertThat(
            parts.keySet().stream().mapToDouble(each -> energy.ofStability(each).grossMwh()).sum())
        .isCloseTo(energy.grossMwh(), withinPercentage(1e-9));
  }

  @Test
  void oneLengthIsNotSplit() {
    assertThat(
            StabilityClass.split(
                rose(12)
                    .withBoundaryLayer(
                        i -> BoundaryLayer.UNKNOWN.withVeer(i % 3).withObukhovLength(90))))
        .isEmpty();
  }

  /** At the mast both steps have 8 m/s, but at the hub the stable one has over 2 m/s more. */
  @Test
  void effectiveTurbulenceIsBinnedByTheSpeedAtTheHub() {
    double[] lengths = {-100, 100};
    WindClimate steps =
        WindClimate.series(new double[2], new double[] {8, 8})
            .withIntensity(i -> 0.12 - 0.07 * i)
            .withShear(new Shear(0, 30))
            .withBoundaryLayer(
                i -> BoundaryLayer.UNKNOWN.withRoughness(0.03).withObukhovLength(lengths[i]));
    EffectiveTurbulence result =
        EffectiveTurbulence.of(
            new FarmSolver(Examples.row(SMOOTH, 0), SOLVER.models()),
            steps,
            Fatigue.woehler(10),
            Workers.of(1));
    assertThat(result.speeds(0))
        .containsExactly(
            new double[] {steps.wind(0).speedAt(90), steps.wind(1).speedAt(90)}, within(0.75));
    assertThat(result.intensities(0)).containsExactly(new double[] {0.12, 0.05}, within(1e-9));
  }

  @Test
  void everyPartOfAWindSurvivesItsCopies() {
    WindClimate climate = layered(rose(12)).withDensityRatio(i -> 0.9);
    Wind wind = climate.wind(2);
    assertThat(wind.withDirection(5).withIntensity(0.2).withDirection(0).withIntensity(0.08))
        .isEqualTo(wind);
    assertThat(climate.spread().wind(2)).isEqualTo(wind);
    assertThat(climate.withSteps(new double[1], new double[] {4.5}, new double[] {1}).wind(0))
        .isEqualTo(climate.wind(0));
    assertThat(SOLVER.solve(wind).watts(0)).isEqualTo(SOLVER.solve(climate, 2).watts(0));
    assertThatThrownBy(() -> climate.withShear(Plants.SHEAR).wind(0))
        .hasMessageContaining("no power law");
  }
}
