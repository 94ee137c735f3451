package org.wakeline.host.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wakeline.api.Notice;

class OutputFolderTest {
  @TempDir Path folder;
  private final List<Notice> notices = new ArrayList<>();

  private void run(String command, Set<Path> inputs, String... files) {
    OutputFolder out = new OutputFolder(folder, command, inputs, notices::add);
    Stream.of(files).forEach(name -> out.text(name, writer -> writer.write(command)));
    out.removeStale(List.of());
  }

  private String[] results() {
    return folder.toFile().list((parent, name) -> !name.startsWith("."));
  }

  @Test
  void aRunTakesAwayItsCommandsEarlierResultsAlone() throws IOException {
    Files.writeString(folder.resolve("closest-yaw.csv"), "mine");
    run("steer", Set.of(), "yaw.csv");
    run("flow", Set.of(), "flow.csv", "map-270.png");
    run("flow", Set.of(), "flow.csv", "map-90.png");
    run("steer", Set.of(), "yaw.csv");
    assertThat(results())
        .containsExactlyInAnyOrder("closest-yaw.csv", "yaw.csv", "flow.csv", "map-90.png");
    assertThat(notices).isEmpty();
  }

  @Test
  void stopsGoWithEitherCommandThatProposesThemUnlessTheyAreItsInput() {
    run("turbulence", Set.of(), "stops.csv", "class-margins.csv");
    run("report", Set.of(folder.resolve("stops.csv")), "stops-iec.csv");
    assertThat(results()).contains("stops.csv");
    run("report", Set.of(), "report.html");
    assertThat(results()).containsExactlyInAnyOrder("class-margins.csv", "report.html");
  }

  @Test
  void aResultThatTheUserHasChangedStaysWithANotice() throws IOException {
    run("turbulence", Set.of(), "stops.csv");
    Files.writeString(folder.resolve("stops.csv"), "edited");
    run("turbulence", Set.of());
    assertThat(folder.resolve("stops.csv")).hasContent("edited");
    assertThat(notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("no result of this run");
  }

  @Test
  void resultsOfAnEarlierVersionGetANotice() throws IOException {
    Files.writeString(folder.resolve("result.json"), "{}");
    run("aep", Set.of(), "result.json");
    assertThat(notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("earlier version");
  }

  @Test
  void anotherCommandsResultOfTheSameNameIsKept() {
    run("report", Set.of(), "report.html", "result.json");
    run("compare", Set.of(), "report.html", "result.json");

    assertThat(results())
        .containsExactlyInAnyOrder("report.html", "report.html.bak", "result.json");
    assertThat(folder.resolve("report.html.bak")).hasContent("report");
    assertThat(notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("a result of report");
  }

  @Test
  void aUsersFileWithAResultsNameIsKept() throws IOException {
    for (String mine : List.of("first", "second")) {
      Files.writeString(folder.resolve("stops.csv"), mine);
      run("turbulence", Set.of(), "stops.csv");
      run("turbulence", Set.of(), "stops.csv");
    }

    assertThat(results()).hasSize(3);
    assertThat(folder.resolve("stops.csv.bak")).hasContent("first");
    assertThat(folder.resolve("stops.csv.2.bak")).hasContent("second");
    assertThat(notices).hasSize(2);
  }
}
