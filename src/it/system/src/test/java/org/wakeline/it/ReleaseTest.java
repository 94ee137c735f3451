package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users wrote, stored and compiled with each release still works. */
@Execution(ExecutionMode.CONCURRENT)
class ReleaseTest {
  private static final Path RELEASES = Program.ROOT.resolve("src/it/system/src/test/resources");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> WITH_PLAIN_PATH = Set.of("flow", "aep", "turbulence", "report");
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(-\\w, )?--[\\w-]+");

  @TempDir Path out;

  static List<Path> results() throws IOException {
    return inEachRelease("results/*.json");
  }

  static List<Path> flags() throws IOException {
    return inEachRelease("flags.txt");
  }

  private static List<Path> inEachRelease(String glob) throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files
          .map(RELEASES::relativize)
          .filter(RELEASES.getFileSystem().getPathMatcher("glob:release-*/" + glob)::matches)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyCommandAndFlagIsStillThere(Path flags) throws IOException {
    for (String line : Files.readAllLines(RELEASES.resolve(flags))) {
      List<String> words = List.of(line.split(" "));
      String help = PackagedCommand.run(List.of(words.get(0), "--help")).output();
      assertThat(
              OPTION
                  .matcher(help)
                  .results()
                  .flatMap(option -> Stream.of(option.group().strip().split(", "))))
          .as("The flags of %s in %s", words.get(0), flags)
          .containsAll(words.subList(1, words.size()));
    }
  }

  @ParameterizedTest
  @MethodSource("results")
  void commandOrProgramGivesWhatItGave(Path file) throws IOException {
    Path folder = RELEASES.resolve(file.getName(0));
    JsonNode recorded = JSON.readTree(RELEASES.resolve(file).toFile());
    List<String> words = List.of(recorded.get("arguments").asText().split(" "));
    // A search may find another answer, so its values are not compared.
    boolean keysOnly = recorded.path("tolerance").isNull() || words.get(0).equals("optimize");
    ReleasedOutput release =
        new ReleasedOutput(file.toString(), keysOnly, recorded.path("tolerance").asDouble(1e-9));
    if (recorded.has("printed")) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  Program.JAVA,
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  words.get(0) + File.pathSeparator + Program.LIBRARIES));
      command.addAll(words.subList(1, words.size()));
      release.assertText(recorded.get("printed").asText(), Program.runIn(folder, command).output());
      return;
    }

    boolean hasPlainPath = WITH_PLAIN_PATH.contains(words.get(0));
    List<String> files =
        recorded.get("files").isEmpty() ? List.of() : List.of("--out", out.toString());
    List<String> options = new ArrayList<>(files);
    if (hasPlainPath) {
      options.add("--plain");
    }
    JsonNode result = recorded.get("result");
    release.assertJson(result, json(folder, recorded, options));
    for (Map.Entry<String, JsonNode> written : recorded.get("files").properties()) {
      release.assertFile(written.getValue(), result, out.resolve(written.getKey()));
    }
    if (hasPlainPath) {
      // Pictures take most of the time, so only the command that must draw them does so again.
      release.assertShortCut(
          result, json(folder, recorded, words.get(0).equals("report") ? files : List.of()));
    }
  }

  private static JsonNode json(Path folder, JsonNode recorded, List<String> options)
      throws IOException {
    Stream<String> words =
        Stream.of((recorded.get("arguments").asText() + " --json").split(" "))
            .map(
                word ->
                    word.matches("(inputs|written)/.*|plugins")
                        ? folder.resolve(word).toString()
                        : word);
    Program run = PackagedCommand.run(Stream.concat(words, options.stream()).toList());
    assertThat(run.exit())
        .as("%s%n%s", recorded.get("arguments"), run.err())
        .isEqualTo(recorded.path("exit").asInt());
    return JSON.readTree(run.out());
  }
}
