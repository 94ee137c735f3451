package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeField;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.AnnualEnergy;

class BlockageTest {
  private static final ModelChoice BLOCKED =
      ModelChoice.defaults().with(Role.BLOCKAGE, "self-similar");
  private static final Farm FARM = Plants.grid(Plants.SMOOTH, 6, 4);
  private static final Wind WEST = new Wind(270, 8, 0.07);

  private static FarmFlow withToy(BlockageModel blockage) {
    ModelChoice choice =
        ModelChoice.defaults()
            .with(Role.DEFICIT, "toy-deficit")
            .with(Role.ADDED_TURBULENCE, "toy-turbulence")
            .with(Role.BLOCKAGE, "toy-blockage");
    return new FarmSolver(
            row(Plants.SMOOTH, 0, 500),
            ModelSet.of(
                Examples.providing(source -> (x, y, z) -> 0, source -> WakeField.none(), blockage),
                choice))
        .solve(WEST);
  }

  @Test
  void lossesAreShownApartAndSumToTheWhole() {
    WindClimate rose = Plants.rose(36);
    AnnualEnergy.Yield managed =
        AnnualEnergy.of(
                new FarmSolver(FARM, Plants.models(BLOCKED)),
                rose.withManagement(Plants.STOP_IN_WESTERLIES),
                Workers.of(2))
            .total();
    AnnualEnergy.Yield free =
        AnnualEnergy.of(new FarmSolver(FARM, Plants.models(BLOCKED)), rose, Workers.of(1)).total();
    AnnualEnergy.Yield unblocked =
        AnnualEnergy.of(
                new FarmSolver(FARM, Plants.models(ModelChoice.defaults())), rose, Workers.of(1))
            .total();
    assertThat(managed.blockageLossMwh())
        .isCloseTo(unblocked.netMwh() - free.netMwh(), within(1e-6))
        .isPositive();
    assertThat(managed.wakeLossPercent()).isCloseTo(unblocked.wakeLossPercent(), within(1e-9));
    assertThat(managed.managementLossMwh())
        .isCloseTo(free.netMwh() - managed.netMwh(), within(1e-6));
  }

  @Test
  void windSlowsBeforeARotorAndSpeedsUpBesideItsWake() {
    FarmFlow flow = new FarmSolver(row(Plants.SMOOTH, 0), Plants.models(BLOCKED)).solve(WEST);
    assertThat(flow.speed(0)).isEqualTo(8);
    assertThat(flow.at(-250, 0, 90).speed()).isBetween(7.9, 7.95);
    assertThat(flow.at(200, 200, 90).speed()).isGreaterThan(8.01);
  }

  @ParameterizedTest
  @CsvSource({"3", "25"})
  void blockageAloneStopsNoTurbine(double speed) {
    Farm staggered = row(Examples.TYPE, 0, 100).movedTo(values(0, 200), values(0, 400));
    FarmFlow flow =
        new FarmSolver(staggered, Plants.models(BLOCKED.with(Role.DEFICIT, "jensen")))
            .solve(new Wind(270, speed, 0.07));
    assertThat(values(flow.watts(0), flow.watts(1)))
        .containsExactly(values(1e5 * speed, 1e5 * speed), within(0.01e5 * speed));
    assertThat(flow.notices()).extracting(Notice::topic).doesNotContain("unsettled blockage");
  }

  @Test
  void iterationThatDoesNotConvergeIsReported() {
    // Each rotor slows the other by more, the faster its own wind is, so the two swing for ever.
    FarmFlow flow = withToy(source -> (x, y, z) -> source.speed() > 7.5 ? 0.05 : 0);
    assertThat(flow.notices())
        .filteredOn(notice -> notice.topic().equals("unsettled blockage"))
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("1 flow cases", "0.8 m/s");
  }

  @Test
  void faultyModelIsNamed() {
    assertThatThrownBy(() -> withToy(source -> (x, y, z) -> Double.NaN))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("toy-blockage");
  }

  @Test
  void intensityIsOverTheSpeedAtTheRotorAlsoOutsideAllWakes() {
    FarmFlow flow = new FarmSolver(row(Plants.SMOOTH, 0, 300), Plants.models(BLOCKED)).solve(WEST);

    assertThat(flow.speed(0)).isLessThan(7.99);
    assertThat(flow.streamwiseIntensity(0) * flow.speed(0)).isCloseTo(0.07 * 8, within(1e-12));
  }

  @Test
  void gradientSaysWhenItOnlyEstimatesTheBlockage() {
    assertThat(Plants.models(BLOCKED).gradientNotices()).isEmpty();
    assertThat(
            withToy(source -> (x, y, z) -> source.speed() / 1000)
                .rotors
                .solver
                .models()
                .gradientNotices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("only an estimate");
  }
}
