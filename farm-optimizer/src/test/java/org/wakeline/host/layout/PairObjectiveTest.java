package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.GAUSSIAN;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.TYPE;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.roseOf;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.square;
import static org.wakeline.host.layout.Examples.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Role;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.LayoutEvaluator;

class PairObjectiveTest {
  private static final Site SITE = siteOf(square(0, 0, 1500));
  private static final TurbineType LARGE =
      new TurbineType("L", 150, 140, new PowerCurve.Cubic(6e6, 3, 11, 25), TYPE.thrustCurve());
  private static final Farm MIXED =
      new Farm(
          List.of(
              new Turbine("a", 0, 0, TYPE),
              new Turbine("b", 520, 90, LARGE),
              new Turbine("c", 1100, 130, TYPE),
              new Turbine("d", 380, 700, TYPE),
              new Turbine("e", 1000, 1250, LARGE),
              new Turbine("f", 1450, 760, TYPE)));

  @ParameterizedTest
  @CsvSource({"root-sum-square, HUB", "linear, HUB", "root-sum-square, DISC"})
  void sumsOverPairsGiveTheSolversEnergyWhileTurbinesMove(
      String rule, ModelChoice.RotorAverage average) {
    ModelSet models = modelsOf(GAUSSIAN.with(Role.DEFICIT_SUM, rule).with(average));
    Random random = new Random(1);
    double[][] shares = new double[24][];
    Arrays.setAll(shares, i -> random.doubles(3, 0, 1.0 / 36).toArray());
    WindClimate climate =
        WindClimate.rose(
                IntStream.range(0, 24).mapToDouble(i -> 15 * i + 4).toArray(),
                values(7, 10, 26),
                shares)
            .withIntensity(0.08)
            .withShear(new Shear(0.2, 80));
    PairModels pairs = new PairModels(new Plant("Test", MIXED, climate, SITE), models, 2200);
    LayoutEvaluator solver = new LayoutEvaluator(MIXED, climate, models, FATIGUE);
    Objective objective = new PairObjective(pairs.energy());
    Layout layout = new Layout(MIXED.x(), MIXED.y());
    AnnualEnergy start = solver.evaluate(layout.x, layout.y).energy();
    // The tables may miss by half a per cent of what the wakes take.
    Offset<Double> close = within(0.005 * (start.grossMwh() - start.netMwh()));

    assertThat(pairs.standsForTheModels()).isTrue();
    assertThat(objective.reset(layout)).isCloseTo(start.netMwh(), close);
    for (int move = 0; move < 12; move++) {
      int turbine = move % 6;
      double east = Math.abs(MIXED.turbine(turbine).x() - random.nextDouble(150));
      double north = Math.abs(MIXED.turbine(turbine).y() - random.nextDouble(150));
      objective.pickUp(turbine);
      objective.trial(750, 400);
      double tried = objective.trial(east, north);
      objective.putDown(east, north);
      assertThat(values(layout.x[turbine], layout.y[turbine])).containsExactly(east, north);
      assertThat(tried).isCloseTo(solver.netMwh(layout.x, layout.y), close);
    }
    assertThat(objective.reset(new Layout(MIXED.x(), MIXED.y()))).isCloseTo(start.netMwh(), close);
  }

  @Test
  void pairsStandOnlyForIndependentWakesThatAddUpAndNeverStop() {
    Farm sevenTypes =
        new Farm(
            IntStream.range(0, 7)
                .mapToObj(i -> new Turbine("T" + i, 200 * i, 0, TYPE.withHubHeight(90 + i)))
                .toList());
    WindClimate stopping = WESTERLY.withStopped(i -> BitSet.valueOf(new long[] {1}));
    assertThat(
            List.of(
                pairsOf(MIXED, WESTERLY, TOP_HATS),
                pairsOf(MIXED, WESTERLY, GAUSSIAN.with(Role.DEFICIT_SUM, "max")),
                pairsOf(MIXED, stopping, GAUSSIAN),
                pairsOf(sevenTypes, WESTERLY, GAUSSIAN)))
        .noneMatch(PairModels::standsForTheModels);
  }

  @Test
  void ruleThatIsNotAdditiveIsApproximatedByAPlainSum() {
    PairModel energy =
        pairsOf(farmAt(0, 0, 1, 1, 2, 2), WESTERLY, TOP_HATS.with(Role.DEFICIT_SUM, "max"))
            .energy();
    assertThat(new PairObjective(energy).reset(layoutAt(0, 0, 500, 0, 1000, 0)))
        .isCloseTo(20 * 876 * (3 - 2 * 0.1 - 0.4 / 9), withinPercentage(0.02));
  }

  @Test
  void sumOfTwoObjectivesMovesBoth() {
    PairModel energy = pairsOf(farmAt(0, 0, 1, 1), WESTERLY, TOP_HATS).energy();
    Objective both = new SumObjective(new PairObjective(energy), new PairObjective(energy));
    // Each turbine makes 20 × 876 MWh, less a tenth at 5 D behind the other, and counts twice.
    assertThat(both.reset(layoutAt(0, 0, 500, 0)))
        .isCloseTo(40 * 876 * 1.9, withinPercentage(0.02));
    both.pickUp(1);
    assertThat(both.trial(0, 900)).isCloseTo(40 * 876 * 2, withinPercentage(0.02));
    both.putDown(0, 900);
    both.pickUp(0);
    assertThat(both.trial(500, 900)).isCloseTo(40 * 876 * 1.9, withinPercentage(0.02));
  }

  @Test
  void wakeIsFeltFarOffItsAxisInASlantingWindAtCutOut() {
    PairModel energy = pairsOf(farmAt(0, 0, 1, 1), roseOf(25, 225), TOP_HATS).energy();
    Objective both = new PairObjective(energy);
    // At 20 D the top hat has a radius of 250 m and a deficit of 0.4 / 25. The rotor is 200 m off.
    Layout layout = layoutAt(0, 0, 1800 / Math.sqrt(2), 2200 / Math.sqrt(2));
    assertThat(both.reset(layout)).isCloseTo(25 * 876 * (2 - 0.016), withinPercentage(0.005));
  }

  @Test
  void kernelFollowsAWideningBellUntilItIsFaint() {
    PairKernel kernel = new PairKernel(PairObjectiveTest::bell, deficit -> 2 * deficit, 100, 3000);
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      double x = random.nextDouble(3000);
      double y = random.nextDouble(1200);
      assertThat(kernel.at(x, y)).isCloseTo(2 * bell(x, y), within(6e-5 + 0.01 * bell(x, y)));
    }
  }

  private static double bell(double x, double y) {
    double width = 60 + 0.05 * x;
    return 1800 / (width * width) * Math.exp(-y * y / (2 * width * width));
  }

  private static PairModels pairsOf(Farm farm, WindClimate climate, ModelChoice choice) {
    return new PairModels(new Plant("Test", farm, climate, SITE), modelsOf(choice), 2200);
  }
}
