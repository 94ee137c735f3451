package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawLaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.wake.SingleWake;

class YawedFarmTest {
  private static final Wind WEST = new Wind(270, 8, 0.07);
  private static final Farm FARM = Plants.grid(Plants.SMOOTH, 8, 5);
  private static final double[] ANGLES = values(20, -10, 5, 0, -25, 0, 15, 3);

  private static final double[] SPEEDS =
      values(4, 5, 6, 7, 7.1, 7.2, 7.3, 7.4, 7.5, 7.6, 7.7, 7.8, 7.9, 8);

  /** FLORIS's NREL 5 MW, as far as these winds need it. */
  private static final TurbineType NREL =
      new TurbineType(
          "NREL",
          125.88,
          90,
          new PowerCurve.Tabulated(
              new Curve(
                  SPEEDS,
                  values(
                      177_672, 403_901, 737_589, 1_187_177, 1_239_246, 1_292_518, 1_347_321,
                      1_403_257, 1_460_701, 1_519_642, 1_580_174, 1_642_110, 1_705_758,
                      1_771_166))),
          new Curve(
              SPEEDS,
              values(
                  0.999471, 0.917697, 0.860850, 0.815371, 0.811615, 0.807939, 0.804434, 0.800994,
                  0.797681, 0.794529, 0.791496, 0.788560, 0.787217, 0.787128)));

