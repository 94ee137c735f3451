package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.values;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;

class SectorManagementTest {

  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final WindClimate ROSE =
      WindClimate.rose(values(0, 270), values(10), new double[][] {{0.5}, {0.5}})
          .withIntensity(0.1);

  private static WindClimate managed(int turbine, double maxWatts) {
    return ROSE.withManagement(
        new SectorManagement(
            List.of(new SectorManagement.Rule(turbine, 260, 280, 0, ANY, maxWatts))));
  }

  @ParameterizedTest
  @CsvSource({
    "350, 8, 0",
    "-5, 8, 0",
    "9.9, 11.9, 0",
    "10, 8, 5",
    "349, 8, 5",
    "0, 12, 5",
    "0, 7.9, 5"
  })
  void rangesWrapThroughNorthAndLeaveOutTheirEnds(double direction, double speed, double maxWatts) {
    SectorManagement rules =
        new SectorManagement(
            List.of(
                new SectorManagement.Rule(1, 350, 10, 8, 12, 0),
                new SectorManagement.Rule(1, 0, 360, 0, ANY, 5)));
    assertThat(rules.maxWatts(1, direction, speed)).isEqualTo(maxWatts);
    assertThat(rules.maxWatts(0, direction, speed)).isInfinite();
    assertThat(rules.maxWatts(2, direction, speed)).isInfinite();
  }

  @Test
  void lossIsCountedApartFromTheWakes() {
    AnnualEnergy energy = AnnualEnergy.of(topHats(0, 500), managed(0, 0), Workers.of(1));
    // Left alone the pair makes 1 and 0.9 MW in the west wind, and with the first stopped 0 and 1
    // MW.
    assertThat(energy.grossMwh()).isCloseTo(2 * 8760, within(1e-6));
    assertThat(energy.netMwh()).isCloseTo(1.5 * 8760, within(1e-6));
    assertThat(energy.total().wakeLossPercent()).isCloseTo(2.5, EXACT);
    assertThat(energy.total().managementLossPercent()).isCloseTo(22.5, EXACT);
    assertThat(energy.ofTurbines(List.of(1)).managementLossPercent()).isCloseTo(-5, EXACT);
    assertThat(energy.ofDirection(0).managementLossMwh()).isZero();
  }

  /**
   * The turbine makes 100 kW for each m/s, so its energy in a range is the first moment of the
   * distribution there.
   */
  @ParameterizedTest
  @ValueSource(doubles = {8, 8.25, 8.5})
  void limitOfSpeedCutsAWeibullBin(double from) {
    WindClimate weibull =
        WindClimate.weibull(List.of(new WeibullSector(0, 1, 9, 2)))
            .withIntensity(0.1)
            .withManagement(
                new SectorManagement(List.of(new SectorManagement.Rule(0, 0, 360, from, ANY, 0))));
    double lost =
        876
            * DoubleStream.iterate(from + 0.0005, speed -> speed < 25.5, speed -> speed + 0.001)
                .map(speed -> 0.002 * speed * speed / 81 * Math.exp(-speed * speed / 81))
                .sum();
    assertThat(AnnualEnergy.of(topHats(0), weibull, Workers.of(1)).total().managementLossMwh())
        .isCloseTo(lost, withinPercentage(0.5));
  }

  @Test
  void deratingLowersTheThrustWithThePower() {
    FarmFlow flow = topHats(0, 500).solve(managed(0, 5e5), 1);
    assertThat(flow.watts(0)).isEqualTo(5e5);
    assertThat(flow.thrustCoefficient(0)).isCloseTo(0.32, EXACT);
    assertThat(flow.speed(1)).isCloseTo(10 * (1 - (1 - Math.sqrt(0.68)) / 4), EXACT);
    assertThat(topHats(0, 500).solve(managed(0, 2e6), 1).thrustCoefficient(0)).isEqualTo(0.64);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void stoppingEitherTurbineSparesTheWakedOneItsFatigue(int stopped) {
    Function<WindClimate, Double> highest =
        climate ->
            EffectiveTurbulence.of(topHats(0, 500), climate, Fatigue.woehler(10), Workers.of(1))
                .highest(1);
    assertThat(highest.apply(ROSE)).isGreaterThan(0.15);
    assertThat(highest.apply(managed(stopped, 0))).isCloseTo(0.1, EXACT);
  }

  @Test
  void ruleThatHoldsNoWindOrNoTurbineIsRefused() {
    assertRefused(() -> new SectorManagement.Rule(0, 90, 90, 0, ANY, 0), "no wind");
    assertRefused(() -> new SectorManagement.Rule(0, 0, 90, 9, 8, 0), "no wind");
    assertRefused(() -> topHats(0, 500).solve(managed(2, 0), 0), "only 2");
  }
}
