package org.wakeline.host.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Models;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

/** Known constants come back from observations with 3 % noise. */
class RecoveryTest {
  private static final Models MODELS = Models.discover();
  private static final TurbineType TYPE =
      new TurbineType(
          "T",
          100,
          90,
          new PowerCurve.Tabulated(
              new Curve(new double[] {3, 5, 7, 9}, new double[] {5e4, 27e4, 74e4, 158e4})),
          new Curve(new double[] {3, 9}, new double[] {0.78, 0.78}));
  private static final Farm ROW =
      new Farm(
          IntStream.range(0, 6).mapToObj(i -> new Turbine("T" + i, 500 * i, 0, TYPE)).toList());

  @Test
  void jensensGrowthRate() {
    assertRecovered("jensen-1983", Map.of("jensen.k", 0.045), 3, 0.08);
  }

  @Test
  void twoConstantsOfTheCoupledWake() {
    assertRecovered(
        "coupled", Map.of("coupled.mixing", 0.07, "coupled.spread", 0.5), 5, 0.02, 0.12);
  }

  private static void assertRecovered(
      String preset, Map<String, Double> truth, double percent, double... intensities) {
    ModelChoice known = ModelChoice.preset(preset);
    for (Map.Entry<String, Double> constant : truth.entrySet()) {
      known = known.withSetting(constant.getKey(), constant.getValue().toString());
    }
    ModelSet models = ModelSet.of(MODELS, known);
    Random random = new Random(1);
    List<FarmCase> cases =
        Arrays.stream(intensities)
            .mapToObj(intensity -> observed(models, intensity, random))
            .toList();
    Calibration fit =
        new Calibrator(
                MODELS,
                ModelChoice.preset(preset),
                List.copyOf(new TreeSet<>(truth.keySet())),
                cases)
            .fit(1, Workers.allCores());

    assertThat(fit.parameters())
        .allSatisfy(
            parameter ->
                assertThat(parameter.value())
                    .isCloseTo(truth.get(parameter.name()), withinPercentage(percent)));
  }

  /** Each intensity is a source of its own. */
  private static FarmCase observed(ModelSet models, double intensity, Random random) {
    FarmSolver solver = new FarmSolver(ROW, models);
    List<FarmObservation> rows = new ArrayList<>();
    for (int direction :
        IntStream.rangeClosed(-8, 8).flatMap(off -> IntStream.of(90 + off, 270 + off)).toArray()) {
      FarmFlow flow = solver.solve(new Wind(direction, 8, intensity));
      for (int turbine = 0; turbine < ROW.size(); turbine++) {
        rows.add(
            new FarmObservation(
                FarmObservation.Quantity.POWER,
                new DirectionBin(direction, 0),
                List.of(turbine),
                List.of(),
                flow.watts(turbine) / TYPE.watts(8) * (1 + 0.03 * random.nextGaussian())));
      }
    }
    return new FarmCase("row", "", ROW, new FarmCase.Inflow(8, intensity, 0), rows);
  }
}
