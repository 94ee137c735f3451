package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.values;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

class SolverObjectiveTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final double ALONE = 20 * 876;
  private static final double WAKED = Math.hypot(0.08, 1 / 6.5);
  private static final TurbulenceLimit LIMIT = new TurbulenceLimit.Flat(0.1);
  private static final LayoutEvaluator PAIR =
      new LayoutEvaluator(farmAt(0, 0, 500, 0), WESTERLY, modelsOf(TOP_HATS), FATIGUE);

  @Test
  void withoutALimitTheScoreIsTheEnergy() {
    Layout layout = layoutAt(0, 0, 500, 0);
    Objective objective = new SolverObjective(PAIR, null, ALONE, layoutAt(0, 0, 0, 900));
    assertThat(objective.reset(layout)).isCloseTo(1.9 * ALONE, EXACT);
    objective.pickUp(1);
    assertThat(objective.trial(500, 400)).isCloseTo(2 * ALONE, EXACT);
    objective.putDown(600, 50);
    assertThat(values(layout.x[1], layout.y[1])).containsExactly(600, 50);
  }

  @Test
  void turbulenceOverTheLimitCostsEnergyAndIsCorrectedByTheFullRose() {
    Layout layout = layoutAt(0, 0, 500, 0);
    SolverObjective objective = new SolverObjective(PAIR, LIMIT, 1000, layout);
    double price = SolverObjective.PENALTY * 1000;
    // The search aims 0.0002 below the limit.
    assertThat(objective.reset(layout)).isCloseTo(1.9 * ALONE - price * (WAKED - 0.0998), EXACT);
    objective.calibrate(layout, List.of(OptionalDouble.empty(), OptionalDouble.of(0.01)));
    assertThat(objective.reset(layout)).isCloseTo(1.9 * ALONE - price * 0.0102, EXACT);
  }

  @Test
  void layoutNearerToItsLimitBeatsOneWithMoreEnergy() {
    Candidate near = checked(LIMIT, 0, 0, 500, 0);
    Candidate far = checked(LIMIT, 0, 0, 1000, 0);
    Candidate clear = checked(LIMIT, 0, 0, 0, 500);
    Candidate poor = Candidate.estimated(near.layout(), 1);
    assertThat(near.score()).isCloseTo(1.9 * ALONE, EXACT);
    assertThat(near.excess()).isCloseTo(WAKED - 0.1, EXACT);
    assertThat(values(clear.worst(), clear.excess())).containsExactly(values(-0.02, 0), EXACT);
    assertThat(Stream.of(near, poor, far, clear).sorted(Candidate.BEST_FIRST))
        .containsExactly(clear, poor, far, near);
    assertThat(
            List.of(
                near.orBetter(far),
                far.orBetter(near),
                far.orBetter(checked(LIMIT, 0, 0, 1000, 0))))
        .containsOnly(far);
    assertThat(List.of(near.isChecked(), poor.isChecked())).containsExactly(true, false);
    assertThat(checked(null, 0, 0, 500, 0).excess()).isZero();
  }

  @Test
  void coarseClimateLumpsSharesAndAveragesIntensities() {
    WindClimate series =
        WindClimate.series(
                values(80, 100, 350, 180), values(9, 11, 5, 20), values(0.1, 0.3, 0.4, 0.2))
            .withIntensity(i -> values(0.2, 0.1, 0.05, 0.3)[i])
            .withShear(new Shear(0.1, 90))
            .withStopped(i -> BitSet.valueOf(new long[] {i == 0 ? 0b011 : 0b110}));
    WindClimate coarse = CoarseClimate.of(series, 4, values(6, 10), 11);
    assertThat(coarse.directionBins()).containsExactly(0, 90, 180, 270);
    assertThat(IntStream.range(0, 8).mapToDouble(coarse::probability).toArray())
        .containsExactly(values(0.4, 0, 0, 0.4, 0, 0, 0, 0), EXACT);
    // The east wind has (0.1 × 0.2 + 0.3 × 0.1) / 0.4, and an empty case the mean of all.
    assertThat(coarse.wind(3).streamwiseIntensity()).isCloseTo(0.125, EXACT);
    assertThat(coarse.wind(7).streamwiseIntensity()).isCloseTo(0.0875, EXACT);
    assertThat(coarse.stopped(3).stream()).containsExactly(1);
    assertThat(coarse.shear()).isEqualTo(series.shear());
  }

  @Test
  void coarseClimateKeepsAFewDirectionsAsTheyAreAndNeverHoldsMoreThanAYear() {
    WindClimate full =
        WindClimate.rose(values(17, 200), values(8, 9), new double[][] {{0.75, 0.75}, {0.25, 0.25}})
            .withIntensity(0.08);
    WindClimate coarse = CoarseClimate.of(full, 2, values(8), 25);
    assertThat(coarse.directionBins()).containsExactly(17, 200);
    assertThat(values(coarse.probability(0), coarse.probability(1))).containsExactly(0.75, 0.25);
  }

  private static Candidate checked(TurbulenceLimit limit, double... places) {
    Layout layout = layoutAt(places);
    return Candidate.checked(layout, PAIR.evaluate(layout.x, layout.y), limit);
  }
}
