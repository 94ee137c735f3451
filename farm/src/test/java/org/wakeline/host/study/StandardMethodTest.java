package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;
import static org.wakeline.host.study.Studies.IEC;
import static org.wakeline.host.study.Studies.added;
import static org.wakeline.host.study.Studies.even;
import static org.wakeline.host.study.Studies.grid;
import static org.wakeline.host.study.Studies.solve;
import static org.wakeline.host.study.Studies.type;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Notice;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.SectorTable;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.SiteTurbulence;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;

class StandardMethodTest {
  private static final WindClimate AT_TEN = even(360, 0.10, 10);
  private static final Fatigue SCATTERED = IEC.withAmbientDeviation(0.02);
  private static final Farm PAIR = row(type(0.793), 0, 500);

  private static double first(Farm farm, WindClimate climate, Fatigue fatigue) {
    return solve(farm, climate, fatigue).highest(0);
  }

  /**
   * PyWake's cone with its maximum rule, for 5 D, a CT of 0.793 and an intensity of 0.10 ± 0.02.
   */
  @Test
  void givesPyWakesValues() {
    assertThat(first(PAIR, AT_TEN, SCATTERED)).isCloseTo(0.159117, within(1e-6));
    assertThat(
            first(
                PAIR,
                AT_TEN,
                Fatigue.woehler(4).with(Fatigue.Method.IEC).withAmbientDeviation(0.02)))
        .isCloseTo(0.136596, within(1e-6));
    assertThat(first(PAIR, AT_TEN, SCATTERED.withTerrainFactor(1.15)))
        .isCloseTo(0.170016, within(1e-6));
    assertThat(first(row(type(0.793), 0, 500, -500), AT_TEN, SCATTERED))
        .isCloseTo(0.169719, within(1e-6));
    assertThat(
            first(PAIR, WindClimate.series(values(90), values(10)).withIntensity(0.1), SCATTERED))
        .isCloseTo(0.208875, within(1e-6));
    assertThat(first(PAIR, AT_TEN, SCATTERED.with(Fatigue.Deviation.AFTER)))
        .isCloseTo(0.172742, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 300, 0.1903",
    "2, 500, 0.1401",
    "2, 1000, 0.08",
    "2, 1200, 0.08",
    "7, 300, 0.1903"
  })
  void onlyTheNearestWithinTenDiametersCounts(int count, double spacing, double expected) {
    assertThat(first(grid(type(0.8), count, 1, spacing, 0), even(360, 0.08, 8), IEC))
        .isCloseTo(expected, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"360, 0", "360, 0.37", "72, 11", "720, 185.2", "120, 349.2"})
  void wakeTakesSixPerCentAtAnyBearingAndStep(int directions, double bearing) {
    Farm pair =
        PAIR.movedTo(
            values(0, 500 * Math.sin(Math.toRadians(bearing))),
            values(0, 500 * Math.cos(Math.toRadians(bearing))));
    assertThat(first(pair, even(directions, 0.1, 10), SCATTERED)).isCloseTo(0.159117, within(1e-6));
  }

  @Test
  void neighbourHasTheThrustOfItsWakedSpeedAndItsOwnDiameter() {
    Farm farm =
        new Farm(
            List.of(
                new Turbine("a", 0, 0, Plants.SMOOTH),
                new Turbine("b", 600, 0, Plants.SMOOTH),
                new Turbine(
                    "c",
                    1100,
                    0,
                    new TurbineType(
                        "small",
                        50,
                        90,
                        Plants.SMOOTH.powerCurve(),
                        Plants.SMOOTH.thrustCurve()))));
    double thrust =
        new FarmSolver(farm, Examples.TOP_HATS).solve(new Wind(270, 14, 0.1)).thrustCoefficient(1);
    assertThat(thrust).isGreaterThan(Plants.SMOOTH.thrustCoefficient(14) + 0.05);
    assertThat(
            solve(farm, WindClimate.series(values(270), values(14)).withIntensity(0.1), IEC)
                .highest(2))
        .isCloseTo(Math.hypot(0.1, added(5, thrust)), within(1e-12));
  }

  @Test
  void stoppedNeighbourHidesNone() {
    WindClimate east =
        WindClimate.series(values(90), values(10))
            .withIntensity(0.1)
            .withManagement(
                new SectorManagement(List.of(new SectorManagement.Rule(1, 0, 360, 0, 30, 0))));
    assertThat(first(row(type(0.8), 0, 300, 600), east, IEC))
        .isCloseTo(Math.hypot(0.1, added(6, 0.8)), within(1e-12));
  }

