package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.PublicData;

class SuitabilityCommandTest {
  @TempDir Path folder;

  private static List<String> texts(JsonNode list) {
    List<String> texts = new ArrayList<>();
    list.forEach(item -> texts.add(item.asText()));
    return texts;
  }

  @ParameterizedTest
  @CsvSource({"iec, 0.095", "wakes, 0.118"})
  void proposedStopsFedBackMakeTheClassHoldAtTheirCost(String method, String intensity) {
    String wind = "--json --ti-streamwise " + intensity;
    String study = wind + " --turbulence-class C --method " + method;
    JsonNode failed = Run.of("turbulence", Run.FARM, study, "--out", folder).json();
    assertThat(failed.get("failing")).isNotEmpty();
    Path stops = folder.resolve("stops.csv");
    JsonNode held =
        Run.of("turbulence", Run.FARM, study, "--sector-management", stops, "--out", folder).json();
    assertThat(held.get("failing")).isEmpty();
    assertThat(held.get("exceeding").get("C")).isEmpty();
    assertThat(
            Run.of("aep", Run.FARM, wind, "--sector-management", stops)
                .json()
                .get("sector_management_loss_mwh")
                .doubleValue())
        .isCloseTo(failed.get("stops").get("cost_mwh").doubleValue(), within(1e-6));
  }

