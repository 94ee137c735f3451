package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that keep a result from misleading. Expected energies are PyWake 2.6.20's. */
class TrustworthyResultsTest {
  private static final Path FAULTS =
      Path.of("../farm-io/src/test/resources/faults").toAbsolutePath();
  private static final Path COARSE = FAULTS.resolve("rose-coarse.yaml");

  @TempDir Path folder;

  @Test
  void coarseRoseGetsAWarningAndTheSpreadFigure() {
    Run asGiven = Run.of("aep --json", COARSE);
    assertThat(asGiven.netMwh()).isCloseTo(18_844.1, within(0.05));
    assertThat(asGiven.json().get("net_mwh_spread").doubleValue())
        .isCloseTo(20_109.6, within(0.05));
    assertThat(asGiven.err()).contains("steps of 30 degrees", "--sectors spread");

    Run spread = Run.of("aep --json --sectors spread", COARSE);
    assertThat(spread.netMwh()).isCloseTo(20_109.6, within(0.05));
    assertThat(spread.json().has("net_mwh_spread")).isFalse();
    Run.of("aep --sectors wide", COARSE).failsWith("spread or as-given");
  }

  @Test
  void searchIsOnSpreadSectorsUnlessThePresetOrTheUserSaysOtherwise() {
    JsonNode result = Run.of("optimize --json --evaluations 200", COARSE).json();
    assertThat(result.get("start_net_mwh").doubleValue()).isCloseTo(20_109.6, within(0.05));
    assertThat(result.get("net_mwh").doubleValue()).isBetween(20_109.6, 1.04 * 20_109.6);
    assertThat(
            Run.of("optimize --json --evaluations 9 --sectors as-given", COARSE)
                .json()
                .get("start_net_mwh")
                .doubleValue())
        .isCloseTo(18_844.1, within(0.05));
    assertThat(
            Run.of("optimize --json --evaluations 9 --preset iea37", COARSE)
                .json()
                .get("start_net_mwh")
                .doubleValue())
        .isEqualTo(Run.of("aep --json --preset iea37", COARSE).netMwh());
  }

  @Test
  void settingsOverrideTheFilesGrowthRate() {
    for (String stream : List.of("false", "true")) {
      assertThat(
              Run.of(
                      "aep --json --set bastankhah-2014.k=0.04 --set"
                          + " bastankhah-2014.k-per-intensity=0",
                      changed("k-swapped.yaml", "ti: false", "ti: " + stream))
                  .netMwh())
          .isCloseTo(14_795.8, within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jensen-without-k.yaml, --preset jensen-1983",
    "jensen-without-k.yaml, --rotor-average hub",
    "rose-coarse.yaml, --set bastankhah-2014.k=0.05",
    "neighbour.yaml, --set super-gaussian.x0=2",
    "operating.yaml, --deficit-sum max"
  })
  void savedModelsGiveTheSameEnergyBack(String system, String flags) {
    Run run =
        Run.of("optimize --json --evaluations 30", flags, FAULTS.resolve(system), "--out", folder);
    assertThat(run.err()).contains("--models");
    assertThat(
            Run.of(
                    "aep --json",
                    folder.resolve("optimized.yaml"),
                    "--models",
                    folder.resolve("models.yaml"))
                .netMwh())
        .isCloseTo(run.netMwh(), withinPercentage(1e-10));
  }

  @Test
  void neighbourStaysAndEachFarmHasItsEnergy() throws IOException {
    JsonNode result =
        Run.of(
                "optimize --json --evaluations 100 --preset jensen-1983",
                FAULTS.resolve("neighbour.yaml"),
                "--out",
                folder)
            .json();
    assertThat(result.at("/x_m/2").doubleValue()).isEqualTo(-1500);
    assertThat(Files.readAllLines(folder.resolve("layout.csv")).get(3))
        .endsWith("Built neighbour,1");
    JsonNode farms =
        Run.of("aep --json", folder.resolve("optimized.yaml"), "--out", folder).json().get("farms");
    assertThat(farms.findValuesAsText("name")).containsExactly("Ours", "Built neighbour");
    assertThat(farms.at("/1/net_mwh").doubleValue()).isCloseTo(1.2 * 8760, within(1e-6));
    assertThat(folder.resolve("optimize.json")).content().contains("start_net_mwh");
    assertThat(folder.resolve("result.json")).hasSameTextualContentAs(folder.resolve("aep.json"));
  }

  @Test
  void analysisThatAPresetReplacesCannotFailTheSearch() {
    Run.of(
            "optimize --preset iea37 --evaluations 9",
            changed("rose-coarse.yaml", "wake_averaging: center", "wake_averaging: area_overlap"),
            "--out",
            folder.resolve("out"))
        .succeeds();
    assertThat(folder.resolve("out/optimized.yaml")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0801", "0.0802,0.0801"})
  void searchThatMissesItsLimitKeepsTheClosestLayout(String limits) {
    Run run =
        Run.of(
            "optimize --evaluations 30 --turbulence frandsen --max-effective-ti",
            limits,
            COARSE,
            "--out",
            folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Error: No feasible layout");
    assertThat(run.out()).contains("NOT MET");
    assertThat(folder.resolve("closest.yaml")).isNotEmptyFile();
    assertThat(folder.resolve("optimized.yaml")).doesNotExist();
  }

  @Test
  void systemsOwnConstraintsAreHeldOrRefused() {
    String constraint = "optimisation: {constraints: {minimum_spacing: {%s: 550}}}\nattributes:";
    assertThat(
            Run.of(
                    "optimize --json --evaluations 9",
                    changed("rose-coarse.yaml", "attributes:", constraint.formatted("radius")))
                .json()
                .get("min_spacing_D")
                .doubleValue())
        .isEqualTo(5);
    Path ellipse = changed("rose-coarse.yaml", "attributes:", constraint.formatted("major_axis"));
    Run.of("optimize --evaluations 9", ellipse).failsWith("major_axis");
    Run.of("aep", ellipse).succeeds();
  }

  @Test
  void flowHonoursATurbineThatIsAlwaysOff() {
    JsonNode turbines =
        Run.of("flow --json --direction 270 --speed 8", FAULTS.resolve("operating.yaml"))
            .json()
            .at("/cases/0/turbines");
    assertThat(turbines.findValues("power_w"))
        .extracting(JsonNode::doubleValue)
        .containsExactly(0.0, 1.2e6);
  }

  @Test
  void urlIsNoFolder() {
    Run.of("aep --out hdfs:///x", COARSE).failsWith("is a URL");
    assertThat(Path.of("hdfs:")).doesNotExist();
  }

  private Path changed(String sample, String text, String replacement) {
    try {
      return Run.write(
          folder,
          sample,
          Files.readString(FAULTS.resolve(sample))
              .replace(text, replacement)
              .replace("!include ", "!include " + FAULTS + "/"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
