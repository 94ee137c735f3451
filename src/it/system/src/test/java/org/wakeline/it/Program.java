package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished child process. */
record Program(int exit, String out, String err) {

  static final Path ROOT = Path.of(System.getProperty("wakeline.root"));
  static final String VERSION = System.getProperty("wakeline.version");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final Path JAR = ROOT.resolve("sample-host/target/wakeline-sample-host.jar");
  static final String LIBRARIES =
      JAR + File.pathSeparator + JAR.resolveSibling("lib") + File.separator + "*";

  /** Runs the packaged command under a small heap. Text is split at spaces; a path stays whole. */
  static Program wakeline(Object... parts) {
    return run(wakelineWith("-Xmx512m", parts));
  }

  static List<String> wakelineWith(String javaOptions, Object... parts) {
    return Stream.of(
            // These runs are too short to gain from the optimising compiler.
            Stream.of(JAVA, "-XX:TieredStopAtLevel=1"),
            Arrays.stream(javaOptions.split(" ")),
            Stream.of("-cp", LIBRARIES, "org.wakeline.host.cli.Wakeline"),
            Arrays.stream(parts)
                .flatMap(
                    part ->
                        part instanceof String text
                            ? Arrays.stream(text.split(" "))
                            : Stream.of(part.toString())))
        .flatMap(words -> words)
        .toList();
  }

  static Program run(List<String> command) {
    return runIn(ROOT, command);
  }

  static Program runIn(Path folder, List<String> command) {
    try {
      Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
      CompletableFuture<String> err =
          CompletableFuture.supplyAsync(
              () ->
                  process
                      .errorReader(StandardCharsets.UTF_8)
                      .lines()
                      .collect(Collectors.joining("\n")));
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Program(process.onExit().join().exitValue(), out, err.join());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String output() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  void failsWith(String... words) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("\tat ");
  }
}
