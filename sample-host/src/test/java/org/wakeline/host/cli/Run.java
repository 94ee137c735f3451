package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** One run of the command, in this process. */
record Run(int exit, String out, String err) {

  static final Path EXAMPLES = Path.of(System.getProperty("wakeline.root", ".."), "examples");
  static final Path FARM = EXAMPLES.resolve("windio/farm.yaml");

  /** Text is split at spaces; a path stays whole. */
  static Run of(Object... parts) {
    String[] arguments =
        Arrays.stream(parts)
            .flatMap(
                part ->
                    part instanceof String text
                        ? Arrays.stream(text.split(" "))
                        : Stream.of(part.toString()))
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Wakeline.run(Optional.empty(), new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(exit, out.toString(), err.toString());
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Run succeeds() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(succeeds().out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double netMwh() {
    return json().get("net_mwh").doubleValue();
  }

  void failsWith(String... words) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    assertThat(err.lines().filter(line -> line.startsWith("Error: ")))
        .singleElement()
        .asString()
        .contains(words);
  }
}
