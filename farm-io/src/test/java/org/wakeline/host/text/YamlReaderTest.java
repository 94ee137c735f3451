package org.wakeline.host.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YamlReaderTest {

  @TempDir Path folder;

  private Node read(String text) throws IOException {
    return new YamlReader(file -> null, key -> key.endsWith("identifiers"))
        .read(Files.writeString(folder.resolve("a.yaml"), text));
  }

  @Test
  void readsNumbersAsYaml12Does() throws IOException {
    assertThat(read("v: [1e-3, 010, .025, 0.]").get("v").numbers())
        .containsExactly(1e-3, 10, 0.025, 0);
    assertThat(read("a: &a {k: 1}\nb: {<<: *a, j: 2}").get("b").get("k").number()).isEqualTo(1);
  }

  @Test
  void refusesCyclesDepthAliasesAndDuplicates() throws IOException {
    Files.writeString(folder.resolve("b.yaml"), "back: !include a.yaml");
    assertThatThrownBy(() -> read("on: !include b.yaml"))
        .hasMessageContaining("a.yaml -> b.yaml -> a.yaml");
    assertThatThrownBy(() -> read("[".repeat(5000))).hasMessageContaining("100 levels");
    String laughs =
        IntStream.range(1, 40)
            .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
            .collect(Collectors.joining("", "a0: &a0 [1]\n", ""));
    assertThatThrownBy(() -> read(laughs)).hasMessageContaining("aliases");
    assertThatThrownBy(() -> read("a: &a [*a]")).hasMessageContaining("alias");
    assertThatThrownBy(() -> read("a: 1\na: 2"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("twice");
  }
}
