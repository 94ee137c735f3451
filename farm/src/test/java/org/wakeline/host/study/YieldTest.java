package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.Role;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

class YieldTest {
  private static Turbine at(double east, String farm) {
    return new Turbine(farm + east, east, 0, Plants.SMOOTH, farm, farm.equals("theirs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "rathmann"})
  void lossesSumToTheWholeAndAgreeWithEachFarmSolvedAlone(String blockage) {
    ModelSet models = Plants.models(ModelChoice.defaults().with(Role.BLOCKAGE, blockage));
    Function<Farm, AnnualEnergy> solve =
        farm -> AnnualEnergy.of(new FarmSolver(farm, models), Plants.rose(36), Workers.of(2));
    List<Turbine> ours = List.of(at(0, "ours"), at(500, "ours"));
    List<Turbine> theirs = List.of(at(-900, "theirs"), at(-1500, "theirs"));
    Farm both = new Farm(Stream.concat(ours.stream(), theirs.stream()).toList());
    AnnualEnergy together = solve.apply(both);
    OwnEnergy own = OwnEnergy.of(both, together, solve);
    AnnualEnergy.Yield alone = solve.apply(new Farm(ours)).total();
    assertThat(own.ownWakeLossMwh())
        .isCloseTo(alone.grossMwh() - alone.netMwh() - alone.blockageLossMwh(), within(0.01));
    assertThat(own.neighbourWakeLossMwh()).isPositive();
    assertThat(own.ownWakeLossMwh() + own.neighbourWakeLossMwh() + own.sums().blockageLossMwh())
        .isCloseTo(own.sums().grossMwh() - own.sums().netMwh(), within(1e-6));
    assertThat(own.costToNeighboursMwh())
        .isCloseTo(
            solve.apply(new Farm(theirs)).netMwh() - together.netMwh(2) - together.netMwh(3),
            within(0.01));
  }

  /** By hand: 1000 × 0.9 × 0.95 = 855, and 3 and 4 % make 5 %. */
  @Test
  void levelsOfExceedanceAgreeWithASumByHand() {
    NetYield meter =
        new NetYield(1000, List.of(new NetYield.Item("a", 10, 3), new NetYield.Item("b", 5, 4)));
    assertThat(new double[] {meter.after(1), meter.p50Mwh(), meter.p75Mwh(), meter.p90Mwh()})
        .containsExactly(
            new double[] {900, 855, 855 * (1 - 0.67449 * 0.05), 855 * (1 - 1.28155 * 0.05)},
            within(1e-3));
  }

  @Test
  void uncertaintyThatWouldMakeP90NegativeIsRefused() {
    assertThatThrownBy(
            () ->
                new NetYield(
                    1, List.of(new NetYield.Item("a", 0, 60), new NetYield.Item("b", 0, 60))))
        .hasMessageContaining("whole uncertainty");
  }
}
