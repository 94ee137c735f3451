package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;
import static org.wakeline.host.study.Studies.IEC;
import static org.wakeline.host.study.Studies.added;
import static org.wakeline.host.study.Studies.even;
import static org.wakeline.host.study.Studies.grid;
import static org.wakeline.host.study.Studies.solve;
import static org.wakeline.host.study.Studies.type;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wakeline.api.Notice;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

class SuitabilityTest {
  private static final Workers TWO = Workers.of(2);
  private static final Farm PAIR = row(type(0.8), 0, 300);

  private static Map<Integer, TurbulenceClass> all(Farm farm, TurbulenceClass each) {
    return IntStream.range(0, farm.size())
        .boxed()
        .collect(Collectors.toMap(place -> place, place -> each));
  }

  @Test
  void marginsAndTheLowestClassFollowFromTheCurves() {
    ClassMargins margins = ClassMargins.of(solve(PAIR, even(360, 0.08, 4, 8, 9), IEC)).get(0);
    assertThat(margins.speeds()).containsExactly(8, 9);
    assertThat(margins.to(TurbulenceClass.C))
        .containsExactly(values(0.174 - 0.1903, 0.16467 - 0.1903), within(1e-4));
    assertThat(margins.lowestClass()).contains(TurbulenceClass.B);
    assertThat(margins.criticalSpeed()).hasValue(9);
    assertThat(ClassMargins.of(solve(PAIR, even(360, 0.3, 9), IEC)).get(0).lowestClass()).isEmpty();
    Suitability slow =
        Suitability.of(solve(PAIR, even(360, 0.3, 4), IEC), all(PAIR, TurbulenceClass.C), TWO);
    assertThat(slow.margins().get(0).lowestClass()).isEmpty();
    assertThat(slow.notices()).extracting(Notice::topic).contains("class not checked");
  }

  @Test
  void verdictOnFewSpeedsOrStepsSaysSo() {
    WindClimate twoSteps = WindClimate.series(values(0, 270), values(8, 12)).withIntensity(0.1);
    assertThat(Suitability.of(solve(PAIR, twoSteps, IEC), Map.of(), TWO).notices())
        .extracting(Notice::topic)
        .contains("partly checked", "thin speed");
    assertThat(Suitability.of(solve(PAIR, even(72, 0.1, 7, 15, 24), IEC), Map.of(), TWO).notices())
        .extracting(Notice::topic)
        .doesNotContain("partly checked", "thin speed");
  }

  @Test
  void damageIsSharedAmongTheNeighboursAndTheAmbientWind() {
    DamageSources middle =
        DamageSources.of(solve(row(type(0.8), -300, 0, 500, 900), even(360, 0.08, 8), IEC), TWO)
            .get(1);
    double ambient = Math.pow(0.08, 10);
    double west = 0.06 * (Math.pow(Math.hypot(0.08, added(3, 0.8)), 10) - ambient);
    double east = 0.06 * (Math.pow(Math.hypot(0.08, added(5, 0.8)), 10) - ambient);
    assertThat(middle.neighbours())
        .extracting(DamageSources.Neighbour::turbine)
        .containsExactly(0, 2);
    assertThat(middle.neighbours().get(1).share())
        .isCloseTo(east / (west + east + ambient), within(1e-9));
    assertThat(middle.bySector()[27])
        .isCloseTo((west * 10 / 21.6 + ambient / 36) / (west + east + ambient), within(1e-9));
  }

  @Test
  void sharesOfTheWakesSumToTheWhole() {
    EffectiveTurbulence turbulence =
        EffectiveTurbulence.of(
            new FarmSolver(row(Plants.SMOOTH, 0, 400, 1200), Plants.models(ModelChoice.defaults())),
            Plants.rose(120),
            Fatigue.woehler(10),
            TWO);
    DamageSources middle = DamageSources.of(turbulence, TWO).get(1);
    assertThat(middle.neighbours().get(0).turbine()).isZero();
    assertThat(
            middle.neighbours().stream().mapToDouble(DamageSources.Neighbour::share).sum()
                + Arrays.stream(middle.ambientBySector()).sum())
        .isCloseTo(1, within(1e-9));
  }

  /**
   * Either turbine's stop ends the damage of a degree in the wake, and the waked one makes less. So
   * the least cost is its power in as few whole degrees as will do.
   */
  @Test
  void pairIsStoppedAtTheLeastCost() {
    double allowed = Math.pow(TurbulenceClass.C.intensity(8), 10);
    double waked = Math.pow(Math.hypot(0.08, added(3, 0.8)), 10);
    double degrees =
        Math.ceil((21.6 * waked + 338.4 * Math.pow(0.08, 10) - 360 * allowed) / (waked - allowed));
    double watts = new FarmSolver(PAIR, Examples.TOP_HATS).solve(new Wind(270, 8, 0.08)).watts(1);
    SectorStops stops =
        SectorStops.propose(
            solve(PAIR, even(360, 0.08, 8), IEC), all(PAIR, TurbulenceClass.C), TWO);
    assertThat(stops.costMwh()).isCloseTo(2 * degrees / 360 * watts * 8760e-6, withinPercentage(1));
    assertThat(stops.rules()).hasSize(2);
  }

