package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.PublicData;
import org.wakeline.host.report.WakeReport;

class WakeCommandTest {

  private static final String NBL3 =
      "wake --diameter 100 --hub-height 100 --speed 8 --ct 0.75 --ti-total 0.047 --ti-streamwise"
          + " 0.061";
  private static final String CASE =
      "name: <b>=x\n"
          + "diameter_m: 100\n"
          + "hub_height_m: 100\n"
          + "speed_ms: 8\n"
          + "ct: 0.75\n"
          + "ti_streamwise: 0.064\n"
          + "observations: seen.csv\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "exawind-nrel5mw, 11.17, 11.34, 12.37, 11.26",
    "chamorro-2010, 7.69, 8.01, 13.86, 8.94",
    "ntnu-blind-test-1, 13.98, 21.34, 14.08, 17.16"
  })
  void scoresMatchTheIndependentSolution(
      String name, double ours, double gaussian, double noGround, double ishiharaQian) {
    Path file = PublicData.path("wakes/" + name + ".yaml");
    assertThat(Run.of("wake --json --case", file).json().get("nmae_percent").doubleValue())
        .isCloseTo(ours, within(0.2));
    JsonNode scores =
        Run.of(
                "compare --json --vary bastankhah-du.deficit=gaussian --vary"
                    + " bastankhah-du.ground-correction=none",
                file)
            .json()
            .at("/cases/0/nmae_percent");
    assertThat(
            Stream.of(
                    "bastankhah-du",
                    "bastankhah-du:deficit=gaussian",
                    "bastankhah-du:ground-correction=none",
                    "ishihara-qian")
                .mapToDouble(id -> scores.get(id).doubleValue())
                .toArray())
        .containsExactly(new double[] {ours, gaussian, noGround, ishiharaQian}, within(0.2));
  }

  @Test
  void pointsKeepTheirColumnsAndStayFinite() {
    List<String> lines =
        Run.of(
                NBL3,
                "--points",
                Run.write(
                    folder,
                    "p.csv",
                    "x_D,y_D,z_D,tag\n-1,0,0,up\n0,0,0,rotor\n1,0,0,=near\n1000,0,0,far\n"))
            .succeeds()
            .out()
            .lines()
            .toList();
    assertThat(lines)
        .startsWith(
            "x_D,y_D,z_D,tag,deficit_U,added_tke_U2,ti_streamwise",
            "-1,0,0,up,0,0,0.061",
            "0,0,0,rotor,0,0,0.061");
    // At x0 the deficit is momentum theory's, 1 - sqrt(1 - 0.75).
    assertThat(lines.get(3)).startsWith("1,0,0,'=near,0.5,");
    assertThat(lines.get(4)).matches("1000,0,0,far(,[-\\d.e]+){3}");
  }

  @Test
  void writesTheFieldAndEveryPicture() throws IOException {
    assertThat(Run.of(NBL3, "--out", folder).succeeds().err()).doesNotContain("Notice");
    for (String name : WakeReport.FILES) {
      assertThat(folder.resolve(name)).isNotEmptyFile();
      assertThat(
              name.endsWith(".csv")
                  || ImageIO.read(folder.resolve(name).toFile()).getWidth() > 2000)
          .isTrue();
    }
    assertThat(folder.resolve("result.json")).content().contains("\"solver\" : \"table\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--ti-streamwise 6 | did you mean 0.06?",
        "--ct -1 | --ct",
        "--speed NaN | not a finite number",
        "--hub-height 40 | below ground",
        "--turbulence crespo | crespo-hernandez",
        "--set bastankhah-du.solvr=march | deficit, solver",
        "--set jensen.k=0.05 | not in use",
        "--set solver=march | ID.KEY=VALUE",
        "--preset best | niayifar-2016",
        "--set bastankhah-du.deficit=jensen | blondel",
        "--threads 0 | threads"
      })
  void badInputGetsOneError(String flags, String words) {
    Run.of("wake --case NBL-3", flags, "--out", folder.resolve("never")).failsWith(words);
    assertThat(folder.resolve("never")).doesNotExist();
  }

  @Test
  void deficitDrivesTheTkeWhereItCan() {
    assertThat(
            Run.of(NBL3, "--json --deficit blondel --set blondel.calibration=2023")
                .json()
                .at("/models/turbulence/parameters")
                .toString())
        .contains("blondel", "2023");
    assertThat(Run.of(NBL3, "--deficit jensen").succeeds().err())
        .contains("jensen cannot drive bastankhah-du, so super-gaussian does");
    assertThat(Run.of("wake --case NBL-3 --ct 1.13").succeeds().err())
        .containsOnlyOnce("counts as 0.9")
        .containsOnlyOnce("validated range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x_D,y_D,added_tke_U2;4,0,0.01 | line 1 | z_D",
        "x_D,y_D,z_D;4,0,0 | line 1 | added_tke_U2",
        "x_D,y_D,z_D,added_tke_U2;4,0,0,0.01;;4,0,abc,0.01 | line 4 | abc",
        "x_D,y_D,z_D,added_tke_U2 | line 1 | no rows",
        "x_D,y_D,z_D,ti_streamwise;4,0,0,12 | line 2 | per cent"
      })
  void badObservationsNameTheFileAndLine(String rows, String line, String words) {
    Run.write(folder, "seen.csv", rows.replace(';', '\n'));
    Run.of("compare", Run.write(folder, "case.yaml", CASE)).failsWith("seen.csv, " + line, words);
  }

  /** The ambient TKE is 0.00375 U², and each file holds as much again. */
  @ParameterizedTest
  @CsvSource({
    "added_tke_U2, 0.00375",
    "tke_U2, 0.0075",
    "tke_m2s2, 0.48",
    "added_tke_m2s2, 0.24",
    "ti_streamwise, 0.0905096680"
  })
  void everyKindOfObservationGivesEquation33(String column, String value) {
    Run.write(folder, "seen.csv", "x_D,y_D,z_D," + column + "\n4,0,0," + value + "\n");
    JsonNode score =
        Run.of("compare --json --turbulence none", Run.write(folder, "case.yaml", CASE))
            .json()
            .at("/cases/0/scores/none");
    assertThat(score.get("nmae_percent").doubleValue()).isCloseTo(50, within(1e-6));
    assertThat(score.get("bias_percent").doubleValue()).isCloseTo(-50, within(1e-6));
  }

  @Test
  void reportIsSelfContainedAndKeepsNamesAsText() {
    Run.write(folder, "seen.csv", "x_D,y_D,z_D,added_tke_U2\n4,0,0.5,0.01\n");
    Run.of(
            "compare --turbulence bastankhah-du,larsen",
            Run.write(folder, "case.yaml", CASE),
            "--out",
            folder)
        .succeeds();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("&lt;b&gt;=x", "data:image/png", "Riso-R-1713")
        .doesNotContain("<b>", "http:", "https:");
  }

  @Test
  void casesOfThePaperCompareModelsWithEachOther() {
    JsonNode cases = Run.of("compare paper --json").json().get("cases");
    assertThat(cases)
        .hasSize(10)
        .allMatch(
            each ->
                each.get("against").asText().equals("bastankhah-du")
                    && each.at("/nmae_percent/frandsen").doubleValue() > 0);
  }

  @Test
  void neverWritesOverAnInput() {
    Path points = Run.write(folder, "points.csv", "x_D,y_D,z_D\n1,0,0\n");
    Run.of(NBL3, "--points", points, "--out", folder).failsWith("never overwritten");
    Run.of(NBL3, "--out", points).failsWith("not a folder");
    assertThat(points).hasContent("x_D,y_D,z_D\n1,0,0\n");
  }
}
