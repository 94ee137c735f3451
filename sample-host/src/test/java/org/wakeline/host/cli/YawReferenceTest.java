package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.PublicData;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;

/** Yaw and blockage against PyWake 2.6.20, simulations and a wind tunnel. */
class YawReferenceTest {
  private static final String GAUSSIAN =
      "--deficit bastankhah-2014 --set bastankhah-2014.k=0.0324555 --turbulence none --deficit-sum"
          + " linear-local --rotor-average hub --json";
  private static final String AS_PYWAKE =
      "--deflection jimenez --set yaw.power-exponent=3 --set yaw.thrust-speed-exponent=1 --yaw ";

  @TempDir Path folder;

  private double[] ofRow(String north, String options, String key) {
    String[] y = north.split(" ");
    Path layout =
        Run.write(
            folder, "row.csv", "id,x,y\nA,0,%s\nB,400,%s\nC,800,%s".formatted(y[0], y[1], y[2]));
    return Run.of(
            "flow",
            PublicData.path("farms/horns-rev-1.yaml"),
            GAUSSIAN,
            "--direction 270 --speed 8 --layout",
            layout,
            options)
        .json()
        .at("/cases/0/turbines")
        .findValues(key)
        .stream()
        .mapToDouble(JsonNode::doubleValue)
        .toArray();
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0 0 0; 20,10,0; 582140 305572 199900",
        "0 -40 -80; 20,10,0; 582140 209287 233103",
        "0 -40 -80; -20,-10,0; 582140 604957 550577"
      })
  void yawedRowIsPyWakes(String north, String yaw, String watts) {
    assertThat(ofRow(north, AS_PYWAKE + yaw, "power_w"))
        .containsExactly(numbers(watts), within(2.0));
  }

  @Test
  void soAreThePowerAndThrustOfEachRotor() {
    assertThat(ofRow("0 9000 18000", AS_PYWAKE + "10,20,30", "power_w"))
        .containsExactly(numbers("667317 582140 447220"), within(1.0));
    assertThat(ofRow("0 9000 18000", AS_PYWAKE + "10,20,30", "ct"))
        .containsExactly(numbers("0.781578 0.711290 0.603696"), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"self-similar, 7.966901 5.203051 4.900658", "rathmann, 7.973810 5.203738 4.896256"})
  void blockedRowIsPyWakes(String blockage, String speeds) {
    assertThat(ofRow("0 0 0", "--blockage " + blockage, "speed_ms"))
        .containsExactly(numbers(speeds), within(1e-6));
  }

  /**
   * The energy has only the twelve centres, from 4 to 25 m/s. Its tolerance covers PyWake's rule
   * for a swinging CT.
   */
  @ParameterizedTest
  @CsvSource({
    "none, 20537.003, 629.2927",
    "self-similar --set self-similar.ground=none, 20451.170, 628.8217",
    "self-similar, 20428.189, 628.7103",
    "rathmann, 20449.503, 628.8323"
  })
  void soIsHornsRev(String blockage, double kilowatts, double gigawattHours) {
    Path farm = PublicData.path("farms/horns-rev-1.yaml");
    assertThat(
            Run.of("flow", farm, GAUSSIAN, "--direction 270 --speed 8 --blockage " + blockage)
                    .json()
                    .at("/cases/0/power_w")
                    .doubleValue()
                / 1e3)
        .isCloseTo(kilowatts, within(0.01));
    WindClimate swept = new PlantReader().system(farm).read().plant().climate();
    String rose =
        IntStream.range(0, swept.size())
            .filter(
                i -> swept.direction(i) % 30 == 0 && swept.speed(i) >= 4 && swept.speed(i) <= 25)
            .mapToObj(
                i -> swept.direction(i) + "," + swept.speed(i) + "," + 30 * swept.probability(i))
            .collect(Collectors.joining("\n", "direction,speed,frequency\n", ""));
    Plant plant =
        new PlantReader()
            .system(farm)
            .wind(Run.write(folder, "rose.csv", rose))
            .streamwiseIntensity(0.077)
            .read()
            .plant();
    ModelChoice choice =
        ModelChoice.defaults()
            .with(Role.DEFICIT, "bastankhah-2014")
            .with(Role.ADDED_TURBULENCE, "none")
            .with(ModelChoice.RotorAverage.HUB)
            .with(
                Role.BLOCKAGE,
                blockage.split(" ", 2)[0],
                blockage.contains("=") ? Map.of("ground", "none") : Map.of());
    assertThat(
            AnnualEnergy.of(
                        new FarmSolver(plant.farm(), ModelSet.of(Models.discover(), choice)),
                        plant.climate(),
                        Workers.of(2))
                    .netMwh()
                / 1e3)
        .isCloseTo(gigawattHours, within(0.005));
  }

  /** FLORIS's defaults, which were tuned on these runs, have an error of 2.43 points. */
  @Test
  void simulatedGainsAreMetAsWellAsByFloris() throws IOException {
    TurbineType type =
        new PlantReader()
            .system(PublicData.path("farms/sowfa-38-low-base.yaml"))
            .read()
            .plant()
            .farm()
            .turbine(0)
            .type();
    ModelSet models = ModelSet.of(Models.discover(), ModelChoice.defaults());
    DoubleSummaryStatistics errors =
        rowsOf("farms/sowfa-yaw-gains.csv").stream()
            .mapToDouble(
                run -> {
                  FarmSolver solver =
                      new FarmSolver(
                          new Farm(
                              IntStream.range(0, run[3].length)
                                  .mapToObj(i -> new Turbine("T" + i, run[3][i], run[4][i], type))
                                  .toList()),
                          models);
                  Wind wind = new Wind(270, run[1][0], run[2][0]);
                  ToDoubleFunction<FarmFlow> watts =
                      flow -> IntStream.range(0, run[3].length).mapToDouble(flow::watts).sum();
                  return 100
                      * Math.abs(
                          watts.applyAsDouble(solver.solveYawed(wind, run[5]))
                                  / watts.applyAsDouble(solver.solve(wind))
                              - run[6][0]);
                })
            .summaryStatistics();
    assertThat(errors.getCount()).isEqualTo(506);
    assertThat(errors.getAverage()).isLessThanOrEqualTo(2.4);
  }

  @ParameterizedTest
  @CsvSource({"bastankhah-du", "coupled"})
  void centreLineIsThatOfTheWindTunnel(String preset) throws IOException {
    List<Double> errors = new ArrayList<>();
    rowsOf("wakes/yawed/epfl-centreline.csv").stream()
        .collect(Collectors.groupingBy(row -> (int) -row[0][0]))
        .forEach(
            (yaw, rows) -> {
              String distances =
                  rows.stream()
                      .map(row -> String.valueOf(row[2][0]))
                      .collect(Collectors.joining(","));
              JsonNode stations =
                  Run.of(
                          "wake --json --preset",
                          preset,
                          "--distances",
                          distances,
                          "--case",
                          PublicData.path("wakes/yawed/epfl-yaw" + yaw + ".yaml"))
                      .json()
                      .get("stations");
              IntStream.range(0, rows.size())
                  .forEach(
                      i ->
                          errors.add(
                              Math.abs(
                                  stations.get(i).get("centre_y_D").doubleValue()
                                      - rows.get(i)[3][0])));
            });
    assertThat(errors.stream().mapToDouble(error -> error).average().orElseThrow())
        .isLessThanOrEqualTo(0.06);
  }

  private static List<double[][]> rowsOf(String name) throws IOException {
    return Files.readAllLines(PublicData.path(name)).stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.split(","))
                    .map(YawReferenceTest::numbers)
                    .toArray(double[][]::new))
        .toList();
  }
}
