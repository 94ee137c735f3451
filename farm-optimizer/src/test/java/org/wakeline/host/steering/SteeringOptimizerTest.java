package org.wakeline.host.steering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Models;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.SteeringEffect;
import org.wakeline.host.study.TurbulenceLimit;

class SteeringOptimizerTest {
  private static final ModelSet MODELS = ModelSet.of(Models.discover(), ModelChoice.defaults());
  private static final TurbineType TYPE =
      new TurbineType(
          "T",
          100,
          90,
          new PowerCurve.Cubic(3e6, 3, 12, 25),
          new Curve(new double[] {3, 11, 25}, new double[] {0.8, 0.78, 0.1}));
  private static final TurbineType STARTS_ABRUPTLY =
      new TurbineType(
          "T",
          100,
          90,
          new PowerCurve.Tabulated(
              new Curve(new double[] {3, 8, 12, 25}, new double[] {1e5, 1.2e6, 3e6, 3e6})),
          TYPE.thrustCurve());
  private static final Fatigue FATIGUE = Fatigue.woehler(10);
  private static final Workers TWO = Workers.of(2);

  /** Takes each turbine's x and y in turn. */
  private static FarmSolver solverAt(double... places) {
    return solverOf(TYPE, places);
  }

  private static FarmSolver solverOf(TurbineType type, double... places) {
    return new FarmSolver(
        new Farm(
            IntStream.range(0, places.length / 2)
                .mapToObj(i -> new Turbine("T" + i, places[2 * i], places[2 * i + 1], type))
                .toList()),
        MODELS);
  }

  private static WindClimate rose(double[] speeds, double... directions) {
    double[] shares =
        Arrays.stream(speeds).map(speed -> 1.0 / (speeds.length * directions.length)).toArray();
    return WindClimate.rose(
            directions,
            speeds,
            Collections.nCopies(directions.length, shares).toArray(double[][]::new))
        .withIntensity(0.06);
  }

