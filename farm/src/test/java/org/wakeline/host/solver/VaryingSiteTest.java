package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.tkeOf;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.values;
import static org.wakeline.host.Examples.varying;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;

class VaryingSiteTest {

  private static final WindClimate WESTERLY =
      WindClimate.series(values(270), values(10)).withIntensity(0.1);

  private static WindClimate with(DoubleUnaryOperator speedUp, double turning) {
    return WESTERLY.withVariation(
        varying(
            (east, flowCase) ->
                new LocalWind(
                    speedUp.applyAsDouble(east),
                    turning,
                    east > 0 ? OptionalDouble.of(0.2) : OptionalDouble.empty(),
                    1)));
  }

  @Test
  void eachTurbineAndPointHasItsOwnAmbientWind() {
    FarmFlow flow = topHats(0, 500).solve(with(east -> 1 + east / 2500, 0), 0);
    assertThat(flow.ambientSpeed(1)).isCloseTo(12, EXACT);
    assertThat(flow.ambientTke(0)).isCloseTo(tkeOf(0.1, 10), EXACT);
    assertThat(flow.ambientTke(1)).isCloseTo(tkeOf(0.2, 12), EXACT);
    // This rule takes its tenth of the ambient speed where the wake is felt.
    assertThat(flow.speed(1)).isCloseTo(10.8, EXACT);
    assertThat(flow.at(250, 900, 90).speed()).isCloseTo(11, EXACT);
    assertThat(flow.at(250, 900, 90).streamwiseIntensity()).isCloseTo(0.2, EXACT);
  }

  @Test
  void turnedWakeIsThatOfATurnedWind() {
    FarmFlow turned = topHats(0, 500).solve(with(east -> 1, 8), 0);
    FarmFlow plain = topHats(0, 500).solve(new Wind(278, 10, 0.1));
    assertThat(turned.speed(1)).isLessThan(10).isCloseTo(plain.speed(1), EXACT);
    for (double north : values(-200, -150, 60, 150)) {
      assertThat(turned.at(700, north, 90).speed())
          .isCloseTo(plain.at(700, north, 90).speed(), EXACT);
    }
    assertThat(topHats(0, 500).solve(with(east -> 1, 20), 0).speed(1)).isEqualTo(10);
  }

  @Test
  void slopeLengthensAWakesWay() {
    Terrain slope =
        new Terrain() {
          @Override
          public double elevation(double east, double north) {
            return 0.75 * east;
          }

          @Override
          public Coverage coverage() {
            return Coverage.EVERYWHERE;
          }
        };
    // 400 m on the map are 500 m on this slope.
    assertThat(topHats(0, 400).solve(WESTERLY.withTerrain(slope), 0).speed(1)).isCloseTo(9, EXACT);
  }

  @Test
  void turbineBeyondTheResourceGetsANotice() {
    assertThat(topHats(0, 20_000).solve(with(east -> 1, 0), 0).notices())
        .extracting(Notice::topic)
        .contains("uncovered");
    assertThat(topHats(0, 500).solve(with(east -> 1, 0), 0).notices())
        .extracting(Notice::topic)
        .doesNotContain("uncovered");
  }

  @Test
  void caseCountsWhileAnyPlaceHasWindInIt() {
    WindClimate calmReference =
        WindClimate.series(values(0, 0), values(2, 8), values(0, 1))
            .withIntensity(0.1)
            .withVariation(
                varying(
                    (east, flowCase) ->
                        new LocalWind(
                            east > 0 ? 2 : 1,
                            0,
                            OptionalDouble.empty(),
                            flowCase == 0 ? 0.25 : 0.75)));
    assertThat(AnnualEnergy.of(topHats(0, 500), calmReference, Workers.of(1)).grossMwh(1))
        .isCloseTo(876 * (0.25 * 4 + 0.75 * 16), within(1e-6));
  }

  @Test
  void chosenWindTakesTheVariationOfTheMostSimilarStep() {
    WindClimate series =
        WindClimate.series(values(0, 180), values(10, 10))
            .withIntensity(0.1)
            .withVariation(
                varying(
                    (east, flowCase) ->
                        new LocalWind(flowCase == 0 ? 0.5 : 0.9, 0, OptionalDouble.empty(), 0.5)));
    assertThat(topHats(0, 500).solve(new SiteWinds(series), 170, 8).ambientSpeed(0))
        .isCloseTo(7.2, EXACT);
    assertThat(new SiteWinds(series).notices())
        .extracting(Notice::topic)
        .contains("reference speed");
  }

  @Test
  void effectiveTurbulenceIsByTheLocalSpeed() {
    WindClimate rose =
        WindClimate.rose(values(0), values(4, 8, 16), new double[][] {values(0, 0, 1)})
            .withIntensity(0.1)
            .withVariation(
                varying(
                    (east, flowCase) ->
                        new LocalWind(
                            east > 0 ? 0.5 : 1,
                            0,
                            OptionalDouble.of(east > 0 ? 0.2 : 0.1),
                            flowCase == 2 ? 1 : 0)));
    EffectiveTurbulence turbulence =
        EffectiveTurbulence.of(topHats(0, 500), rose, Fatigue.woehler(10), Workers.of(1));
    assertThat(turbulence.speeds(0)).containsExactly(16);
    assertThat(turbulence.speeds(1)).containsExactly(8);
    assertThat(turbulence.intensities(1)).containsExactly(values(0.2), EXACT);
  }

  @Test
  void powerFollowsTheDensityOfEachCaseWithinCutInAndCutOut() {
    assertThat(topHats(0).solve(WESTERLY.withDensityRatio(flowCase -> 0.729), 0).watts(0))
        .isCloseTo(9e5, within(1e-6));
    assertThat(TYPE.watts(25, 1.2)).isEqualTo(25e5);
    assertThat(TYPE.watts(25.1, 0.8)).isZero();
    TurbineType padded =
        new TurbineType(
            "P",
            100,
            90,
            new PowerCurve.Tabulated(
                new Curve(values(3, 12, 25, 25.1, 50), values(0, 2e6, 2e6, 0, 0))),
            new Curve(values(3, 50), values(0.5, 0.5)));
    assertThat(padded.watts(24.9, 1.2)).isEqualTo(2e6);
    assertThat(padded.watts(26, 0.7)).isZero();
    assertRefused(() -> WESTERLY.withDensityRatio(flowCase -> 0), "density ratio");
  }
}
