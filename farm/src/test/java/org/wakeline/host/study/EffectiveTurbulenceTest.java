package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.TOP_HATS;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.values;

import java.util.Collections;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Notice;
import org.wakeline.host.Examples;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

class EffectiveTurbulenceTest {
  private static final double WAKED = Math.hypot(0.08, 1 / 6.5);
  private static final WindClimate ROSE =
      WindClimate.rose(
              values(270, 0),
              values(20, 0, 5, 30),
              new double[][] {{0.1, 0.1, 0.2, 0.1}, {0.3, 0, 0.2, 0}})
          .withIntensity(0.08);

  @Test
  void eachRunningSpeedWeighsItsOwnDirections() {
    FarmSolver solver = new FarmSolver(row(TYPE.withStandstillThrust(0.1), 0, 500), TOP_HATS);
    EffectiveTurbulence result =
        EffectiveTurbulence.of(solver, ROSE, Fatigue.woehler(4), Workers.of(1));
    assertThat(result.speeds(1)).containsExactly(5, 20);
    assertThat(result.intensities(1)).containsExactly(values(mixed(0.5), mixed(0.25)), EXACT);
    assertThat(result.highest(1)).isCloseTo(mixed(0.5), EXACT);
    assertThat(result.excess(new TurbulenceLimit.Flat(0.1)).get(0).orElseThrow())
        .isCloseTo(-0.02, EXACT);
    assertThat(result.excess(new TurbulenceLimit.Flat(0.1)).get(1).orElseThrow())
        .isCloseTo(mixed(0.5) - 0.1, EXACT);
    // The class applies only at 20 m/s, where it allows 0.12 × 20.6 / 20.
    assertThat(result.excess(TurbulenceClass.C).get(1).orElseThrow())
        .isCloseTo(mixed(0.25) - 0.1236, EXACT);
  }

  @Test
  void longSeriesGivesTheSameMeanAsItsRose() {
    double[] directions = IntStream.range(0, 2400).mapToDouble(i -> i < 600 ? 270 : 0).toArray();
    double[] speeds = DoubleStream.generate(() -> 8).limit(2400).toArray();
    WindClimate series = WindClimate.series(directions, speeds).withIntensity(0.08);
    assertThat(
            EffectiveTurbulence.of(topHats(0, 500), series, Fatigue.woehler(4), Workers.of(2))
                .highest(1))
        .isCloseTo(mixed(0.25), EXACT);
  }

  @Test
  void speedsAreThoseAtTheHubAndIncludeCutIn() {
    TurbineType cubic =
        new TurbineType("T", 100, 90, new PowerCurve.Cubic(3e6, 4, 11, 25), TYPE.thrustCurve());
    WindClimate sheared =
        WindClimate.rose(values(0), values(1, 2, 3), new double[][] {{0.2, 0.3, 0.5}})
            .withIntensity(0.08)
            .withShear(new Shear(1, 45));
    EffectiveTurbulence result =
        EffectiveTurbulence.of(
            new FarmSolver(row(cubic, 0), TOP_HATS), sheared, Fatigue.woehler(4), Workers.of(1));
    assertThat(result.speeds(0)).containsExactly(4, 6);
    assertThat(result.intensities(0)).containsExactly(values(0.08, 0.08), EXACT);
    assertThat(result.excess(TurbulenceClass.A).get(0)).isEmpty();
  }

  @Test
  void worstPointSeesAWakeThatMissesTheHub() {
    FarmSolver solver =
        new FarmSolver(row(TYPE, 0, 500).movedTo(values(0, 500), values(0, 120)), TOP_HATS);
    Fatigue worst = Fatigue.woehler(4).with(Fatigue.Rotor.WORST).withAmbientDeviation(0.01);
    assertThat(EffectiveTurbulence.of(solver, ROSE, Fatigue.woehler(4), Workers.of(1)).highest(1))
        .isCloseTo(0.08, EXACT);
    assertThat(EffectiveTurbulence.of(solver, ROSE, worst, Workers.of(1)).highest(1))
        .isCloseTo(mixed(0.5) + 0.0128, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"a+, 0.18", "A, 0.16", "b, 0.14", "C, 0.12"})
  void classFollowsTheNormalTurbulenceModelFromSixTenthsOfRatedSpeed(
      String name, double reference) {
    // IEC 61400-1 has σ = Iref (0.75 V + 5.6), and this turbine is rated at 10 m/s.
    TurbineType type =
        new TurbineType("T", 100, 90, new PowerCurve.Cubic(3e6, 3, 10, 25), TYPE.thrustCurve());
    DoubleUnaryOperator limit = TurbulenceClass.named(name).forType(type);
    assertThat(limit.applyAsDouble(22.4)).isCloseTo(reference, EXACT);
    assertThat(limit.applyAsDouble(6.4)).isCloseTo(1.625 * reference, EXACT);
    assertThat(limit.applyAsDouble(5.9)).isInfinite();
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThat(Fatigue.woehler(50).woehlerExponent()).isEqualTo(50);
    assertRefused(() -> Fatigue.woehler(0.5), "from 1 to 50");
    assertRefused(() -> TurbulenceClass.named("D"), "no turbulence class 'D'");
    assertRefused(() -> new TurbulenceLimit.Flat(15), "intensity");
  }

  @Test
  void studyWithoutATurbulenceModelOrAWholeCircleSaysSo() {
    WindClimate westerly =
        WindClimate.rose(values(268, 270), values(8), new double[][] {{0.5}, {0.5}});
    FarmSolver solver =
        new FarmSolver(row(Examples.TYPE, 0), ModelSet.of(MODELS, ModelChoice.preset("iea37")));
    assertThat(
            EffectiveTurbulence.of(
                    solver, westerly.withIntensity(0.075), Fatigue.woehler(4), Workers.of(1))
                .notices())
        .extracting(Notice::topic)
        .startsWith("no turbulence", "few directions");
    assertThat(StudyNotices.ofFatigue(ROSE.spread())).isEmpty();
    assertThat(StudyNotices.ofFatigue(WindClimate.series(values(0), values(8)))).isEmpty();
  }

  @Test
  void speedWithNeitherPowerNorThrustDoesNotCount() {
    TurbineType padded =
        new TurbineType(
            "T",
            100,
            90,
            new PowerCurve.Cubic(3e6, 5, 11, 25),
            new Curve(values(5, 25), values(0, 0.8)));
    FarmSolver solver = new FarmSolver(row(padded, 0), TOP_HATS);
    assertThat(EffectiveTurbulence.of(solver, ROSE, Fatigue.woehler(4), Workers.of(1)).speeds(0))
        .containsExactly(20);
  }

  @Test
  void wholeCircleInStepsOfFiveDegreesNeedsNoNotice() {
    WindClimate rose =
        WindClimate.rose(
            IntStream.range(0, 72).mapToDouble(i -> 5 * i).toArray(),
            values(8),
            Collections.nCopies(72, values(0.01)).toArray(double[][]::new));
    assertThat(StudyNotices.ofFatigue(rose)).isEmpty();
  }

  /** Returns Frandsen's mean for an exponent of 4, with a share of the time in the wake at 5 D. */
  private static double mixed(double share) {
    return Math.pow(share * Math.pow(WAKED, 4) + (1 - share) * Math.pow(0.08, 4), 0.25);
  }
}