  private static double watts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).sum();
  }

  @ParameterizedTest
  @CsvSource({"270, 8", "273, 8", "266, 6", "262, 10", "271, 12"})
  void rowOfThreeGainsAsMuchAsTheBestOfAllWholeAngles(double direction, double speed) {
    FarmSolver solver = solverAt(0, 0, 500, 0, 1000, 0);
    Wind wind = new Wind(direction, speed, 0.06);
    double best =
        IntStream.range(0, 51 * 51)
            .mapToDouble(
                i -> watts(solver.solveYawed(wind, Math.floorDiv(i, 51) - 25, i % 51 - 25, 0)))
            .max()
            .orElseThrow();
    double[] angles =
        new SteeringOptimizer(solver, rose(new double[] {5, 6, 8, 10, 12}, direction), 25)
            .angles(TWO)
            .at(direction, speed);
    assertThat(angles[2]).isZero();
    assertThat(watts(solver.solveYawed(wind, angles))).isGreaterThan(0.9999 * best);
  }

  @Test
  void noTurbineYawsWithoutAGainOrBeyondTheRange() {
    YawTable table =
        new SteeringOptimizer(solverAt(0, 0, 500, -30), rose(new double[] {8, 20}, 0, 270), 7.25)
            .angles(TWO);
    assertThat(table.at(270, 8)).containsExactly(-7.25, 0);
    assertThat(table.at(270, 20)).containsOnly(0);
    assertThat(table.at(0, 8)).containsOnly(0);
  }

  @Test
  void anglesForAnUncertainDirectionDoBetterInIt() {
    FarmSolver solver = solverAt(0, 0, 600, -35);
    WindClimate certain = rose(new double[] {8}, 270);
    SteeringOptimizer.Outcome robust =
        new SteeringOptimizer(solver, certain.withYaw(Yaw.NONE.withDirectionStd(6)), 25)
            .optimize(FATIGUE, TWO);
    YawTable sharp = new SteeringOptimizer(solver, certain, 25).angles(TWO);
    assertThat(Math.abs(robust.table().at(270, 8)[0]))
        .isLessThan(Math.abs(sharp.at(270, 8)[0]) - 2);
    assertThat(robust.effect().gainMwh())
        .isGreaterThan(
            Math.max(
                0,
                SteeringEffect.of(
                        solver, certain.withYaw(Yaw.of(sharp).withDirectionStd(6)), FATIGUE, TWO)
                    .gainMwh()));
  }

  @Test
  void limitThatFreeSteeringBreaksIsHeldAtSomeOfTheGain() {
    SteeringOptimizer optimizer =
        new SteeringOptimizer(
            solverAt(0, 0, 500, 20, 700, -120),
            rose(new double[] {8, 12}, 268, 269, 270, 271, 272),
            25);
    SteeringEffect free = optimizer.optimize(FATIGUE, TWO).effect();
    double limit =
        (free.unsteered().turbulence().highest(1) + free.steered().turbulence().highest(1)) / 2;
    assertThat(free.steered().turbulence().highest(1)).isGreaterThan(limit);
    SteeringOptimizer.Outcome held =
        optimizer.optimize(FATIGUE, new TurbulenceLimit.Flat(limit), TWO);
    assertThat(held.overLimit()).isEmpty();
    assertThat(held.effect().steered().turbulence().highest(1)).isLessThanOrEqualTo(limit);
    assertThat(held.effect().gainMwh()).isBetween(0.7 * free.gainMwh(), free.gainMwh());
  }

  /** At 4 m/s steering starts the second turbine, whose wake then reaches the third. */
  @ParameterizedTest
  @CsvSource({"WAKES", "IEC"})
  void limitThatFailsWithoutYawIsNotExceededFurther(Fatigue.Method method) {

    SteeringOptimizer optimizer =
        new SteeringOptimizer(
            solverOf(STARTS_ABRUPTLY, 0, 0, 600, -20, 1200, -80),
            rose(new double[] {4, 8}, 268, 270, 272, 274),
            25);
    SteeringEffect free = optimizer.optimize(FATIGUE.with(method), TWO).effect();
    SteeringOptimizer.Outcome held =
        optimizer.optimize(FATIGUE.with(method), new TurbulenceLimit.Flat(0.07), TWO);
    assertThat(free.steered().turbulence().intensities(2)[0])
        .isGreaterThan(free.unsteered().turbulence().intensities(2)[0] + 0.002);
    assertThat(held.overLimit()).containsExactly(1, 2);
    assertThat(held.effect().gainMwh()).isPositive();
    for (int turbine = 1; turbine < 3; turbine++) {
      double[] before = free.unsteered().turbulence().intensities(turbine);
      double[] after = held.effect().steered().turbulence().intensities(turbine);
      assertThat(IntStream.range(0, 2).mapToDouble(i -> after[i] - before[i]))
          .allMatch(rise -> rise < 1e-8);
    }
  }

  @Test
  void seriesGetsWholeDegreesAndThreadsChangeNothing() {
    Random random = new Random(1);
    WindClimate series =
        WindClimate.series(
                random.doubles(300, 260, 280).toArray(), random.doubles(300, 5, 11).toArray())
            .withIntensity(step -> 0.05 + 0.03 * random.nextDouble());
    SteeringOptimizer optimizer =
        new SteeringOptimizer(solverAt(0, 0, 500, 0, 1000, 0), series, 25);
    SteeringOptimizer.Outcome outcome = optimizer.optimize(FATIGUE, TWO);
    assertThat(outcome.table().directions()).hasSize(360);
    assertThat(outcome.effect().gainMwh())
        .isPositive()
        .isEqualTo(optimizer.optimize(FATIGUE, Workers.of(1)).effect().gainMwh());
  }

  @Test
  void seriesNearCutInLosesNothing() {

    WindClimate series =
        WindClimate.series(
                new double[] {268, 268, 268, 268, 268, 268},
                new double[] {3.49, 3, 3.05, 3.1, 3.1, 3.49})
            .withIntensity(0.04);
    FarmSolver solver = solverOf(STARTS_ABRUPTLY, 0, 0, 500, 70);
    WindClimate mean =
        WindClimate.series(new double[] {268}, new double[] {3.205}).withIntensity(0.04);
    YawTable ofTheMean = new SteeringOptimizer(solver, mean, 25).angles(TWO);
    assertThat(SteeringEffect.of(solver, series.withYaw(Yaw.of(ofTheMean)), FATIGUE, TWO).gainMwh())
        .isNegative();
    assertThat(new SteeringOptimizer(solver, series, 25).optimize(FATIGUE, TWO).effect().gainMwh())
        .isNotNegative();
  }

  @Test
  void neighbourIsNotYawed() {
    Farm farm =
        new Farm(
            List.of(
                new Turbine("theirs", 0, 0, TYPE, "other", true),
                new Turbine("ours", 500, -30, TYPE, "own", false)));
    YawTable table =
        new SteeringOptimizer(new FarmSolver(farm, MODELS), rose(new double[] {8}, 90, 270), 25)
            .angles(TWO);
    assertThat(table.at(270, 8)).containsOnly(0);
    assertThat(table.at(90, 8)[1]).isNotZero();
    SteeringEffect effect =
        SteeringEffect.of(
            new FarmSolver(farm, MODELS),
            rose(new double[] {8}, 90, 270).withYaw(Yaw.of(table)),
            FATIGUE,
            TWO);
    assertThat(effect.neighboursGainMwh())
        .isEqualTo(effect.gainMwh(0))
        .isGreaterThan(effect.gainMwh());
  }
}
