package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users wrote, stored and compiled with the release still works. */
@Execution(ExecutionMode.CONCURRENT)
class ReleaseTest {
  private static final Path RELEASE =
      Program.ROOT.resolve("src/it/system/src/test/resources/release-0.1.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path out;

  static List<Path> results() throws IOException {
    try (Stream<Path> files = Files.list(RELEASE.resolve("results"))) {
      return files.sorted().toList();
    }
  }

  static List<String> flags() throws IOException {
    return Files.readAllLines(RELEASE.resolve("flags.txt"));
  }

  @ParameterizedTest
  @MethodSource("results")
  void commandGivesTheSameKeysNumbersAndFiles(Path recorded) throws IOException {
    JsonNode release = JSON.readTree(recorded.toFile());
    String arguments = release.get("arguments").asText();
    List<String> command =
        release.get("files").isEmpty()
            ? Program.wakelineWith("-Xmx512m", arguments, "--json")
            : Program.wakelineWith("-Xmx512m", arguments, "--json --out", out);
    JsonNode now = JSON.readTree(Program.runIn(RELEASE, command).output());

    if (arguments.startsWith("aep") || arguments.startsWith("turbulence")) {
      // The plain path keeps the release's numbers, and the separated one its energy to 0.005 %.
      List<String> plain = Program.wakelineWith("-Xmx512m", arguments, "--json --plain");
      assertStillOffers(
          release.get("result"), JSON.readTree(Program.runIn(RELEASE, plain).output()), "", true);
      assertStillOffers(release.get("result"), now, "", false);
      double mwh = release.at("/result/net_mwh").doubleValue();
      assertThat(now.path("net_mwh").doubleValue()).isCloseTo(mwh, within(5e-5 * mwh));
    } else {
      // A better search may find another layout.
      assertStillOffers(release.get("result"), now, "", !arguments.startsWith("optimize"));
    }
    for (Map.Entry<String, JsonNode> file : release.get("files").properties()) {
      Path written = out.resolve(file.getKey());
      assertThat(written).isNotEmptyFile();
      if (file.getKey().endsWith(".csv")) {
        assertThat(Files.readAllLines(written).get(0)).startsWith(file.getValue().asText());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyFlagIsStillThere(String line) {
    List<String> words = List.of(line.split(" "));
    assertThat(Program.wakeline(words.get(0), "--help").output().split("[\\s=,]+"))
        .containsAll(words.subList(1, words.size()));
  }

  @Test
  void compiledProgramsRunUnchanged() throws IOException {
    // The reference value is 0.0159692.
    assertThat(compiled("consumer.OneWake")).startsWith("0.0160");
    double released =
        JSON.readTree(RELEASE.resolve("results/06-aep.json").toFile())
            .at("/result/net_mwh")
            .doubleValue();
    assertThat(Double.parseDouble(compiled("consumer.WholeFarm", "written/series.yaml")))
        .isCloseTo(released, within(0.05));
    assertThat(compiled("layout.CommonsMathLayout", "written/series.yaml", "1")).contains("MWh");
  }

  private static String compiled(String mainClass, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Program.JAVA,
                "-cp",
                "consumer.jar" + File.pathSeparator + Program.LIBRARIES,
                "org.example." + mainClass));
    command.addAll(List.of(arguments));
    return Program.runIn(RELEASE, command).output();
  }

  /** Keys and items may be added, and text may be reworded. */
  private static void assertStillOffers(
      JsonNode release, JsonNode now, String place, boolean sameNumbers) {
    assertThat(now.getNodeType()).as(place).isEqualTo(release.getNodeType());
    if (release.isNumber() && sameNumbers) {
      assertThat(now.doubleValue())
          .as(place)
          .isCloseTo(release.doubleValue(), within(1e-9 * (1 + Math.abs(release.doubleValue()))));
    }
    for (Map.Entry<String, JsonNode> entry : release.properties()) {
      assertStillOffers(
          entry.getValue(), now.path(entry.getKey()), place + "/" + entry.getKey(), sameNumbers);
    }
    for (int i = 0; release.isArray() && i < release.size(); i++) {
      assertStillOffers(
          release.get(i), counterpart(release.get(i), i, now), place + "/" + i, sameNumbers);
    }
  }

  /** An item with a name is found by it, and any other by its position. */
  private static JsonNode counterpart(JsonNode item, int position, JsonNode list) {
    List<String> names = Stream.of("role", "id", "name").filter(item::has).toList();
    if (names.isEmpty()) {
      return list.path(position);
    }
    for (JsonNode other : list) {
      if (names.stream().allMatch(key -> item.get(key).equals(other.get(key)))) {
        return other;
      }
    }
    return list.path(-1);
  }
}
