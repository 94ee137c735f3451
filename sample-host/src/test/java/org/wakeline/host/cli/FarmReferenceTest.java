package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.PublicData;

/** Farms against published figures, peers and an independent solution. */
class FarmReferenceTest {

  private static final String SYSTEMS = "windio/wind_energy_system/";

  @ParameterizedTest
  @CsvSource({"bastankhah-du, small-farm.csv", "coupled, small-farm-coupled.csv"})
  void smallFarmMatchesTheIndependentSolution(String preset, String reference) throws IOException {
    Path resources = Path.of("../farm/src/test/resources");
    JsonNode cases =
        Run.of(
                "flow --json --direction 270 --speed 8,14 --preset",
                preset,
                resources.resolve("small-farm.yaml"))
            .json()
            .get("cases");
    List<String> rows = Files.readAllLines(resources.resolve(reference));
    assertThat(rows).hasSize(13);
    for (int i = 0; i < 12; i++) {
      String[] row = rows.get(i + 1).split(",");
      JsonNode turbine = cases.get(i / 6).get("turbines").get(i % 6);
      assertThat(turbine.get("speed_ms").doubleValue())
          .isCloseTo(Double.parseDouble(row[3]), withinPercentage(0.3));
      assertThat(turbine.get("tke_m2s2").doubleValue())
          .isCloseTo(Double.parseDouble(row[4]), withinPercentage(1.5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    SYSTEMS + "IEA37_case_study_1_2_wind_energy_system.yaml, 366941.57116",
    SYSTEMS + "IEA37_case_study_3_wind_energy_system.yaml, 938573.6295",
    SYSTEMS + "IEA37_case_study_4_wind_energy_system.yaml, 2851096.41252",
    "farms/iea37-36.yaml, 737883.0985",
    "farms/iea37-64.yaml, 1294974.2977"
  })
  void iea37MatchesTheCaseStudies(String file, double mwh) {
    assertThat(Run.of("aep --json --preset iea37", PublicData.path(file)).netMwh())
        .isCloseTo(mwh, withinPercentage(1e-5));
  }

  @Test
  void everyWindIoExampleRunsAndNamesWhatItLeavesOut() throws IOException {
    try (Stream<Path> files = Files.list(PublicData.path(SYSTEMS))) {
      assertThat(files.map(file -> Run.of("aep --json", file).json()))
          .hasSize(6)
          .allMatch(
              result ->
                  result.get("net_mwh").doubleValue() > 0
                      && result.get("net_mwh").doubleValue()
                          < result.get("gross_mwh").doubleValue());
    }
    Run series = Run.of("aep --json", PublicData.path(SYSTEMS + "flow_example_timeseries.yaml"));
    assertThat(series.json().at("/models/blockage/id").asText()).isEqualTo("self-similar");
    assertThat(series.err()).contains("k = 0.04 + 0.1", "read as per cent", "z0");
  }

  /**
   * The first two net energies are by PyWake's solver, with our models and with its own Niayifar.
   * The third is the round figure of the coupled wake's specification.
   */
  @Test
  void hornsRevMatchesItsPeers() {
    Path farm = PublicData.path("farms/horns-rev-1.yaml");
    JsonNode ours = Run.of("aep --json", farm).json();
    assertThat(ours.get("gross_mwh").doubleValue()).isCloseTo(744_036, within(0.5));
    assertThat(ours.get("net_mwh").doubleValue()).isCloseTo(676_070, withinPercentage(0.01));
    assertThat(Run.of("aep --json --preset niayifar-2016", farm).netMwh())
        .isCloseTo(683_245, withinPercentage(0.01));
    assertThat(Run.of("aep --json --preset coupled", farm).netMwh())
        .isCloseTo(676_500, withinPercentage(0.1));
  }

  @Test
  void tableAndMarchGiveTheSameFarmPower() {
    double[] table = farmPower("173,222,270,281", "5,8,13", "table");
    double[] march = farmPower("173,222,270,281", "5,8,13", "march");
    IntStream.range(0, 12)
        .forEach(i -> assertThat(table[i]).isCloseTo(march[i], withinPercentage(0.05)));
  }

  private static double[] farmPower(String directions, String speeds, String solver) {
    JsonNode cases =
        Run.of(
                "flow --json --direction",
                directions,
                "--speed",
                speeds,
                "--set bastankhah-du.solver=" + solver,
                PublicData.path("farms/horns-rev-1.yaml"))
            .json()
            .get("cases");
    return IntStream.range(0, cases.size())
        .mapToDouble(i -> cases.get(i).get("power_w").doubleValue())
        .toArray();
  }
}
