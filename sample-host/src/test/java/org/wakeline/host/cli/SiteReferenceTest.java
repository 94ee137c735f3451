package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.PublicData;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/** Sites against PyWake 2.6.20 and FLORIS 4.7: V80 turbines, a Gaussian wake and the hub point. */
class SiteReferenceTest {

  private static final String MODELS =
      "--deficit bastankhah-2014 --set bastankhah-2014.k=0.0324555 --turbulence none --deficit-sum"
          + " linear-local --rotor-average hub --json";
  private static final String ROW = "id,x,y,elevation\nA,0,0,0\nB,400,0,100\nC,800,0,200\n";

  @TempDir Path folder;

  private Run run(String command, String layout, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    command,
                    PublicData.path("farms/horns-rev-1.yaml"),
                    MODELS,
                    "--layout",
                    Run.write(folder, "layout.csv", layout)),
                Stream.of(more))
            .toArray());
  }

  private static double[] each(JsonNode turbines, String key) {
    return turbines.findValues(key).stream().mapToDouble(JsonNode::doubleValue).toArray();
  }

  private static double[] ofFlow(Run run, String key) {
    return each(run.json().at("/cases/0/turbines"), key);
  }

  /** Sectors of one degree, of which only north and south have wind. */
  private static String byTurbine(String key, double others, double[] north, double[] south) {
    return key
        + ": {dims: [wind_direction, wind_turbine], data: "
        + IntStream.range(0, 360)
            .mapToObj(
                direction ->
                    Arrays.toString(
                        direction == 0
                            ? north
                            : direction == 180 ? south : new double[] {others, others, others}))
            .toList()
        + "}\n";
  }

  /** Sums steady flows in equal parts of each bin, with each turbine's own distribution. */
  private static double[] netMwhInBins(Plant plant, int parts) {
    double[][] scales = {{9, 9.5, 8.5}, {10, 11, 10.5}};
    double[][] shapes = {{2, 2.1, 1.9}, {2.2, 2.4, 2.3}};
    double[][] shares = {{0.4, 0.35, 0.45}, {0.6, 0.65, 0.55}};
    ModelChoice choice =
        ModelChoice.defaults()
            .with(Role.DEFICIT, "bastankhah-2014", Map.of("k", "0.0324555"))
            .with(Role.ADDED_TURBULENCE, "none")
            .with(ModelChoice.RotorAverage.HUB);
    FarmSolver solver = new FarmSolver(plant.farm(), ModelSet.of(Models.discover(), choice));
    SiteWinds site = new SiteWinds(plant.climate());
    double[] net = new double[3];
    for (int sector = 0; sector < 2; sector++) {
      for (int part = 0; part < 25 * parts; part++) {
        double speed = 0.5 + (part + 0.5) / parts;
        FarmFlow flow = solver.solve(site, 180 * sector, speed);
        for (int i = 0; i < net.length; i++) {
          double ratio = flow.ambientSpeed(i) / speed / scales[sector][i];
          double time =
              Math.exp(-Math.pow(ratio * (speed - 0.5 / parts), shapes[sector][i]))
                  - Math.exp(-Math.pow(ratio * (speed + 0.5 / parts), shapes[sector][i]));
          net[i] += 8760e-6 * shares[sector][i] * time * flow.watts(i);
        }
      }
    }
    return net;
  }

  @Test
  void speedUpMethodCountsNothingTwice() {
    // PyWake's sum ends at a reference speed of 25 m/s, so the turbines are off above it.
    Path wind =
        Run.write(
            folder,
            "wind.yaml",
            "wind_direction: "
                + IntStream.range(0, 360).boxed().toList()
                + "\n"
                + "turbulence_intensity: 0.1\n"
                + "wind_speed: [25, 26]\n"
                + "operating: {data: [1, 0], dims: [wind_speed]}\n"
                + byTurbine("weibull_a", 9, new double[] {9, 9.5, 8.5}, new double[] {10, 11, 10.5})
                + byTurbine(
                    "weibull_k", 2, new double[] {2, 2.1, 1.9}, new double[] {2.2, 2.4, 2.3})
                + byTurbine(
                    "sector_probability",
                    0,
                    new double[] {0.4, 0.35, 0.45},
                    new double[] {0.6, 0.65, 0.55}));
    String column = "x,y\n0,0\n0,400\n0,800\n";
    double[] net = each(run("aep", column, "--wind", wind).json().get("turbines"), "net_mwh");
    Plant plant =
        new PlantReader()
            .system(PublicData.path("farms/horns-rev-1.yaml"))
            .layout(folder.resolve("layout.csv"))
            .wind(wind)
            .read()
            .plant();
    // PyWake takes the power at the middle of each bin, and aep its mean over the bin.
    assertThat(netMwhInBins(plant, 1))
        .containsExactly(new double[] {6144.856, 5033.928, 5091.500}, within(1e-3));
    double[] integral = netMwhInBins(plant, 100);
    // Wakes are still those of each bin's middle, and this row is in a full wake all year.
    IntStream.range(0, net.length)
        .forEach(i -> assertThat(net[i]).isCloseTo(integral[i], withinPercentage(0.2)));
    assertThat(ofFlow(run("flow --direction 180 --speed 8", column, "--wind", wind), "speed_ms"))
        .containsExactly(new double[] {7.265694, 5.462666, 4.541080}, within(1e-6));
  }

  @Test
  void wakesFollowTheTerrainAndTheirTurbinesDirection() {
    String flow = "flow --direction 270 --speed 8";
    assertThat(ofFlow(run(flow, ROW), "speed_ms")[1]).isCloseTo(5.205843, within(1e-6));
    assertThat(ofFlow(run(flow, ROW, "--terrain-distance"), "speed_ms")[1])
        .isCloseTo(5.288378, within(1e-6));
    Path turning =
        Run.write(
            folder,
            "wind.yaml",
            "time: [0]\n"
                + "wind_speed: 8\n"
                + "turbulence_intensity: 0.1\n"
                + "wind_direction: {data: [275, 270, 265], dims: [wind_turbine]}\n");
    assertThat(ofFlow(run(flow, ROW, "--wind", turning), "speed_ms")[1])
        .isCloseTo(6.373702, within(1e-6));
  }

  @Test
  void stoppedAndDeratedTurbinesMatch() {
    Path stop = Run.write(folder, "rules.csv", "turbine,direction_from,direction_to\nB,260,280\n");
    assertThat(
            ofFlow(
                run("flow --direction 270 --speed 8", ROW, "--sector-management", stop), "power_w"))
        .containsExactly(new double[] {696_000, 0, 406_101}, within(1.0));
    Path derate =
        Run.write(
            folder,
            "rules.csv",
            "turbine,direction_from,direction_to,max_power_kW\nA,0,360,1000\n");
    assertThat(
            ofFlow(
                run(
                    "flow --direction 270 --speed 8 --diameter 125.88 --hub-height 90",
                    ROW,
                    "--turbine",
                    fiveMegawatts(),
                    "--sector-management",
                    derate),
                "ct")[0])
        .isCloseTo(0.444412, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"8, 1.1, 629.465", "12, 1.1, 1779.307", "12, 1.3, 1888.086"})
  void densityScalesTheSpeedFromAnOptionOrASeries(double speed, double density, double kilowatts) {
    assertThat(
            ofFlow(
                run("flow --direction 0 --speed " + speed + " --air-density " + density, ROW),
                "power_w")[0])
        .isCloseTo(1000 * kilowatts, within(1.0));
    // The second step is a calm, which moves the mean density and adds no energy.
    Path series =
        Run.write(
            folder,
            "wind.csv",
            "speed,direction,ti,density\n" + speed + ",0,0.1," + density + "\n0,0,0.1,1.2\n");
    assertThat(run("aep", "x,y\n0,0\n", "--wind", series).netMwh())
        .isCloseTo(kilowatts * 8.76 / 2, within(0.005));
  }

  @Test
  void densityMatchesFloris() {
    assertThat(
            ofFlow(
                run(
                    "flow --direction 0 --speed 8 --air-density 1.1 --diameter 125.88 --hub-height"
                        + " 90",
                    ROW,
                    "--turbine",
                    fiveMegawatts()),
                "power_w")[0])
        .isCloseTo(1_591_368, within(1.0));
  }

  /** FLORIS leaves the frequencies as they are, and these sum to 0.995. */
  @ParameterizedTest
  @CsvSource({
    "500, 500, 0, 0.116, 10.65, 3.07",
    "500, 500, 90, 0.054, 7.8, 3.135",
    "250, 1500, 90, 0.054, 7.6, 2.6675"
  })
  void waspGridIsInterpolatedAsInFloris(
      double x, double y, int direction, double frequency, double scale, double shape) {
    WindClimate climate =
        new PlantReader()
            .system(PublicData.path("farms/horns-rev-1.yaml"))
            .layout(Run.write(folder, "layout.csv", "x,y\n0,0\n"))
            .wind(PublicData.path("sites/wrg_example.wrg"))
            .streamwiseIntensity(0.1)
            .read()
            .plant()
            .climate();
    IntFunction<LocalWind> here = climate.variation().orElseThrow().at(x, y, 90);
    for (int speed = 1; speed < 20; speed++) {
      LocalWind wind = here.apply(direction * climate.speedBins().length + speed);
      DoubleUnaryOperator above = edge -> Math.exp(-Math.pow(wind.speedUp() * edge / scale, shape));
      assertThat(30 * wind.probability())
          .isCloseTo(
              frequency
                  / 0.995
                  * (above.applyAsDouble(speed - 0.5) - above.applyAsDouble(speed + 0.5)),
              within(1e-12));
    }
  }

  @Test
  void everyResourceOfWindIoLoadsAndItsTwinAgrees() throws IOException {
    String onTheGrid =
        IntStream.range(0, 8)
            .mapToObj(i -> (263_000 + 200 * i) + "," + (6_505_000 + 150 * i) + "\n")
            .collect(Collectors.joining("", "x,y\n", ""));
    Map<String, Double> energies = new TreeMap<>();
    try (Stream<Path> files = Files.list(PublicData.path("windio/plant_energy_resource"))) {
      files
          .filter(file -> file.toString().endsWith(".yaml"))
          .forEach(
              file ->
                  energies.put(
                      file.getFileName().toString(),
                      run("aep --ti-streamwise 0.1", onTheGrid, "--wind", file).netMwh()));
    }
    assertThat(energies)
        .hasSize(14)
        .allSatisfy(
            (name, mwh) ->
                assertThat(mwh)
                    .isPositive()
                    .isCloseTo(energies.get(name.replace("_nc.", ".")), withinPercentage(1e-8)));
  }

  /** The nodes of the NREL 5 MW turbine around 8 m/s. */
  private Path fiveMegawatts() {
    return Run.write(
        folder,
        "turbine.csv",
        "speed,power_kW,ct\n"
            + "7.6,1519.642,0.79\n"
            + "7.7,1580.174,0.79\n7.8,1642.110,0.79\n"
            + "7.9,1705.758,0.79\n"
            + "8,1771.166,0.787128\n"
            + "25,5000,0.05\n");
  }
}
