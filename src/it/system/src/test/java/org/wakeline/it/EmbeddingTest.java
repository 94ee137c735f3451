package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that embed parts of Wakeline, each with no more jars than it should need. */
class EmbeddingTest {
  private static final String PROVIDERS =
      "wakeline-(model-.*|superposition|tabulation)|guice|guava|failureaccess|aopalliance|jakarta.inject-api|commons-math3|jspecify";

  @TempDir Path classes;

  @ParameterizedTest
  @CsvSource({"8, 0", "14, 6"})
  void hostInOneFileMatchesTheIndependentSolution(String speed, int firstRow) throws IOException {
    Path source = Program.ROOT.resolve("examples/src/main/java/org/example/host/OneFileHost.java");
    assertThat(Files.readAllLines(source)).hasSizeLessThan(100);
    List<String> printed =
        Program.run(
                List.of(
                    Program.JAVA,
                    "-cp",
                    jars("wakeline-api|" + PROVIDERS),
                    source.toString(),
                    speed))
            .output()
            .lines()
            .toList();
    assertThat(printed).hasSize(6);
    for (int i = 0; i < printed.size(); i++) {
      String[] actual = printed.get(i).split(",");
      double[] expected = reference(firstRow + i);
      assertThat(Double.parseDouble(actual[1])).isCloseTo(expected[3], withinPercentage(0.3));
      assertThat(Double.parseDouble(actual[2])).isCloseTo(expected[4], withinPercentage(1.5));
    }
  }

  @Test
  void solverRunsOnTheModulePathWithoutTheDesktop() throws IOException {
    String modules = jars("wakeline-api|wakeline-farm|" + PROVIDERS);
    Javac.compileModule(Program.ROOT.resolve("src/it/solver-only/src/main/java"), modules, classes);
    List<String> printed =
        Program.run(
                List.of(
                    Program.JAVA,
                    "-p",
                    classes + File.pathSeparator + modules,
                    "--limit-modules",
                    "org.example.solver,org.wakeline.du,org.wakeline.superposition",
                    "-m",
                    "org.example.solver/org.example.solver.SolveRow"))
            .output()
            .lines()
            .toList();
    assertThat(Double.parseDouble(printed.get(0)))
        .isCloseTo(reference(1)[3], withinPercentage(0.3));
    assertThat(printed.get(1)).isEqualTo("false");
  }

  @Test
  void commandRunsOnTheModulePath() {
    String modules = Program.LIBRARIES.replace(File.separator + "*", "");
    Program.run(
            List.of(
                Program.JAVA,
                "-p",
                modules,
                "-m",
                "org.wakeline.host/org.wakeline.host.cli.Wakeline",
                "compare",
                "NBL-3",
                "--turbulence",
                "larsen",
                "--out",
                classes.toString()))
        .output();
    assertThat(classes.resolve("report.html")).content().contains("<td>larsen</td>");
  }

  private static double[] reference(int row) throws IOException {
    String line =
        Files.readAllLines(Program.ROOT.resolve("farm/src/test/resources/small-farm.csv"))
            .get(row + 1);
    return Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  private static String jars(String names) throws IOException {
    try (Stream<Path> all = Files.list(Program.ROOT.resolve("sample-host/target/lib"))) {
      return all.filter(jar -> jar.getFileName().toString().matches("(" + names + ")-\\d.*"))
          .map(Path::toString)
          .collect(Collectors.joining(File.pathSeparator));
    }
  }
}
