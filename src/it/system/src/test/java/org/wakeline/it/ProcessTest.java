package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shows only in a process of its own: the heap, the locale, signals and missing fonts. */
class ProcessTest {

  private static final String FARM = "examples/windio/farm.yaml";

  @TempDir Path folder;

  @Test
  void versionIsThatOfTheBuild() {
    assertThat(Program.wakeline("--version").output())
        .startsWith("Wakeline " + Program.VERSION + ",");
  }

  @Test
  void filesPastTheLimitsAreRefusedUnderASmallHeap() throws IOException {
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.yaml").toFile(), "rw")) {
      huge.setLength(300L << 20);
    }
    Program.wakeline("aep", folder.resolve("huge.yaml")).failsWith("256 MB");
    Program.wakeline(
            "aep",
            FARM,
            "--wind",
            Files.writeString(
                folder.resolve("long.csv"), "speed,direction\n" + "8,9\n".repeat(20_100_000)))
        .failsWith("20000000 rows");
    Program.wakeline(
            "aep",
            FARM,
            "--layout",
            Files.writeString(folder.resolve("many.csv"), "x,y\n" + "8,9\n".repeat(20_001)))
        .failsWith("20000 rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx128m", "-XX:MaxRAM=200m", "-Xmx128m -XX:MaxNewSize=128m"})
  void launcherKeepsJavasWarningsOutOfTheJson(String javaOptions) throws IOException {
    Program run =
        Program.run(
            List.of(
                "env",
                "JAVA_OPTS=" + javaOptions,
                "WAKELINE_CLASSPATH=" + Program.LIBRARIES,
                "sh",
                "src/distribution/bin/wakeline",
                "aep",
                FARM,
                "--json",
                "--preset",
                "jensen-1983"));
    assertThat(new ObjectMapper().readTree(run.output()).get("net_mwh").doubleValue()).isPositive();
  }

  @Test
  void tablesMayComeThroughPipes() {
    String command = String.join("' '", Program.wakelineWith("-Xmx512m", "aep", FARM, "--json"));
    String piped =
        "'"
            + command
            + "' --layout <(printf 'x,y\\n"
            + "0,0\\n"
            + "') --wind <(printf 'speed,direction,ti\\n"
            + "20,0,0.1\\n"
            + "')";
    // One turbine at its rated 5 MW.
    assertThat(Program.run(List.of("bash", "-c", piped)).output()).contains("\"net_mwh\" : 43800");
  }

  @Test
  void resultsDoNotDependOnLocaleOrTimeZone() throws IOException {
    Path wind =
        Files.writeString(
            folder.resolve("wind.csv"), "TIME,SPEED,DIRECTION,TI\n2024-03-31 02:30,8.5,265,0.08\n");
    for (String command : List.of("convert", "turbulence")) {
      Program abroad =
          Program.run(
              Program.wakelineWith(
                  "-Duser.language=tr -Duser.country=TR -Duser.timezone=Europe/Berlin",
                  command,
                  FARM,
                  "--wind",
                  wind));
      assertThat(abroad.output())
          .isEqualTo(Program.wakeline(command, FARM, "--wind", wind).output());
    }
  }

  @Test
  void withoutFontsThePicturesAreStillDrawn() throws IOException {
    Path noFonts = Files.writeString(folder.resolve("fonts.properties"), "");
    Program run =
        Program.run(
            Program.wakelineWith(
                "-Dsun.awt.fontconfig=" + noFonts, "wake --case NBL-3 --out", folder));
    assertThat(run.output()).contains("x/D");

    assertThat(folder.resolve("overview.png")).isNotEmptyFile();
  }

  @Test
  void stoppingTheSearchKeepsTheBestLayoutSoFar() throws IOException {
    Process search =
        new ProcessBuilder(
                Program.wakelineWith(
                    "-Xmx512m", "optimize --preset iea37 --time-limit 3000", FARM, "--out", folder))
            .directory(Program.ROOT.toFile())
            .start();
    try {
      assertThat(search.errorReader().lines().anyMatch(line -> line.startsWith("Searched")))
          .isTrue();
      // The handle only signals; the process's own method would close its streams too.
      search.toHandle().destroy();
      assertThat(search.inputReader().lines()).anyMatch(line -> line.startsWith("After:"));
    } finally {
      search.destroyForcibly();
    }
    assertThat(folder.resolve("result.json")).content().contains("\"interrupted\" : true");
    assertThat(Program.wakeline("aep --preset iea37", folder.resolve("optimized.yaml")).output())
        .contains("net");
  }
}
