package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every Java snippet of the manual runs, and every link in it leads somewhere. */
@Execution(ExecutionMode.CONCURRENT)
class DocsTest {

  private static final Pattern SNIPPET = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)");
  private static final String IMPORTS =
      Stream.of(
              "java.util",
              "java.nio.file",
              "org.wakeline.api",
              "org.wakeline.tck",
              "org.wakeline.du",
              "org.wakeline.du.parts",
              "org.wakeline.host.calibration",
              "org.wakeline.host.observations",
              "org.wakeline.host.validation",
              "org.wakeline.host.files",
              "org.wakeline.host.layout",
              "org.wakeline.host.plant",
              "org.wakeline.host.solver",
              "org.wakeline.host.steering",
              "org.wakeline.host.study")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Program.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Program.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  /** A page's snippets follow on from each other, as the body of one method. */
  @ParameterizedTest
  @MethodSource("pages")
  void snippetsRunAndLinksResolve(Path page, @TempDir Path folder) throws IOException {
    String text = Files.readString(page);
    Map<Boolean, String> lines =
        SNIPPET
            .matcher(text)
            .results()
            .flatMap(match -> match.group(1).lines())
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Javac.compile(
        folder,
        "Page",
        IMPORTS
            + lines.get(true)
            + "\nclass Page { public static void main(String[] arguments) throws Exception {\n"
            + lines.get(false)
            + "\n}}");
    if (!lines.get(false).isEmpty()) {
      Program.run(
              List.of(
                  Program.JAVA,
                  "-cp",
                  folder + File.pathSeparator + System.getProperty("java.class.path"),
                  "Page"))
          .output();
    }
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchorsIn(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  @Test
  void commonsMathExampleRuns() {
    String[] words =
        Program.run(
                List.of(
                    Program.JAVA,
                    "-cp",
                    Program.LIBRARIES,
                    "examples/src/main/java/org/example/layout/CommonsMathLayout.java",
                    "examples/windio/farm.yaml",
                    "2"))
            .output()
            .split(" ");
    assertThat(Double.parseDouble(words[4])).isGreaterThanOrEqualTo(Double.parseDouble(words[2]));
  }
}
