package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;

/** Holds the solver to an independent solution of the farm in small-farm.yaml. */
class SmallFarmTest {
  @ParameterizedTest
  @CsvSource({"bastankhah-du, /small-farm.csv", "coupled, /small-farm-coupled.csv"})
  void speedsAndTkeMatchTheIndependentSolution(String preset, String reference) throws IOException {
    FarmSolver solver = new FarmSolver(farm(), ModelSet.of(MODELS, ModelChoice.preset(preset)));
    List<String> lines;
    try (InputStream in = SmallFarmTest.class.getResourceAsStream(reference)) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
    assertThat(lines).hasSize(12);
    for (String line : lines) {
      double[] cells = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      FarmFlow flow = solver.solve(new Wind(cells[0], cells[1], 0.08));
      int turbine = (int) cells[2] - 1;
      assertThat(flow.speed(turbine)).as(line).isCloseTo(cells[3], withinPercentage(0.3));
      assertThat(flow.tke(turbine)).as(line).isCloseTo(cells[4], withinPercentage(1.5));
    }
  }

  private static Farm farm() {
    double[] speeds = {3, 4, 6, 8, 10, 12, 14, 18, 25};
    double[] watts = {0, 1.1e5, 4.6e5, 1.1e6, 2.1e6, 3e6, 3e6, 3e6, 3e6};
    double[] thrust = {0.86, 0.84, 0.82, 0.8, 0.74, 0.48, 0.28, 0.13, 0.05};
    double[] east = {0, 500, 1000, 1450, 2100, 2600};
    TurbineType type =
        new TurbineType(
            "Generic 3 MW",
            100,
            90,
            new PowerCurve.Tabulated(new Curve(speeds, watts)),
            new Curve(speeds, thrust));
    return row(type, east).movedTo(east, values(0, 0, 60, -40, 10, 220));
  }
}