  private static double[] watts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).toArray();
  }

  /** FLORIS's Gaussian, in the far wake. It reads the yaw, and narrows with it. */
  private static WakeField gaussian(WakeSource source) {
    double cosine = Math.cos(Math.toRadians(source.yaw()));
    double ct = source.thrustCoefficient();
    double intensity = source.turbulence().streamwise() * source.speed() / source.ambientSpeed();
    double root = Math.sqrt(1 - ct);
    double core = cosine * (1 + root) / (Math.sqrt(2) * (2.32 * intensity + 0.154 * (1 - root)));
    return (x, y, z) -> {
      double grown = (0.38 * intensity + 0.004) * (x / source.diameter() - core);
      double width = grown + cosine / Math.sqrt(8);
      return (1 - Math.sqrt(1 - ct * cosine / (8 * width * (grown + 1 / Math.sqrt(8)))))
          * Math.exp(-Math.pow(y / source.diameter() / width, 2) / 2);
    };
  }

  /** FLORIS's added intensity, on the axis. */
  private static WakeField added(WakeSource source) {
    double cosine = Math.cos(Math.toRadians(source.yaw()));
    double induction = (1 - Math.sqrt(1 - source.thrustCoefficient() * cosine)) / (2 * cosine);
    return (x, y, z) ->
        TurbulenceIntensity.streamwiseToTke(
            0.5
                * Math.pow(induction, 0.8)
                * Math.pow(0.06, 0.1)
                * Math.pow(x / source.diameter(), -0.32),
            8);
  }

  @Test
  void modelsThatReadTheYawGiveFlorissPlainRow() {
    ModelChoice choice =
        ModelChoice.defaults()
            .with(Role.DEFICIT, "toy-deficit")
            .with(Role.ADDED_TURBULENCE, "toy-turbulence")
            .with(Role.DEFICIT_SUM, "root-sum-square")
            .with(Role.TURBULENCE_SUM, "max")
            .with(
                Role.DEFLECTION,
                "bastankhah-2016",
                Map.of("variant", "floris", "k", "0.004", "k-per-intensity", "0.38"))
            .with(ModelChoice.RotorAverage.HUB)
            .with(new YawLaw(1.88, 1, 0));
    FarmSolver solver =
        new FarmSolver(
            row(NREL, 0, 630, 1260),
            ModelSet.of(
                Examples.providing(
                    YawedFarmTest::gaussian, YawedFarmTest::added, source -> (x, y, z) -> 0),
                choice));
    Wind wind = new Wind(270, 8, 0.06);
    assertThat(watts(solver.solve(wind)))
        .containsExactly(values(1_771_166, 183_762, 370_796), within(2.0));
    assertThat(watts(solver.solveYawed(wind, 20, 10, 0)))
        .containsExactly(values(1_576_638, 458_501, 437_033), within(2.0));
    assertThat(Arrays.stream(watts(solver.solveYawed(wind, -25, -25, 0))).sum())
        .isCloseTo(2_695_084, within(3.0));
    assertThat(
            values(
                solver.solveYawed(wind, 10, 0, 0).watts(0),
                solver.solveYawed(wind, 30, 0, 0).watts(0)))
        .containsExactly(values(1_721_207, 1_353_152), within(1.0));
    assertThat(solver.solveYawed(wind, 30, 0, 0).thrustCoefficient(0))
        .isCloseTo(0.681673, within(1e-6));
  }

  /** The values are those of the formula, integrated finely. */
  @ParameterizedTest
  @CsvSource({
    "bastankhah-2014, -0.167748, -0.288796, -0.544161",
    "blondel, -0.143504, -0.278749, -0.545766"
  })
  void defaultDeflectionFollowsAnyCentreDeficit(
      String deficit, double atThree, double atSix, double atTen) {
    ModelSet models =
        Plants.models(
            ModelChoice.defaults()
                .with(
                    Role.DEFICIT,
                    deficit,
                    deficit.equals("blondel") ? Map.of("calibration", "2023") : Map.of())
                .withSetting("side-flow.mixing", "0"));
    WakeSource.Builder rotor =
        WakeSource.builder()
            .diameter(80)
            .hubHeight(70)
            .thrustCoefficient(0.8)
            .speed(8)
            .turbulence(TurbulenceIntensity.streamwise(0.08));
    DoubleBinaryOperator centre =
        (yaw, x) ->
            SingleWake.of(models, rotor.yaw(yaw).build(), Workers.of(1)).addedTke().centre(x);
    assertThat(
            values(
                centre.applyAsDouble(20, 3),
                centre.applyAsDouble(20, 6),
                centre.applyAsDouble(30, 10)))
        .containsExactly(values(atThree, atSix, atTen), within(5e-4));
  }

  static List<String> presets() {
    return ModelChoice.presets();
  }

  @ParameterizedTest
  @MethodSource("presets")
  void mirroringAFarmAndItsAnglesMirrorsTheFlow(String preset) {
    Farm image = FARM.movedTo(FARM.x(), Arrays.stream(FARM.y()).map(y -> -y).toArray());
    ModelSet models = Plants.models(ModelChoice.preset(preset).with(Role.BLOCKAGE, "self-similar"));
    FarmFlow flow = new FarmSolver(FARM, models).solveYawed(WEST, ANGLES);
    FarmFlow mirrored =
        new FarmSolver(image, models)
            .solveYawed(WEST, Arrays.stream(ANGLES).map(angle -> -angle).toArray());
    assertThat(watts(mirrored)).containsExactly(watts(flow), within(1e-3));
    assertThat(mirrored.worstTke()).containsExactly(flow.worstTke(), within(1e-9));
    assertThat(mirrored.at(1300, 40, 80).tke())
        .isCloseTo(flow.at(1300, -40, 80).tke(), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("presets")
  void zeroYawGivesTheSameBits(String preset) {
    FarmSolver solver = new FarmSolver(FARM, Plants.models(ModelChoice.preset(preset)));
    WindClimate rose = Plants.rose(72);
    assertThat(
            AnnualEnergy.of(
                    solver, rose.withYaw(Yaw.of(YawTable.everywhere(new double[8]))), Workers.of(1))
                .netMwh())
        .isEqualTo(AnnualEnergy.of(solver, rose, Workers.of(1)).netMwh());
    // Only the last turbine of a row is yawed, so nothing before it may change.
    assertThat(Arrays.copyOf(watts(solver.solveYawed(WEST, 0, 0, 0, 0, 0, 0, 0, 20)), 3))
        .containsExactly(Arrays.copyOf(watts(solver.solve(WEST)), 3));
  }

  @Test
  void bothFieldsMoveToTheRightAndSteerTheWakeBehind() {
    ModelChoice unmixed = ModelChoice.defaults().withSetting("side-flow.mixing", "0");
    FarmFlow flow =
        new FarmSolver(row(Plants.SMOOTH, 0, 600), Plants.models(unmixed)).solveYawed(WEST, 25, 0);
    FarmFlow alone =
        new FarmSolver(
                row(Plants.SMOOTH, 0, 600),
                Plants.models(unmixed.withSetting("side-flow.secondary", "0")))
            .solveYawed(WEST, 25, 0);
    assertThat(flow.at(500, -30, 90).speed()).isLessThan(flow.at(500, 30, 90).speed() - 1);
    assertThat(flow.at(500, -90, 90).addedTke()).isGreaterThan(2 * flow.at(500, 90, 90).addedTke());
    assertThat(flow.speed(1)).isEqualTo(alone.speed(1));
    assertThat(flow.at(1200, -80, 90).speed()).isLessThan(alone.at(1200, -80, 90).speed() - 0.2);
  }

  @Test
  void turnedWakesAreDeflectedAsStraightOnesAre() {
    FarmSolver solver = new FarmSolver(FARM, Plants.models(ModelChoice.defaults()));
    WindClimate turned =
        WindClimate.series(values(265), values(8))
            .withIntensity(0.07)
            .withYaw(Yaw.byCase(1, step -> ANGLES))
            .withVariation(
                Examples.varying((east, step) -> new LocalWind(1, 5, OptionalDouble.empty(), 1)));
    assertThat(watts(solver.solve(turned, 0)))
        .containsExactly(watts(solver.solveYawed(WEST, ANGLES)), within(300.0));
  }

  @Test
  void stoppedTurbineHasNoYawAndALargeYawGetsANotice() {
    FarmSolver solver =
        new FarmSolver(row(Plants.SMOOTH, 0, 600), Plants.models(ModelChoice.defaults()));
    assertThat(solver.solveYawed(new Wind(270, 26, 0.07), 30, 0).yaw(0)).isZero();
    assertThat(solver.solveYawed(WEST, 40, 0).notices())
        .extracting(Notice::topic)
        .contains("large yaw");
    assertRefused(() -> solver.solveYawed(WEST, 20), "2 turbines but 1 yaw angles");
    assertRefused(
        () ->
            new FarmSolver(
                    solver.farm(),
                    Examples.toys(source -> WakeField.none(), source -> WakeField.none()))
                .solveYawed(WEST, 20, 0),
        "needs a deflection model");
  }

  @Test
  void uncertainDirectionIsAMeanOverTrueOnesWithTheSameAngles() {
    FarmSolver solver = new FarmSolver(FARM, Plants.models(ModelChoice.defaults()));
    Yaw yaw =
        Yaw.of(new YawTable(values(270), values(), 8, (direction, speed) -> ANGLES))
            .withDirectionStd(4);
    double mean =
        yaw.offsets().stream()
            .mapToDouble(
                offset ->
                    offset.share()
                        * Arrays.stream(
                                watts(
                                    solver.solveYawed(
                                        new Wind(270 + offset.degrees(), 8, 0.07), ANGLES)))
                            .sum())
            .sum();
    assertThat(
            AnnualEnergy.of(
                    solver,
                    WindClimate.series(values(270), values(8)).withIntensity(0.07).withYaw(yaw),
                    Workers.of(1))
                .netMwh())
        .isCloseTo(8760e-6 * mean, withinPercentage(1e-9));
  }

  @Test
  void trialThatSolvesOnlyWhatChangesAgreesWithAWholeSolve() {
    FarmSolver solver = new FarmSolver(FARM, Plants.models(ModelChoice.defaults()));
    YawTrial trial =
        new YawTrial.Winds(solver, WindClimate.series(values(270), values(8)).withIntensity(0.07))
            .of(0);
    for (int turbine : new int[] {2, 7, 0, 4, 6, 1}) {
      trial = trial.with(turbine, ANGLES[turbine]);
    }
    assertThat(watts(trial.flows().get(0)))
        .containsExactly(watts(solver.solveYawed(WEST, ANGLES)), within(1e3));
  }
}
