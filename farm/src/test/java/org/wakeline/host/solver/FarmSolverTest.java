package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceClass;

class FarmSolverTest {

  private static final Models MODELS = Models.discover();
  private static final ModelSet DEFAULT = ModelSet.of(MODELS, ModelChoice.defaults());
  private static final TurbineType SMALL = type(100, 90, 0.8);
  private static final TurbineType LARGE = type(150, 120, 1.2);

  private static TurbineType type(double diameter, double hubHeight, double ct) {
    return new TurbineType(
        "T",
        diameter,
        hubHeight,
        new PowerCurve.Cubic(3e6, 0.5, 11, 25),
        new Curve(new double[] {0.5, 9, 25}, new double[] {ct, 0.75, 0.05}));
  }

  private static Farm row(int count, double spacing, TurbineType type) {
    return new Farm(
        IntStream.range(0, count)
            .mapToObj(i -> new Turbine("T" + i, i * spacing, 0, type))
            .toList());
  }

  @Property(seed = "1", tries = 30)
  void shiftingTurningOrReorderingChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<Turbine> turbines =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    new Turbine(
                        "T" + i,
                        500 * (i / 3),
                        150 * (i % 3) + random.nextInt(2) * 40,
                        i % 4 == 0 ? LARGE : SMALL))
            .toList();
    double direction = random.nextBoolean() ? 270 : random.nextDouble(360);
    double turn = random.nextDouble(2 * Math.PI);
    List<Turbine> moved =
        new ArrayList<>(
            turbines.stream()
                .map(
                    t ->
                        new Turbine(
                            t.id(),
                            4e5 + t.x() * Math.cos(turn) + t.y() * Math.sin(turn),
                            6e6 - t.x() * Math.sin(turn) + t.y() * Math.cos(turn),
                            t.type()))
                .toList());
    Collections.reverse(moved);
    FarmFlow flow =
        new FarmSolver(new Farm(turbines), DEFAULT)
            .solve(new Wind(direction, 9, 0.08, new Shear(0.14, 100)));
    FarmFlow other =
        new FarmSolver(new Farm(moved), DEFAULT)
            .solve(new Wind(direction + Math.toDegrees(turn), 9, 0.08, new Shear(0.14, 100)));
    for (int i = 0; i < 12; i++) {
      assertThat(other.speed(11 - i)).isCloseTo(flow.speed(i), within(1e-8));
      assertThat(other.tke(11 - i)).isCloseTo(flow.tke(i), within(1e-8));
    }
  }

  @Test
  void threadCountChangesNoBit() {
    WindClimate climate =
        WindClimate.weibull(List.of(new WeibullSector(0, 1, 9, 2))).withIntensity(0.08);
    FarmSolver solver = new FarmSolver(row(4, 500, SMALL), DEFAULT);
    assertThat(AnnualEnergy.of(solver, climate, Workers.of(5)).netMwhByDirection())
        .isEqualTo(AnnualEnergy.of(solver, climate, Workers.of(1)).netMwhByDirection());
  }

  @Test
  void calmStormAndCrowdingStayPhysicalWithEveryPresetAndRule() {
    Stream<ModelChoice> rules =
        MODELS.list(Role.DEFICIT_SUM).stream()
            .map(info -> ModelChoice.defaults().with(Role.DEFICIT_SUM, info.id()));
    Stream.concat(ModelChoice.presets().stream().map(ModelChoice::preset), rules)
        .forEach(
            choice -> {
              FarmSolver solver = new FarmSolver(row(10, 150, LARGE), ModelSet.of(MODELS, choice));
              for (Wind wind :
                  List.of(
                      new Wind(270, 0, 0.08),
                      new Wind(270, 2, 0),
                      new Wind(270, 8, 0.08),
                      new Wind(270, 24, 1),
                      new Wind(270, 70, 0.1))) {
                FarmFlow flow = solver.solve(wind);
                for (int i = 0; i < 10; i++) {
                  assertThat(flow.speed(i)).isBetween(0.0, wind.speed());
                  assertThat(flow.tke(i)).isFinite().isNotNegative();
                  assertThat(flow.watts(i)).isBetween(0.0, 3e6);
                  assertThat(flow.streamwiseIntensity(i)).isBetween(0.0, 1.28);
                }
              }
            });
    assertThat(new FarmSolver(row(10, 150, LARGE), DEFAULT).solve(new Wind(270, 4, 0.08)).notices())
        .anyMatch(notice -> notice.message().contains("counts as 0.9"));
  }

  @Test
  void stoppedTurbinesShedOnlyTheirStandstillWake() {
    Wind storm = new Wind(270, 30, 0.08);
    assertThat(new FarmSolver(row(2, 500, SMALL), DEFAULT).solve(storm).speed(1)).isEqualTo(30);
    assertThat(
            new FarmSolver(row(2, 500, SMALL.withStandstillThrust(0.05)), DEFAULT)
                .solve(storm)
                .speed(1))
        .isBetween(29.0, 29.9);
  }

  @Test
  void hubAveragingEqualsThePointAndShearFollowsItsPowerLaw() {
    FarmFlow flow =
        new FarmSolver(
                row(3, 500, SMALL),
                ModelSet.of(MODELS, ModelChoice.defaults().with(ModelChoice.RotorAverage.HUB)))
            .solve(new Wind(268, 8, 0.08, new Shear(0.2, 10)));
    assertThat(flow.speed(0)).isCloseTo(8 * Math.pow(9, 0.2), within(1e-12));
    assertThat(flow.at(1000, 0, 90).speed()).isCloseTo(flow.speed(2), within(1e-9));
    assertThat(flow.at(1000, 0, 90).tke()).isCloseTo(flow.tke(2), within(1e-9));
  }

  @Test
  void effectiveTurbulenceIsFrandsensMeanOfPowers() {
    // One neighbour at 6 D for 6 % of the time, whose added intensity at the hub is 0.145633.
    TurbineType steady =
        new TurbineType(
            "T",
            100,
            90,
            new PowerCurve.Cubic(3e6, 3, 11, 25),
            new Curve(new double[] {3, 25}, new double[] {0.8, 0.8}));
    WindClimate climate =
        WindClimate.rose(new double[] {270, 0}, new double[] {8}, new double[][] {{0.03}, {0.47}})
            .withIntensity(0.08);
    FarmSolver solver =
        new FarmSolver(
            row(2, 600, steady),
            ModelSet.of(
                MODELS,
                ModelChoice.defaults()
                    .with(Role.ADDED_TURBULENCE, "frandsen")
                    .with(ModelChoice.RotorAverage.HUB)));
    EffectiveTurbulence result =
        EffectiveTurbulence.of(
            solver, climate, Fatigue.woehler(10).withAmbientDeviation(0.01), Workers.of(1));
    assertThat(result.highest(1))
        .isCloseTo(
            Math.pow(
                    0.94 * Math.pow(0.08, 10) + 0.06 * Math.pow(Math.hypot(0.08, 0.145633), 10),
                    0.1)
                + 0.0128,
            within(1e-6));
    assertThat(result.highest(0)).isCloseTo(0.0928, within(1e-12));
    assertThat(result.excess(TurbulenceClass.C).get(0).orElseThrow())
        .isCloseTo(0.0928 - 0.12 * 11.6 / 8, within(1e-12));
  }

  @Test
  void worstPointIsNearThePeakOfTheCrossSection() {
    FarmFlow flow = new FarmSolver(row(2, 500, SMALL), DEFAULT).solve(new Wind(270, 8, 0.08));
    double peak =
        IntStream.rangeClosed(40, 140)
            .mapToDouble(height -> flow.at(500, 0, height).tke())
            .max()
            .orElseThrow();
    assertThat(flow.worstTke()[1]).isGreaterThan(flow.tke(1)).isCloseTo(peak, withinPercentage(3));
  }

  @Test
  void evaluatorAgreesWithTheStudiesOnAnyThread() {
    WindClimate climate =
        WindClimate.series(new double[] {270, 265, 90}, new double[] {8, 10, 8.2})
            .withIntensity(0.08);
    LayoutEvaluator evaluator =
        new LayoutEvaluator(row(3, 900, SMALL), climate, DEFAULT, Fatigue.woehler(4));
    IntStream.range(0, 16)
        .parallel()
        .forEach(
            i -> {
              FarmSolver solver = new FarmSolver(row(3, 300 + 40 * i, SMALL), DEFAULT);
              LayoutEvaluator.Evaluation evaluation =
                  evaluator.evaluate(solver.farm().x(), solver.farm().y());
              assertThat(evaluation.energy().netMwh())
                  .isEqualTo(AnnualEnergy.of(solver, climate, Workers.of(1)).netMwh());
              assertThat(evaluation.turbulence().intensities(2))
                  .isEqualTo(
                      EffectiveTurbulence.of(solver, climate, Fatigue.woehler(4), Workers.of(1))
                          .intensities(2));
            });
  }
}