  static Stream<Arguments> sites() {
    WindClimate weibull =
        WindClimate.weibull(
                List.of(new WeibullSector(90, 0.4, 8, 2), new WeibullSector(270, 0.6, 10, 2)))
            .withIntensity(0.112)
            .withShear(new Shear(0.15, 50));
    Random random = new Random(1);
    WindClimate series =
        WindClimate.series(
                random.doubles(3000, 0, 360).map(Math::rint).toArray(),
                random.doubles(3000, 7, 13).map(speed -> Math.rint(2 * speed) / 2).toArray())
            .withIntensity(step -> 0.1 + 0.05 * random.nextDouble())
            .withShear(new Shear(0.15, 50));
    WindClimate rose = Plants.rose(180).withIntensity(0.12);
    WindClimate varying =
        rose.withVariation(
            Examples.varying(
                (east, flowCase) ->
                    new LocalWind(
                        1 + east / 8000,
                        east / 300,
                        OptionalDouble.empty(),
                        rose.probability(flowCase))));
    return Stream.of(
            weibull,
            series,
            rose.withManagement(Plants.STOP_IN_WESTERLIES),
            varying,
            even(12, 0.13, 9, 12))
        .flatMap(
            climate ->
                Stream.of(IEC, Fatigue.woehler(10).withAmbientDeviation(0.008))
                    .map(fatigue -> Arguments.of(climate, fatigue)));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void stopsMakeTheClassHold(WindClimate climate, Fatigue fatigue) {
    FarmSolver solver =
        new FarmSolver(Plants.grid(Plants.SMOOTH, 5, 3.5), Plants.models(ModelChoice.defaults()));
    Suitability judged =
        Suitability.of(
            EffectiveTurbulence.of(solver, climate, fatigue, TWO),
            all(solver.farm(), TurbulenceClass.C),
            TWO);
    assertThat(judged.failing()).isNotEmpty();
    SectorStops stops = judged.stops().orElseThrow();
    WindClimate stopped =
        climate.withManagement(
            new SectorManagement(
                Stream.concat(stops.given().stream(), stops.rules().stream()).toList()));
    assertThat(ClassMargins.of(EffectiveTurbulence.of(solver, stopped, fatigue, TWO)))
        .noneMatch(margins -> margins.fails(TurbulenceClass.C));
    assertThat(stops.costMwh())
        .isEqualTo(
            AnnualEnergy.of(solver, climate, TWO).netMwh()
                - AnnualEnergy.of(solver, stopped, TWO).netMwh())
        .isLessThan(0.5 * stops.netMwhBefore());
  }

  @Test
  void neighbourIsNeverStoppedAndThreadsChangeNothing() {
    EffectiveTurbulence turbulence = solve(row(type(0.8), 0, 300, 600), even(360, 0.08, 8, 9), IEC);
    List<SectorManagement.Rule> rules =
        SectorStops.propose(turbulence, Map.of(1, TurbulenceClass.C), TWO).rules();
    assertThat(rules).extracting(SectorManagement.Rule::turbine).containsOnly(1);
    assertThat(SectorStops.propose(turbulence, Map.of(1, TurbulenceClass.C), Workers.of(1)).rules())
        .isEqualTo(rules);
  }

  @Test
  void speedAtWhichTheAmbientWindFailsIsStoppedWhole() {
    Farm alone = row(type(0.8), 0);
    SectorStops stops =
        SectorStops.propose(
            solve(alone, even(360, 0.125, 10, 22, 24), IEC), all(alone, TurbulenceClass.C), TWO);
    assertThat(stops.rules())
        .containsExactly(new SectorManagement.Rule(0, 0, 360, 16, Double.POSITIVE_INFINITY, 0));
    assertThat(stops.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("in every direction");
  }

  @Test
  void stopThroughNorthIsOneRule() {
    StopGrid grid = new StopGrid(PAIR, even(360, 0.1, 8, 9, 10));
    for (int sector : new int[] {358, 359, 0, 1}) {
      grid.stopped.addAll(
          List.of(new StopGrid.Cell(1, 0, sector), new StopGrid.Cell(1, 1, sector)));
    }
    assertThat(grid.rules()).containsExactly(new SectorManagement.Rule(1, 357.5, 1.5, 0, 9.5, 0));
  }
}
