package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.study.Studies.IEC;
import static org.wakeline.host.study.Studies.even;
import static org.wakeline.host.study.Studies.grid;
import static org.wakeline.host.study.Studies.solve;
import static org.wakeline.host.study.Studies.type;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;

class SimpleStopsTest {
  private static final Workers TWO = Workers.of(2);
  private static final Farm PAIR = row(type(0.8), 0, 300);

  private static Suitability judge(Farm farm, WindClimate climate, Fatigue fatigue) {
    return Suitability.of(
        solve(farm, climate, fatigue),
        IntStream.range(0, farm.size())
            .boxed()
            .collect(Collectors.toMap(place -> place, place -> TurbulenceClass.C)),
        TWO);
  }

  private static double width(SectorManagement.Rule rule) {
    return 360 - (rule.fromDirection() - rule.toDirection() + 720) % 360;
  }

  @ParameterizedTest
  @CsvSource({"4, 10, 3", "1, 30, 0", "2, 5, 6"})
  void stopsFitTheControllerAndHoldByBothMethodsWithTheVaneOff(
      int rules, double sector, int error) {
    Farm farm = grid(type(0.8), 3, 2, 320, 450);
    WindClimate climate = even(360, 0.1, 8, 9, 10, 11);
    List<Fatigue> methods = List.of(IEC, Fatigue.woehler(10));
    List<Suitability> failing =
        methods.stream()
            .map(each -> judge(farm, climate, each))
            .filter(each -> !each.failing().isEmpty())
            .toList();
    List<SectorManagement.Rule> found =
        SimpleStops.propose(failing, new Controller(rules, sector, error), TWO).stops().rules();
    assertThat(found).allMatch(rule -> width(rule) >= sector);
    assertThat(
            found.stream().collect(Collectors.groupingBy(SectorManagement.Rule::turbine)).values())
        .allMatch(own -> own.size() <= rules);
    for (int off = -error; off <= error; off++) {
      double by = 360 + off;
      WindClimate stopped =
          climate.withManagement(
              new SectorManagement(
                  found.stream()
                      .map(
                          rule ->
                              new SectorManagement.Rule(
                                  rule.turbine(),
                                  (rule.fromDirection() + by) % 360,
                                  (rule.toDirection() + by) % 360,
                                  rule.fromSpeed(),
                                  rule.toSpeed(),
                                  0))
                      .toList()));
      methods.forEach(
          each ->
              assertThat(ClassMargins.of(solve(farm, stopped, each)))
                  .noneMatch(margins -> margins.fails(TurbulenceClass.C)));
    }
  }

  @Test
  void hoursAreTheSectorsShareOfAYearAndTheTurbinesLossesSumToTheCost() {
    SimpleStops simple =
        SimpleStops.propose(
            List.of(judge(PAIR, even(360, 0.08, 8), IEC)), new Controller(1, 10, 3), TWO);
    assertThat(simple.stops().rules())
        .hasSize(2)
        .allSatisfy(
            rule ->
                assertThat(simple.hours().get(rule.turbine()))
                    .isCloseTo(8760 * width(rule) / 360, withinPercentage(1e-6)));
    assertThat(simple.lostMwh().get(0) + simple.lostMwh().get(1))
        .isCloseTo(simple.stops().costMwh(), within(1e-6));
  }

  @Test
  void anyNumberOfThreadsGivesTheSameRules() {
    List<Suitability> failing =
        List.of(judge(grid(type(0.8), 2, 2, 320, 450), even(360, 0.1, 8, 9), IEC));
    assertThat(SimpleStops.propose(failing, Controller.USUAL, Workers.of(1)).stops().rules())
        .isEqualTo(SimpleStops.propose(failing, Controller.USUAL, TWO).stops().rules());
  }

  @Test
  void classThatHoldsGetsNoStops() {
    List<Suitability> holding = List.of(judge(row(type(0.8), 0, 900), even(72, 0.05, 8), IEC));
    assertThatThrownBy(() -> SimpleStops.propose(holding, Controller.USUAL, TWO))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void ruleDoesNotSpreadOverWindsThatNeverBlow() {
    WindClimate westerly =
        WindClimate.series(new double[] {270, 270}, new double[] {8, 9}).withIntensity(0.08);
    assertThat(
            SimpleStops.propose(List.of(judge(PAIR, westerly, IEC)), Controller.USUAL, TWO)
                .stops()
                .rules())
        .isNotEmpty()
        .allMatch(rule -> width(rule) == 10);
  }
}
