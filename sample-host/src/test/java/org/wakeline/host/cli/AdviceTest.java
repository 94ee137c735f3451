package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says besides its results, and that each remedy works. */
class AdviceTest {
  private static final Path SAMPLES = Path.of("../farm-io/src/test/resources/faults");
  private static final Path TURBINE = SAMPLES.resolve("turbine.yaml");

  @TempDir Path folder;

  private Run onPair(String command, double metres, Object... more) {
    Path layout = Run.write(folder, "layout.csv", "id,x,y\nA,0,0\nB," + metres + ",0\n");
    Path rose =
        Run.write(
            folder,
            "rose.csv",
            IntStream.range(0, 72)
                .mapToObj(i -> 5 * i + ",9," + 1.0 / 72)
                .collect(Collectors.joining("\n", "direction,speed,frequency\n", "")));
    return Run.of(
        Stream.concat(
                Stream.of(
                    command + " --ti-streamwise 0.08 --layout",
                    layout,
                    "--turbine",
                    TURBINE,
                    "--wind",
                    rose),
                Stream.of(more))
            .toArray());
  }

  @Test
  void helpTakesACommand() {
    assertThat(Run.of("help report").succeeds().out()).isEqualTo(Run.of("report --help").out());
  }

  @Test
  void classIsNotCheckedInANearWake() {
    JsonNode result = onPair("turbulence --json --turbulence-class A", 143).json();
    assertThat(result.findValuesAsText("lowest_class")).containsOnly("not checked");
    assertThat(result.get("not_checked")).hasSize(2);
    assertThat(onPair("turbulence --turbulence-class A", 143).out())
        .doesNotContain("holds", "no turbine exceeds");
  }

  @Test
  void optimiserMeetsNoClassInANearWake() {
    Path plot = Run.write(folder, "plot.csv", "0,-5\n150,-5\n150,5\n0,5\n");
    Run run =
        onPair(
            "optimize --json --min-spacing 1.2 --turbulence-class A --evaluations 5",
            143,
            "--boundary",
            plot);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cannot be said to hold in the best layout");
  }

  @Test
  void stopsOfAnEarlierRunGo() {
    Path out = folder.resolve("out");
    onPair("turbulence --method iec --turbulence-class C", 300, "--out", out).succeeds();
    assertThat(out.resolve("stops.csv")).exists();
    onPair("turbulence --method iec --turbulence-class C", 1200, "--out", out).succeeds();
    assertThat(out.resolve("stops.csv")).doesNotExist();
  }

  @Test
  void tableOfSteerSaysHowToGetItsGain() {
    double steered = onPair("steer --json", 500, "--out", folder).netMwh();
    Path table = folder.resolve("yaw.csv");
    assertThat(onPair("aep", 500, "--yaw-table", table).err())
        .contains("For the same gain, give --sectors spread");
    Run spread = onPair("aep --json --sectors spread", 500, "--yaw-table", table);
    assertThat(spread.netMwh()).isEqualTo(steered);
    assertThat(spread.err()).doesNotContain("same gain");
  }

  @Test
  void swappedGrowthRatesGetTheirFlags() {
    Path system = SAMPLES.resolve("k-swapped.yaml");
    String flags =
        Run.of("aep", system)
            .err()
            .replaceFirst("(?s).*for their reading, give (.*?)\\.\\R.*", "$1");
    JsonNode parameters = Run.of("aep --json " + flags, system).json().findValue("parameters");
    assertThat(
            List.of(parameters.get("k").asDouble(), parameters.get("k-per-intensity").asDouble()))
        .containsExactly(0.04, 0.0);
  }

  @Test
  void unusedPartsOfTheOptimisationAreNamed() throws IOException {
    String system =
        Files.readString(SAMPLES.resolve("ti-without-dims.yaml"))
                .replace("turbine.yaml", TURBINE.toAbsolutePath().toString())
            + "optimisation: {design_variables: {hub_height: true}, method: {name: SLSQP}}\n";
    assertThat(
            Run.of("optimize --evaluations 2", Run.write(folder, "system.yaml", system))
                .succeeds()
                .err())
        .contains("has design_variables, method, which the optimiser does not use");
  }

  @Test
  void calibrationOnAYawedWakeDrawsItsPage() {
    Run.write(
        folder, "seen.csv", "x_D,y_D,z_D,deficit_U\n4,-0.2,0,0.3\n6,-0.3,0,0.2\n8,-0.4,0,0.15\n");
    Path yawed =
        Run.write(
            folder,
            "case.yaml",
            "{diameter_m: 100, hub_height_m: 90, speed_ms: 8, ct: 0.7, ti_streamwise: 0.08,"
                + " yaw_deg: 20, observations: seen.csv}");
    Run.of("calibrate --preset jensen-1983 --fit jensen.k", yawed, "--out", folder.resolve("out"))
        .succeeds();
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  @Test
  void progressIsLoggedAwayFromATerminal() {
    StringWriter err = new StringWriter();
    try (Progress progress = new Progress("Steering", new PrintWriter(err))) {
      progress.show(0.25);
      progress.logIfSilent();
    }
    assertThat(err.toString()).startsWith("Steering: 25 % after");
  }
}