  @Test
  void simpleStopsOfTwentyTurbinesHoldWithTheVaneOffAndCostLittleMore() throws IOException {
    Object[] study = {
      "turbulence",
      Run.FARM,
      "--json --method iec --turbulence-class C --ambient-turbulence",
      Run.EXAMPLES.resolve("tables/turbulence.csv")
    };
    Function<List<Object>, JsonNode> run =
        more -> Run.of(Stream.concat(Stream.of(study), more.stream()).toArray()).json();
    JsonNode failed = run.apply(List.of("--out", folder));
    assertThat(failed.get("failing")).hasSize(20);
    assertThat(failed.at("/simple_stops/cost_mwh").doubleValue())
        .isLessThan(2.5 * failed.at("/stops/cost_mwh").doubleValue());
    List<String> lines = Files.readAllLines(folder.resolve("stops-simple.csv"));
    for (int off : new int[] {-3, 0, 3}) {
      StringBuilder turned = new StringBuilder(lines.get(0));
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        IntStream.of(1, 2)
            .forEach(
                end ->
                    cells[end] =
                        String.valueOf((Double.parseDouble(cells[end]) + off + 360) % 360));
        turned.append('\n').append(String.join(",", cells));
      }
      assertThat(
              run.apply(
                      List.of(
                          "--sector-management",
                          Run.write(folder, "turned.csv", turned.toString())))
                  .get("failing"))
          .isEmpty();
    }
  }

  /** The standard's formula for a pair at 3 D, a CT of 0.8 and an intensity of 0.08 is 0.1903. */
  @Test
  void closePairInACoarseRoseFailsClassC() {
    String rose =
        IntStream.range(0, 8).mapToObj(i -> 45 * i + ",8,0.125").collect(Collectors.joining("\n"));
    Run run =
        Run.of(
            "turbulence --method iec --json --ti-streamwise 0.08 --diameter 100 --hub-height 90"
                + " --turbulence-class A --turbulence-class b=C",
            "--layout",
            Run.write(folder, "pair.csv", "id,x,y\na,0,0\nb,300,0"),
            "--turbine",
            Run.write(folder, "type.csv", "speed,power_kW,ct\n1,0,0.8\n11,3000,0.8\n25,3000,0.8"),
            "--wind",
            Run.write(folder, "rose.csv", "direction,speed,frequency\n" + rose));
    JsonNode second = run.json().get("turbines").get(1);
    assertThat(second.get("effective_ti").get(0).doubleValue()).isCloseTo(0.1903, within(1e-4));
    assertThat(second.get("margins").get("C").get(0).doubleValue())
        .isCloseTo(0.174 - 0.1903, within(1e-4));
    assertThat(second.get("lowest_class").asText()).isEqualTo("B");
    assertThat(second.get("damage").get("neighbours").get(0).get("id").asText()).isEqualTo("a");
    assertThat(texts(run.json().get("failing"))).containsExactly("b");
  }

  /** The values follow from the file's own tables, for turbine 97 without wakes. */
  @Test
  void exchangeFileGivesTheRepresentativeIntensity() {
    Path file = PublicData.path("sites/iec-61400-15-1-def-subset.json");
    Path layout = Run.write(folder, "layout.csv", "id,x,y\n98,0,0\n97,5000,0");
    for (double factor : new double[] {1, 1.05}) {
      JsonNode turbine =
          Run.of(
                  "turbulence --method iec --json" + (factor == 1 ? " --terrain-factor 1" : ""),
                  "--wind",
                  file,
                  "--layout",
                  layout,
                  "--turbine",
                  Run.EXAMPLES.resolve("windio/turbine.yaml"))
              .json()
              .get("turbines")
              .get(1);
      List<String> speeds = texts(turbine.get("speed_ms"));
      assertThat(turbine.get("effective_ti").get(speeds.indexOf("10.0")).doubleValue())
          .isCloseTo(factor * 0.202414, withinPercentage(0.3));
      assertThat(turbine.get("effective_ti").get(speeds.indexOf("15.0")).doubleValue())
          .isCloseTo(factor * 0.164669, withinPercentage(0.3));
    }
  }

  @Test
  void optimizeHoldsTheStandardsLimit() {
    String study = "--method iec --ti-streamwise 0.08 --json";
    Path layout =
        Run.write(
            folder,
            "layout.csv",
            "id,x,y\na,900,400\nb,1350,400\nc,1800,400\nd,1100,800\ne,2000,900");
    Run.of(
            "optimize",
            Run.FARM,
            study,
            "--turbulence-class C --evaluations 200 --layout",
            layout,
            "--out",
            folder.resolve("out"))
        .succeeds();
    assertThat(
            Run.of("turbulence", Run.FARM, study, "--layout", layout)
                .json()
                .get("exceeding")
                .get("C"))
        .isNotEmpty();
    assertThat(
            Run.of("turbulence", folder.resolve("out/optimized.yaml"), study)
                .json()
                .get("exceeding")
                .get("C"))
        .isEmpty();
  }

  @Test
  void reportIsOneFileThatNamesNoOther() throws IOException {
    Run.of(
            "report",
            Run.FARM,
            "--layout",
            Run.write(folder, "layout.csv", "id,x,y\n</script>,0,0\nb,400,0"),
            "--turbulence-class C --out",
            folder)
        .succeeds();
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "IEC formula: Class C fails at 2 of 2",
            "The IEC formula is harsher",
            "large-farm correction",
            "&lt;/script&gt;",
            "\\u003c/script>")
        .doesNotContain("http:", "https:", "src=");
    assertThat(folder.resolve("stops-iec.csv")).content().startsWith("turbine,direction_from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "turbulence --large-farm; --large-farm: ",
        "turbulence --method iec --rotor worst; --rotor: ",
        "turbulence --terrain-factor 0; --terrain-factor: ",
        "turbulence --turbulence-class D; no turbulence class 'D'",
        "turbulence --turbulence-class Z9=A; 'Z9' is no turbine's id or type",
        "turbulence --turbulence-class A --turbulence-class B; given twice",
        "aep --deviation inside; do not change the energy",
        "turbulence --max-rules 3; Add --turbulence-class",
        "turbulence --turbulence-class C --max-rules 0; --max-rules: ",
        "report --turbulence-class C --vane-error -1; --vane-error: ",
        "report; needs --out",
        "report --speed -3; --speed: "
      })
  void settingThatWouldBeIgnoredOrWrongIsRefused(String command, String words) {
    Run.of(command, Run.FARM).failsWith(words);
  }
}
