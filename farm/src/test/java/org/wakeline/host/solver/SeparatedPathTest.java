package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.values;
import static org.wakeline.host.Plants.SMOOTH;
import static org.wakeline.host.Plants.grid;
import static org.wakeline.host.Plants.models;
import static org.wakeline.host.Plants.rose;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.EnergyTally;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

class SeparatedPathTest {

  private static final ModelSet FAST = models(ModelChoice.defaults());
  private static final ModelSet PLAIN = models(ModelChoice.defaults().plain());
  private static final Farm FARM = grid(SMOOTH, 12, 5);

  private static double mwh(Farm farm, WindClimate climate, ModelSet models) {
    return AnnualEnergy.of(new FarmSolver(farm, models), climate, Workers.of(1)).netMwh();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bastankhah-du", "coupled"})
  void energyAndTurbulenceAreThoseOfThePlainPath(String preset) {
    ModelSet fast = models(ModelChoice.preset(preset));
    ModelSet plain = models(ModelChoice.preset(preset).plain());
    for (double intensity : values(0.05, 0.08, 0.16)) {
      WindClimate climate = rose(180).withIntensity(intensity);
      List<LayoutEvaluator.Evaluation> both =
          Stream.of(fast, plain)
              .map(
                  models ->
                      new LayoutEvaluator(FARM, climate, models, Fatigue.woehler(10))
                          .evaluate(FARM.x(), FARM.y()))
              .toList();
      assertThat(both.get(0).energy().netMwh())
          .isNotEqualTo(both.get(1).energy().netMwh())
          .isCloseTo(both.get(1).energy().netMwh(), withinPercentage(0.01));
      for (int turbine = 0; turbine < FARM.size(); turbine++) {
        assertThat(both.get(0).turbulence().intensities(turbine))
            .containsExactly(both.get(1).turbulence().intensities(turbine), within(4e-4));
      }
      assertThat(both.get(0).energy().notices())
          .extracting(Notice::topic)
          .isEqualTo(both.get(1).energy().notices().stream().map(Notice::topic).toList());
    }
  }

  @Test
  void neitherThreadsNorASplitWithinADirectionChangeACase() {
    WindClimate climate = rose(72);
    FarmSolver solver = new FarmSolver(FARM, FAST);
    assertThat(AnnualEnergy.of(solver, climate, Workers.of(3)).netMwh())
        .isEqualTo(mwh(FARM, climate, FAST));

    Supplier<EnergyTally> empty = () -> new EnergyTally(FARM, climate);
    EnergyTally split = solver.sweep(climate, 0, 147, Workers.of(1), empty);
    split.merge(solver.sweep(climate, 147, climate.size(), Workers.of(1), empty));
    assertThat(split.result(FAST).netMwh())
        .isCloseTo(mwh(FARM, climate, FAST), withinPercentage(1e-11));
  }

  @Test
  void whatTheFactorsDoNotCoverTakesThePlainPath() {
    WindClimate rough = rose(72).withIntensity(0.5);
    assertThat(mwh(FARM, rough, FAST)).isCloseTo(mwh(FARM, rough, PLAIN), Examples.EXACT);
    Farm tight = Examples.row(SMOOTH, 0, 150);
    assertThat(mwh(tight, rose(72), FAST)).isEqualTo(mwh(tight, rose(72), PLAIN), within(1e-3));
    assertThat(mwh(FARM, rose(36), FAST)).isEqualTo(mwh(FARM, rose(36), PLAIN));
    Farm mixed =
        new Farm(
            List.of(
                new Turbine("A", 0, 0, SMOOTH),
                new Turbine("B", 500, 0, SMOOTH.withHubHeight(120))));
    assertThat(mwh(mixed, rose(72), FAST)).isEqualTo(mwh(mixed, rose(72), PLAIN), within(1e-3));
  }

  @Test
  void onlyDeclaredModelsAndRulesAreSeparated() {
    assertThat(FAST.separated()).isPresent();
    assertThat(
            Stream.of(
                ModelChoice.defaults().plain(),
                ModelChoice.defaults().with(ModelChoice.RotorAverage.HUB),
                ModelChoice.defaults().with(Role.DEFICIT, "gaussian"),
                ModelChoice.defaults().with(Role.DEFICIT, "super-gaussian", Map.of("x0", "0.5")),
                ModelChoice.defaults().with(Role.DEFICIT_SUM, "max"),
                ModelChoice.defaults()
                    .with(
                        Role.ADDED_TURBULENCE,
                        "bastankhah-du",
                        Map.of("ground-correction", "none"))))
        .allSatisfy(choice -> assertThat(models(choice).separated()).isEmpty());
  }

  @Test
  void faintestWakeStopsATurbineOnItsCutInByEitherPath() {
    Farm farm = grid(Examples.TYPE.withCutInAndOut(4.5, 25), 12, 5);
    List<Double> atCutIn =
        Stream.of(FAST, PLAIN)
            .map(
                models ->
                    EffectiveTurbulence.of(
                            new FarmSolver(farm, models),
                            rose(72),
                            Fatigue.woehler(10),
                            Workers.of(1))
                        .intensities(5)[0])
            .toList();
    assertThat(atCutIn.get(0)).isEqualTo(atCutIn.get(1));
  }

  @Test
  void stoppedTurbinesAndRulesActAsOnThePlainPath() {
    WindClimate free =
        rose(180).withStopped(flowCase -> flowCase % 3 == 0 ? Examples.bits(5) : Examples.bits());
    WindClimate managed = free.withManagement(Plants.STOP_IN_WESTERLIES);
    AnnualEnergy.Yield fast =
        AnnualEnergy.of(new FarmSolver(FARM, FAST), managed, Workers.of(1)).total();
    assertThat(fast.netMwh()).isCloseTo(mwh(FARM, managed, PLAIN), withinPercentage(0.01));
    assertThat(fast.managementLossMwh())
        .isPositive()
        .isCloseTo(mwh(FARM, free, FAST) - fast.netMwh(), within(1e-6));
  }
}
