package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.PublicData;

class CompareCommandTest {
  private static final String INFLOW =
      "diameter_m: 100\nhub_height_m: 100\nspeed_ms: 8\nct: 0.75\nti_total: 0.05\n";

  @TempDir Path folder;

  /** The sources are in the order of their files, and the last value is their mean. */
  @ParameterizedTest
  @CsvSource({
    "coupled, 7.45 5.61 7.15 9.49 19.57 5.46 7.94 11.43 13.65 9.75",
    "bastankhah-du, 7.68 9.40 11.16 13.65 23.82 8.45 17.48 13.98 15.58 13.47",
    "ishihara-qian, 8.94 9.11 11.26 14.86 16.53 7.36 13.05 17.16 18.66 12.99"
  })
  void rankingMatchesTheIndependentSolution(String model, String errors) {
    JsonNode place =
        Run.of("compare --json --turbulence", model, PublicData.path("wakes"))
            .json()
            .at("/ranking/0");
    DoubleStream.Builder actual = DoubleStream.builder();
    place.get("by_source").forEach(source -> actual.add(source.get("nmae_percent").doubleValue()));
    assertThat(actual.add(place.get("nmae_percent").doubleValue()).build().toArray())
        .containsExactly(
            Arrays.stream(errors.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(0.2));
  }

  @Test
  void casesWithOnlyADeficitMatchTheIndependentSolution() {
    JsonNode result =
        Run.of(
                "compare --json --turbulence bastankhah-du,coupled",
                PublicData.path("wakes/deficit-only"))
            .json();
    assertThat(result.get("ranking")).isEmpty();
    assertThat(result.get("deficit_ranking").findValuesAsText("model"))
        .containsExactly("coupled", "super-gaussian");
    assertThat(result.at("/deficit_ranking/0/mae_percent").doubleValue())
        .isCloseTo(2.0, within(0.1));
    assertThat(result.at("/deficit_ranking/1/mae_percent").doubleValue())
        .isCloseTo(3.1, within(0.1));
  }

  @Test
  void casesOfOneSourceAreAveragedFirst() {
    // The ambient TKE is 0.00375 U², so the model without turbulence is off by 50, 75 and 20 %.
    write("site-a", "A", "added_tke_U2", "4,0,0,0.00375");
    write("site-b", "A", "added_tke_U2", "4,0,0,0.01125");
    write("tunnel", "", "added_tke_U2", "4,0,0,0.0009375");
    assertThat(
            Run.of("compare --json --turbulence none", folder)
                .json()
                .at("/ranking/0/nmae_percent")
                .doubleValue())
        .isCloseTo(41.25, within(1e-9));
    assertThat(Run.of("compare --turbulence none", folder).succeeds().out())
        .containsPattern("none +41.25")
        .containsPattern("site-\\* +62.50");
  }

  @Test
  void deficitIsScoredWhereItIsGiven() {
    // With k = 0.05, Jensen's deficit at 10 D is a quarter of momentum theory's 0.5.
    Path file =
        write(
            "mast",
            "",
            "added_tke_U2,deficit_U",
            "10,0,0,0.001,0.145;10,0.2,0,0.001,;10,0.3,0,0.001,-999;10,0.4,0,,0.085");
    String flags = "--turbulence none --deficit jensen --set jensen.k=0.05 --vary jensen.k=0.1";
    JsonNode scores =
        Run.of("compare --json", flags, file, "--out", folder.resolve("out"))
            .json()
            .at("/cases/0/deficit_scores");
    assertThat(scores.at("/jensen/mae_percent").doubleValue()).isCloseTo(3, within(1e-9));
    assertThat(scores.at("/jensen/bias_percent").doubleValue()).isCloseTo(1, within(1e-9));
    assertThat(scores.has("jensen:k=0.1")).isTrue();
    assertThat(folder.resolve("out/deficit-profiles.csv"))
        .content()
        .contains("mast,jensen,10,0.4,0,0.125,0.085");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Profiles of deficit through the axis");
    assertThat(
            Run.of("wake --json --deficit jensen --set jensen.k=0.05 --case", file)
                .json()
                .get("deficit_mae_percent")
                .doubleValue())
        .isCloseTo(3, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"4,0,0,0.01,35 | not per cent", "4,0,0,0.01,0.2;4,1,0,, | no observation"})
  void badDeficitIsRefused(String rows, String words) {
    Run.of("compare", write("mast", "", "added_tke_U2,deficit_U", rows))
        .failsWith("mast.csv, line", words);
  }

  @Test
  void settingReachesBothCoupledModelsAndAnotherDeficitGetsANotice() {
    Run both = Run.of("wake --case NBL-3 --json --preset coupled --set coupled.eddy=0.5");
    assertThat(both.json().get("models").findValuesAsText("eddy")).containsExactly("0.5", "0.5");
    assertThat(both.err()).isEmpty();
    assertThat(Run.of("wake --case NBL-3 --turbulence coupled").succeeds().err())
        .contains("coupled carries its own deficit", "super-gaussian");
    assertThat(
            Run.of(
                    "wake --case NBL-3 --json --deficit coupled --set coupled.solver=march --set"
                        + " bastankhah-du.solver=march")
                .json()
                .at("/models/turbulence/parameters/deficit.solver")
                .asText())
        .isEqualTo("march");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set bastankhah-du.x0=2 | bastankhah-du | super-gaussian:x0=2",
        "--vary bastankhah-du.deficit=gaussian | bastankhah-du bastankhah-du:deficit=gaussian |"
            + " super-gaussian gaussian",
        "--deficit coupled --vary coupled.eddy=0.3 | bastankhah-du bastankhah-du:deficit.eddy=0.3 |"
            + " coupled coupled:eddy=0.3"
      })
  void eachTurbulenceModelIsScoredWithItsOwnDeficit(
      String flags, String turbulence, String deficits) {
    JsonNode result =
        Run.of(
                "compare --json --turbulence bastankhah-du",
                flags,
                write("mast", "", "added_tke_U2,deficit_U", "5,0,0,0.01,0.3"))
            .json();
    assertThat(result.get("ranking").findValuesAsText("model"))
        .containsExactlyInAnyOrder(turbulence.split(" "));
    assertThat(result.get("deficit_ranking").findValuesAsText("model"))
        .containsExactlyInAnyOrder(deficits.split(" "));
  }

  private Path write(String name, String source, String columns, String rows) {
    Run.write(folder, name + ".csv", "x_D,y_D,z_D," + columns + "\n" + rows.replace(';', '\n'));
    return Run.write(
        folder,
        name + ".yaml",
        INFLOW
            + "observations: "
            + name
            + ".csv\n"
            + (source.isEmpty() ? "" : "source: " + source));
  }
}
