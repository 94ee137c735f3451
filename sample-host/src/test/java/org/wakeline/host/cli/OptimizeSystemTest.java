package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a search keeps of a windIO system, and what it writes. */
class OptimizeSystemTest {
  @TempDir Path folder;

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
        Run.of(
            "optimize --json --evaluations 30",
            flags,
            Faults.FOLDER.resolve(system),
            "--out",
            folder);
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
                Faults.FOLDER.resolve("neighbour.yaml"),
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
            Faults.changed(
                folder,
                "rose-coarse.yaml",
                "wake_averaging: center",
                "wake_averaging: area_overlap"),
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
            Faults.COARSE,
            "--out",
            folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Error: No feasible layout");
    assertThat(run.out()).contains("NOT MET").containsPattern("Before: .* limit .* not met");
    assertThat(folder.resolve("closest.yaml")).isNotEmptyFile();
    assertThat(folder.resolve("optimized.yaml")).doesNotExist();
  }

  @Test
  void systemsOwnConstraintsAreHeldOrRefused() {
    String constraint = "optimisation: {constraints: {minimum_spacing: {%s: 550}}}\nattributes:";
    assertThat(
            Run.of(
                    "optimize --json --evaluations 9",
                    Faults.changed(
                        folder, "rose-coarse.yaml", "attributes:", constraint.formatted("radius")))
                .json()
                .get("min_spacing_D")
                .doubleValue())
        .isEqualTo(5);
    Path ellipse =
        Faults.changed(
            folder, "rose-coarse.yaml", "attributes:", constraint.formatted("major_axis"));
    Run.of("optimize --evaluations 9", ellipse).failsWith("major_axis");
    Run.of("aep", ellipse).succeeds();
  }
}
