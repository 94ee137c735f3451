package org.wakeline.host.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;

/** A value from a YAML or NetCDF file. It knows where it stands, so that every error can say so. */
public final class Node {

  /** As YAML, Python, R and spreadsheets write it. */
  static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(\\.?inf|infinity|∞)");

  private final Path file;
  private final int line;
  private final String key;

  /**
   * A long list of numbers that are worked out as they are asked for.
   *
   * @param size how many there are
   * @param values the numbers
   */
  public record Packed(int size, NumberArray values) {}

  /**
   * A String, a Map or a List of nodes; a double[] or a {@link Packed} in place of a long list of
   * numbers; or the error that an included file gave, which counts only if the value is used.
   */
  private final Object value;

  /** Makes a node under the nearest key above it. A line of 0 stands for a file without lines. */
  public Node(Path file, int line, String key, Object value) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.value = value;
  }

  /** Returns the file that holds this value. */
  public Path file() {
    return file;
  }

  /** Tells whether this is a mapping. */
  public boolean isMap() {
    return value instanceof Map;
  }

  /** Tells whether this is a list. */
  public boolean isList() {
    return value instanceof List || value instanceof double[] || value instanceof Packed;
  }

  /** Returns why the file that should hold this value could not be read, if it could not. */
  public Optional<BadInputException> failure() {
    return value instanceof BadInputException failure ? Optional.of(failure) : Optional.empty();
  }

  /** Returns the entries of a mapping. */
  @SuppressWarnings("unchecked") // The readers put nothing else into a map.
  public Map<String, Node> entries() {
    requireRead();
    if (!isMap()) {
      throw error("must hold keys and values, but is " + describe() + ".");
    }
    return (Map<String, Node>) value;
  }

  /** Returns the value of a key, unless it is absent or null. */
  public Optional<Node> find(String name) {
    return Optional.ofNullable(entries().get(name)).filter(node -> !"".equals(node.value));
  }

  /** Returns the value of a key that must be there. */
  public Node get(String name) {
    return find(name).orElseThrow(() -> error("has no " + name + ". Add it." + misspelling(name)));
  }

  private String misspelling(String name) {
    for (String other : entries().keySet()) {
      if (!other.equals(name) && Names.nearMiss(other, List.of(name)).isPresent()) {
        return " It has " + Numbers.quote(other) + ", but the spelling must be exact.";
      }
    }
    return "";
  }

  /** Returns a mapping in the same place, with other entries. */
  public Node withEntries(Map<String, Node> other) {
    return new Node(file, line, key, other);
  }

  /** Returns a list in the same place, with other items. */
  public Node withItems(List<Node> other) {
    return new Node(file, line, key, other);
  }

  /** Returns a copy with a number in place of each infinity within it. */
  public Node withInfinityAs(double number) {
    if (isMap()) {
      Map<String, Node> copy = new LinkedHashMap<>(entries());
      copy.replaceAll((name, entry) -> entry.withInfinityAs(number));
      return withEntries(copy);
    }
    if (value instanceof List) {
      return withItems(items().stream().map(item -> item.withInfinityAs(number)).toList());
    }
    return value instanceof String text && INFINITY.matcher(text).matches()
        ? with(key, Numbers.exact(number))
        : this;
  }

  /** Returns the values of a windIO field, which is {@code {data, dims}} or just the data. */
  public Node data() {
    return isMap() ? get("data") : this;
  }

  /** Returns a lone number, which may be wrapped as a field or a list, as NetCDF has it. */
  public double scalar() {
    List<Node> items = data().items();
    if (items.size() != 1) {
      throw error("must be a single value, but has " + items.size() + ".");
    }
    return items.get(0).number();
  }

  /** Returns the keys that are not among these. */
  public List<String> keysBesides(String... known) {
    return entries().keySet().stream().filter(name -> !List.of(known).contains(name)).toList();
  }

  /** Returns the items of a list; anything else is a list of itself alone. */
  @SuppressWarnings("unchecked") // The readers put nothing else into a list.
  public List<Node> items() {
    requireRead();
    if (value instanceof double[] || value instanceof Packed) {
      Packed numbers = packed();
      return new java.util.AbstractList<>() {
        @Override
        public Node get(int index) {
          double number = numbers.values().get(index);
          return new Node(
              file,
              line,
              key + "[" + index + "]",
              Double.isNaN(number) ? ".nan" : Numbers.exact(number));
        }

        @Override
        public int size() {
          return numbers.size();
        }
      };
    }
    return value instanceof List ? (List<Node>) value : List.of(this);
  }

  /** Returns a list of numbers with gaps, without a copy if it is long. */
  public Packed packed() {
    if (value instanceof Packed numbers) {
      return numbers;
    }
    double[] numbers = numbersWithGaps();
    return new Packed(numbers.length, NumberArray.of(numbers));
  }

  /** Returns a node in the same place, with another key and value. */
  public Node with(String otherKey, Object otherValue) {
    return new Node(file, line, otherKey, otherValue);
  }

  /** Returns a scalar as written. */
  public String text() {
    requireRead();
    if (value instanceof String text) {
      return text;
    }
    throw error("must be a single value, but is " + describe() + ".");
  }

  /** Returns a finite number. */
  public double number() {
    double number = Numbers.parse(text());
    if (Double.isNaN(number)) {
      throw error(
          "is "
              + describe()
              + ", but must be a number"
              + (text().contains(",") ? " with a decimal point." : "."));
    }
    return number;
  }

  /** Returns a number that passes a check, and gives any complaint its place. */
  public double checked(DoubleFunction<?> check) {
    double number = number();
    build(() -> check.apply(number));
    return number;
  }

  /** Returns true or false. */
  public boolean flag() {
    if (!text().matches("(?i)true|false")) {
      throw error("is " + describe() + ", but must be true or false.");
    }
    return Boolean.parseBoolean(text());
  }

  /** Returns a list of finite numbers, or a lone number as a list. */
  public double[] numbers() {
    double[] numbers = numbersWithGaps();
    for (int i = 0; i < numbers.length; i++) {
      if (Double.isNaN(numbers[i])) {
        throw items().get(i).error("is missing, but must be a number.");
      }
    }
    return numbers;
  }

  /** Returns a list of numbers, with NaN for a value that is null or NaN. */
  public double[] numbersWithGaps() {
    if (value instanceof Packed numbers) {
      return IntStream.range(0, numbers.size()).mapToDouble(numbers.values()::get).toArray();
    }
    return value instanceof double[] numbers
        ? numbers
        : items().stream()
            .mapToDouble(item -> isGap(item.text()) ? Double.NaN : item.number())
            .toArray();
  }

  /** Builds something from this value, and gives any complaint its place. */
  public <T> T build(Supplier<T> builder) {
    return Located.atLazily(this::place, builder);
  }

  /** Returns an error, whose message goes on from this value's name. */
  public BadInputException error(String predicate) {
    return new BadInputException(place() + " " + predicate);
  }

  /** Returns a notice, whose message goes on from this value's name. */
  public Notice notice(String predicate) {
    return new Notice(key + predicate, place() + " " + predicate);
  }

  static boolean isGap(String text) {
    return text.isEmpty() || text.equalsIgnoreCase(".nan") || text.equalsIgnoreCase("nan");
  }

  private void requireRead() {
    if (value instanceof BadInputException failure) {
      throw failure;
    }
  }

  private String place() {
    return file + (line > 0 ? ", line " + line : "") + ": " + (key.isEmpty() ? "the file" : key);
  }

  private String describe() {
    if (value instanceof String text) {
      return text.isEmpty() ? "empty" : Numbers.quote(text);
    }
    return isMap() ? "a mapping" : "a list";
  }
}
