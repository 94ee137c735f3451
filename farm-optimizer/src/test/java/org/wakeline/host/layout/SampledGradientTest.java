package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.modelsOf;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.LayoutEvaluator;

class SampledGradientTest {

  private static final Farm FARM = farmAt(0, 0, 450, 60, 130, 520);
  private static final Layout LAYOUT = new Layout(FARM.x(), FARM.y());
  private static final ModelSet MODELS = modelsOf(ModelChoice.defaults());
  private static final WindClimate ROSE =
      WindClimate.weibull(
              List.of(new WeibullSector(90, 0.3, 8, 2), new WeibullSector(270, 0.7, 10, 2)))
          .withIntensity(0.08);

  private static void assertMeanIs(SampledGradient estimate, double[] east) {
    double[] mean = new double[east.length];
    for (int draw = 0; draw < 400; draw++) {
      double[] drawn = estimate.at(LAYOUT, draw, false).east();
      Arrays.setAll(mean, i -> mean[i] + drawn[i] / 400);
    }
    assertThat(mean)
        .containsExactly(
            east, within(0.05 * Arrays.stream(east).map(Math::abs).max().orElseThrow()));
  }

  @Test
  void drawsOfARoseAverageToItsGradient() {
    assertMeanIs(
        new SampledGradient(FARM, ROSE, MODELS),
        new LayoutEvaluator(FARM, ROSE, MODELS, FATIGUE).netMwhGradient(FARM.x(), FARM.y()).east());
  }

  @Test
  void soDoThoseOfASeries() {
    Random random = new Random(1);
    WindClimate series =
        WindClimate.series(
                random.doubles(1000, 0, 360).toArray(), random.doubles(1000, 4, 20).toArray())
            .withIntensity(0.08);
    assertMeanIs(
        new SampledGradient(FARM, series, MODELS),
        new LayoutEvaluator(FARM, series, MODELS, FATIGUE)
            .netMwhGradient(FARM.x(), FARM.y())
            .east());
  }

  @Test
  void priceOnTheHighestIntensityTakesOffItsGradient() {
    LayoutEvaluator evaluator = new LayoutEvaluator(FARM, ROSE, MODELS, FATIGUE);
    EffectiveTurbulence turbulence = evaluator.evaluate(FARM.x(), FARM.y()).turbulence();
    double highest = turbulence.smoothMaximum(1e-3);
    double[][] prices =
        IntStream.range(0, 3)
            .mapToObj(
                turbine ->
                    Arrays.stream(turbulence.intensities(turbine))
                        .map(each -> 1e6 * Math.exp((each - highest) / 1e-3))
                        .toArray())
            .toArray(double[][]::new);
    double[] energy = evaluator.netMwhGradient(FARM.x(), FARM.y()).east();
    double[] intensity = evaluator.turbulenceGradient(FARM.x(), FARM.y(), 1e-3).east();
    assertMeanIs(
        new SampledGradient(FARM, ROSE, MODELS).charging(turbulence, prices),
        IntStream.range(0, 3).mapToDouble(i -> energy[i] - 1e6 * intensity[i]).toArray());
  }

  @Test
  void drawWeighsItsCasesToTheWholeAndLeavesOutThoseOfNoImportance() {
    IntToDoubleFunction importance =
        flowCase -> ROSE.direction(flowCase) < 100 ? 0 : ROSE.probability(flowCase);
    CaseSampler.Sample sample =
        new CaseSampler(ROSE, CaseSampler.byDirection(ROSE), importance).draw(0);
    assertThat(sample.cases).hasSize(CaseSampler.CASES);
    assertThat(Arrays.stream(sample.cases).mapToDouble(ROSE::direction))
        .allMatch(direction -> direction >= 100)
        .isSorted();
    assertThat(
            IntStream.range(0, sample.cases.length)
                .mapToDouble(i -> sample.weights[i] * ROSE.probability(sample.cases[i]))
                .sum())
        .isCloseTo(IntStream.range(0, ROSE.size()).mapToDouble(importance).sum(), within(1e-9));
  }
}
