package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TOP_HATS;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.bits;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.toys;
import static org.wakeline.host.Examples.values;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeField;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

class AnnualEnergyTest {
  /** The turbine makes 876 MWh a year for each m/s. */
  private static final double MWH = 876;

  /** The mean speed has 0.1 × 5 + 0.4 × 10 = 4.5 m/s from the west, and 3 m/s from the east. */
  private static final WindClimate ROSE =
      WindClimate.rose(values(270, 90), values(5, 10), new double[][] {{0.1, 0.4}, {0.4, 0.1}})
          .withIntensity(0.08);

  @Test
  void turbineLosesATenthOfWhatComesFromItsNeighboursSide() {
    AnnualEnergy energy = AnnualEnergy.of(topHats(0, 500), ROSE, Workers.of(1));
    assertThat(energy.grossMwh(1)).isCloseTo(7.5 * MWH, EXACT);
    assertThat(energy.netMwh(0)).isCloseTo(7.2 * MWH, EXACT);
    assertThat(energy.netMwh(1)).isCloseTo(7.05 * MWH, EXACT);
    assertThat(energy.grossMwh()).isCloseTo(15 * MWH, EXACT);
    assertThat(energy.netMwh()).isCloseTo(14.25 * MWH, EXACT);
    assertThat(energy.total().wakeLossPercent()).isCloseTo(5, EXACT);
    assertThat(energy.ofTurbines(List.of(1)).wakeLossPercent()).isCloseTo(6, EXACT);
    assertThat(energy.ofTurbines(List.of()).wakeLossPercent()).isZero();
    assertThat(energy.directions()).containsExactly(270, 90);
    assertThat(energy.grossMwhByDirection()).containsExactly(values(9 * MWH, 6 * MWH), EXACT);
    assertThat(energy.netMwhByDirection()).containsExactly(values(8.55 * MWH, 5.7 * MWH), EXACT);
  }

  @Test
  void turbineThatIsSwitchedOffAddsToNeitherGrossNorNet() {
    WindClimate climate = ROSE.withStopped(i -> i < 2 ? bits(0) : bits());
    AnnualEnergy energy = AnnualEnergy.of(topHats(0, 500), climate, Workers.of(1));
    assertThat(values(energy.grossMwh(0), energy.netMwh(0), energy.grossMwh(1), energy.netMwh(1)))
        .containsExactly(values(3 * MWH, 2.7 * MWH, 7.5 * MWH, 7.5 * MWH), EXACT);
  }

  @Test
  void eachTypeTakesTheWindAtItsOwnHub() {
    Farm farm =
        new Farm(
            List.of(
                new Turbine("a", 0, 0, TYPE), new Turbine("b", 0, 900, TYPE.withHubHeight(360))));
    AnnualEnergy energy =
        AnnualEnergy.of(
            new FarmSolver(farm, TOP_HATS), ROSE.withShear(new Shear(0.5, 90)), Workers.of(1));
    assertThat(values(energy.grossMwh(0), energy.grossMwh(1)))
        .containsExactly(values(7.5 * MWH, 15 * MWH), EXACT);
  }

  @Test
  void partsOfAClimateCanBeWeightedAndMerged() {
    FarmSolver solver = topHats(0, 500);
    Supplier<EnergyTally> empty = () -> new EnergyTally(solver.farm(), ROSE);
    EnergyTally tally = solver.sweep(ROSE, 0, 2, Workers.of(1), empty).scale(2);
    tally.merge(solver.sweep(ROSE, 2, 4, Workers.of(1), empty));
    assertThat(tally.result(TOP_HATS).netMwh()).isCloseTo((2 * 8.55 + 5.7) * MWH, EXACT);
    assertThat(tally.result(TOP_HATS).grossMwhByDirection())
        .containsExactly(values(18 * MWH, 6 * MWH), EXACT);
  }

  @Test
  void noticesNameACoarseRoseAndWhatWasHeld() {
    FarmSolver stalling =
        new FarmSolver(
            row(TYPE, 0, 500), toys(source -> (x, y, z) -> 1, source -> WakeField.none()));
    assertThat(AnnualEnergy.of(stalling, ROSE, Workers.of(1)).notices())
        .extracting(Notice::topic)
        .containsExactly("coarse rose", "stalled");
    assertThat(EffectiveTurbulence.of(stalling, ROSE, Fatigue.woehler(4), Workers.of(1)).notices())
        .extracting(Notice::topic)
        .containsExactly("coarse rose", "stalled");
    assertThat(AnnualEnergy.of(topHats(0), ROSE.spread(), Workers.of(1)).notices()).isEmpty();
  }

  @Test
  void evaluatorScoresThePositionsThatItIsGiven() {
    LayoutEvaluator evaluator =
        new LayoutEvaluator(row(TYPE, 0, 9000), ROSE, TOP_HATS, Fatigue.woehler(1));
    LayoutEvaluator.Evaluation inLine = evaluator.evaluate(values(0, 500), values(0, 0));
    assertThat(inLine.energy().netMwh()).isCloseTo(14.25 * MWH, EXACT);
    assertThat(inLine.turbulence().highest(1))
        .isCloseTo(0.2 * 0.08 + 0.8 * Math.hypot(0.08, 1 / 6.5), EXACT);
    assertThat(evaluator.netMwh(values(0, 0), values(0, 500))).isCloseTo(15 * MWH, EXACT);
    assertRefused(() -> evaluator.evaluate(values(0, 0), values(0, 0)), "one spot");
  }
}