  @Test
  void largeFarmRaisesTheAmbientWhereMoreThanFiveStandBefore() {
    Farm farm = grid(type(0.8), 13, 13, 600, 600);
    LargeFarm correction = new LargeFarm(farm);
    // The value of the 2005 text for 6 D by 6 D, a CT of 0.8 and an intensity of 0.08.
    assertThat(
            IntStream.range(0, 360)
                .mapToDouble(direction -> correction.raise(84, direction, 8, 0.08)))
        .allSatisfy(raised -> assertThat(raised).isCloseTo(0.126654, within(1e-6)));
    assertThat(correction.raise(83, 270, 8, 0.08)).isEqualTo(0.08);
    assertThat(correction.raise(83, 90, 8, 0.08)).isGreaterThan(0.12);
    EffectiveTurbulence result =
        solve(
            farm,
            WindClimate.series(values(270), values(8)).withIntensity(0.08),
            SCATTERED.withLargeFarmCorrection());
    assertThat(result.highest(84))
        .isCloseTo(Math.hypot(0.126654 + 1.28 * 0.02, added(6, 0.8)), within(1e-6));
  }

  @Test
  void soDoesACloseRowAcrossTheWindButNeverASingleRow() {
    LargeFarm close = new LargeFarm(grid(type(0.8), 4, 2, 250, 1440));
    assertThat(close.raise(1, 0, 8, 0.08)).isCloseTo(0.126654, within(1e-6));
    assertThat(close.raise(1, 90, 8, 0.08)).isEqualTo(0.08);
    assertThat(new LargeFarm(grid(type(0.8), 9, 1, 250, 0)).raise(0, 90, 8, 0.08)).isEqualTo(0.08);
    assertThat(new LargeFarm(row(type(0.8), 0)).raise(0, 90, 8, 0.08)).isEqualTo(0.08);
  }

  @Test
  void wakesTakeTheDeviationInsideTheSum() {
    WindClimate east = WindClimate.series(values(90), values(10)).withIntensity(0.1);
    double plain = first(PAIR, east, Fatigue.woehler(10));
    assertThat(
            first(
                PAIR,
                east,
                Fatigue.woehler(10)
                    .withAmbientDeviation(0.02)
                    .with(Fatigue.Deviation.INSIDE)
                    .withTerrainFactor(1.1)))
        .isCloseTo(Math.sqrt(plain * plain - 0.01 + Math.pow(1.1 * 0.1256, 2)), within(1e-12));
  }

  @Test
  void seriesGivesItsOwnDeviationOnce() {
    int steps = 1000;
    WindClimate series =
        WindClimate.series(
                IntStream.range(0, steps).mapToDouble(i -> i * 0.01).toArray(),
                IntStream.range(0, steps).mapToDouble(i -> 9.5 + i % 10 * 0.1).toArray())
            .withIntensity(i -> i % 2 == 0 ? 0.08 : 0.12)
            .withShear(new Shear(0.2, 40));
    for (Fatigue fatigue : List.of(IEC, Fatigue.woehler(10).with(Fatigue.Deviation.INSIDE))) {
      assertThat(first(row(type(0.8), 0), series, fatigue)).isCloseTo(0.1256, within(2e-5));
    }
    assertThat(first(row(type(0.8), 0), series, IEC.withAmbientDeviation(0)))
        .isCloseTo(0.1, within(1e-12));
    assertThat(first(row(type(0.8), 0), series, Fatigue.woehler(2)))
        .isCloseTo(Math.sqrt(0.0104), within(1e-12));
  }

  @Test
  void sitesDeviationIsAddedAfterwardsAsItsMeanOverTheDirections() {
    SectorTable deviation =
        new SectorTable(
            List.of(new SectorTable.Entry(0, 10, 0.01), new SectorTable.Entry(180, 10, 0.03)));
    WindClimate site =
        AT_TEN.withTurbulence(
            SiteTurbulence.uniform(
                new SectorTable(List.of(new SectorTable.Entry(0, 10, 0.1))), deviation),
            90);
    assertThat(first(row(type(0.8), 0), site, Fatigue.woehler(10)))
        .isCloseTo(0.1256, within(1e-12));
    assertThat(first(row(type(0.8), 0), site, IEC))
        .isCloseTo(
            Math.pow(
                (179 * (Math.pow(0.1128, 10) + Math.pow(0.1384, 10)) + 2 * Math.pow(0.1256, 10))
                    / 360,
                0.1),
            within(1e-12));
  }

