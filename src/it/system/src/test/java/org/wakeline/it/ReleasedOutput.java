package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Holds today's output to that of a release. Keys, items, columns and rows may be added.
 *
 * @param tolerance as a share of the largest number under the same key
 */
record ReleasedOutput(String name, boolean keysOnly, double tolerance) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Prose may be reworded, jars and paths differ, and stops come from a search. */
  private static final Pattern FREE =
      Pattern.compile(
          "/(notices|citation|summary|description|range|validated_range|jar|version|system|stops[^/]*)(/|\\[|$)");

  void assertJson(JsonNode release, JsonNode now) {
    assertJson("", release, now);
  }

  private void assertJson(String file, JsonNode release, JsonNode now) {
    Map<String, JsonNode> before = places(file, release);
    Map<String, JsonNode> after = places(file, now);
    Set<String> missing = keys(before);
    missing.removeAll(keys(after));
    assertThat(missing).as("Keys of %s that are gone", name).isEmpty();
    Map<String, Double> largest =
        before.keySet().stream()
            .collect(
                Collectors.toMap(
                    ReleasedOutput::key,
                    place -> Math.abs(before.get(place).doubleValue()),
                    Math::max));
    before.forEach(
        (place, value) -> {
          if (!keysOnly && value.isValueNode() && !FREE.matcher(place).find()) {
            assertValue(place, value, after.get(place), 1e-9 + tolerance * largest.get(key(place)));
          }
        });
  }

  /** The solver's short cuts keep every key, the energy to 0.005 % and the intensity to 0.0005. */
  void assertShortCut(JsonNode release, JsonNode now) {
    new ReleasedOutput(name, true, 0).assertJson(release, now);
    Map<String, JsonNode> after = places("", now);
    (keysOnly ? Map.<String, JsonNode>of() : places("", release))
        .forEach(
            (place, value) -> {
              if (place.equals("/net_mwh")) {
                assertValue(place, value, after.get(place), 5e-5 * value.doubleValue());
              } else if (place.contains("/effective_ti[")) {
                assertValue(place, value, after.get(place), 5e-4);
              }
            });
  }

  /** A recording has a CSV file's first lines or a GeoJSON file's tree. JSON repeats the result. */
  void assertFile(JsonNode release, JsonNode result, Path file) throws IOException {
    assertThat(file).as(name).isNotEmptyFile();
    String place = "/" + file.getFileName();
    if (place.endsWith(".csv")) {
      String now = Files.readString(file);
      assertThat(now).as("%s: %s", name, place).startsWith(release.asText().split("\n")[0]);
      assertJson(place, columns(release.asText()), columns(now));
    } else if (place.endsWith("json")) {
      assertJson(place, release.isObject() ? release : result, JSON.readTree(file.toFile()));
    }
  }

  /** A program's text is compared word by word. */
  void assertText(String release, String now) {
    assertJson(words(release), words(now));
  }

  private void assertValue(String place, JsonNode release, JsonNode now, double allowed) {
    if (release.isNumber() && now != null) {
      assertThat(now.doubleValue())
          .as("%s: %s", name, place)
          .isCloseTo(release.doubleValue(), within(allowed));
    } else {
      assertThat((Object) now).as("%s: %s", name, place).isEqualTo(release);
    }
  }

  /** Lists every node by its place. An item with a name is found by it, any other by position. */
  private static Map<String, JsonNode> places(String place, JsonNode node) {
    Map<String, JsonNode> all = new LinkedHashMap<>(Map.of(place, node));
    node.properties()
        .forEach(entry -> all.putAll(places(place + "/" + entry.getKey(), entry.getValue())));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      JsonNode item = node.get(i);
      List<String> names =
          Stream.of("role", "id", "name")
              .filter(item::has)
              .map(key -> item.get(key).asText())
              .toList();
      all.putAll(places(place + (names.isEmpty() ? List.of(i) : names), item));
    }
    return all;
  }

  /**
   * Lists each key with its type. A list of plain values may be empty now, as notices often are.
   */
  private static Set<String> keys(Map<String, JsonNode> places) {
    return places.entrySet().stream()
        .filter(entry -> !entry.getKey().endsWith("]"))
        .map(entry -> key(entry.getKey()) + " " + entry.getValue().getNodeType())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String key(String place) {
    return place.replaceAll("\\[.*?]", "[]");
  }

  private static JsonNode columns(String table) throws IOException {
    ObjectNode columns = JSON.createObjectNode();
    for (CSVRecord row : CSVParser.parse(table, CSVFormat.DEFAULT.builder().setHeader().get())) {
      row.toMap().forEach((heading, cell) -> columns.withArrayProperty(heading).add(value(cell)));
    }
    return columns;
  }

  private static JsonNode words(String text) {
    ObjectNode words = JSON.createObjectNode();
    for (String word : text.split("\\s+")) {
      words.set("word " + words.size(), value(word));
    }
    return words;
  }

  private static JsonNode value(String text) {
    return text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")
        ? new DoubleNode(Double.parseDouble(text))
        : new TextNode(text);
  }
}