  @Test
  void saysWhatWeakensItAndRefusesWhatWouldBeIgnored() {
    assertThat(solve(row(type(0.8), 0, 250), AT_TEN, IEC).notices())
        .extracting(Notice::topic)
        .contains("close for iec", "no deviation");
    assertThat(solve(PAIR, AT_TEN, Fatigue.woehler(10)).notices())
        .extracting(Notice::topic)
        .contains("not the standard");
    assertRefused(() -> IEC.with(Fatigue.Rotor.WORST), "no worst point");
    assertRefused(() -> Fatigue.woehler(10).withLargeFarmCorrection(), "belongs to the method iec");
    assertRefused(() -> IEC.withTerrainFactor(15), "terrain factor is 15");
  }

  @Test
  void neighboursPushEachOtherApartAlongTheirLine() {
    WindClimate rose = even(360, 0.09, 10);
    Gradient none =
        new LayoutEvaluator(PAIR, even(1, 0.1, 40), Examples.TOP_HATS, IEC)
            .netMwhGradient(PAIR.x(), PAIR.y());
    double[] east =
        new NeighbourSlopes(solve(PAIR, rose, IEC), new double[][] {{1}, {0}})
            .addTo(none, PAIR)
            .east();
    Farm moved = PAIR.movedTo(values(PAIR.x()[0], PAIR.x()[1] + 0.01), PAIR.y());
    double slope = (solve(moved, rose, IEC).highest(0) - solve(PAIR, rose, IEC).highest(0)) / 0.01;
    assertThat(east).containsExactly(values(-slope, slope), within(0.01 * Math.abs(slope)));
  }

  @Test
  void smoothFormIsTheStandardsForALoneWakeAndFadesBeyondItsReach() {
    WindClimate rose = even(360, 0.09, 10);
    TurbineType type = type(0.8);
    DoubleUnaryOperator smooth =
        diameters -> {
          Farm pair = Examples.row(type, 0, diameters * type.diameter());
          // Both turbines have one intensity, which the smooth maximum exceeds by s ln 2.
          return new LayoutEvaluator(pair, rose, Examples.TOP_HATS, IEC)
                  .turbulenceGradient(pair.x(), pair.y(), 1e-3)
                  .value()
              - 1e-3 * Math.log(2);
        };
    DoubleBinaryOperator standard =
        (diameters, share) ->
            Math.pow(
                (1 - share) * Math.pow(0.09, 10)
                    + share
                        * Math.pow(
                            Math.hypot(0.09, 1 / (1.5 + 0.8 * diameters / Math.sqrt(0.8))), 10),
                0.1);
    assertThat(smooth.applyAsDouble(5)).isCloseTo(standard.applyAsDouble(5, 0.06), within(1e-5));
    assertThat(smooth.applyAsDouble(10.5))
        .isCloseTo(standard.applyAsDouble(10.5, 0.03), within(1e-5));
    assertThat(smooth.applyAsDouble(11)).isCloseTo(0.09, within(1e-12));
  }

  @Test
  void gradientOfTheWakesIncludesADeviationInside() {
    Farm farm = Plants.grid(Plants.SMOOTH, 5, 4);
    LayoutEvaluator evaluator =
        new LayoutEvaluator(
            farm,
            Plants.rose(90),
            Plants.models(ModelChoice.defaults().plain()),
            Fatigue.woehler(10)
                .withAmbientDeviation(0.03)
                .with(Fatigue.Deviation.INSIDE)
                .withTerrainFactor(1.1));
    DoubleUnaryOperator moved =
        metres -> {
          double[] x = farm.x();
          x[1] += metres;
          return evaluator.evaluate(x, farm.y()).turbulence().smoothMaximum(1e-3);
        };
    assertThat(evaluator.turbulenceGradient(farm.x(), farm.y(), 1e-3).east()[1])
        .isCloseTo(
            (moved.applyAsDouble(0.01) - moved.applyAsDouble(-0.01)) / 0.02, withinPercentage(2));
  }
}
