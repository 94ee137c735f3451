package org.wakeline.host.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.NumberArray;

/** A windIO field, {@code {data, dims}}, indexed by the names of its dimensions. */
public final class DataField {

  public static final String TIME = "time";
  public static final String DIRECTION = "wind_direction";
  public static final String SPEED = "wind_speed";
  public static final String TURBINE = "wind_turbine";
  public static final String HEIGHT = "height";
  public static final String SECTORS = "sector_probability";
  public static final String INTENSITY = "turbulence_intensity";

  /** What other tools call the dimensions. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "wd",
          DIRECTION,
          "direction",
          DIRECTION,
          "sector",
          DIRECTION,
          "ws",
          SPEED,
          "speed",
          SPEED,
          "turbine",
          TURBINE,
          "wt",
          TURBINE,
          "z",
          HEIGHT,
          "h",
          HEIGHT);

  public final Node node;

  private final List<String> dims;
  private final Map<String, Integer> sizes;
  private final Map<String, Integer> strides = new HashMap<>();
  private final Node.Packed values;

  /**
   * Reads a field, a lone number, or a plain list. Dimensions that are not named are found by their
   * lengths. Any other than those allowed must have one value.
   *
   * @param sizes the allowed dimensions, with their lengths
   */
  public DataField(Node node, Map<String, Integer> sizes) {
    this.node = node;
    this.sizes = new LinkedHashMap<>(sizes);
    dims = namedDims(node).orElseGet(this::dimsByLength);
    long count = 1;
    for (int i = dims.size() - 1; i >= 0; i--) {
      if (sizes.containsKey(dims.get(i)) && strides.put(dims.get(i), (int) count) != null) {
        throw notModelled();
      }
      count *= length(i);
      if (count > WindClimate.MAX_CASES) {
        throw node.error("has more than the limit of " + WindClimate.MAX_CASES + " values.");
      }
    }
    Node data = node.data();
    if (dims.size() < 2 || data.items().isEmpty() || !data.items().get(0).isList()) {
      requireLength(data, (int) count, dims);
      values = data.packed();
    } else {
      // The rows are not joined, since a grid has no memory to spare for a copy.
      NumberArray[] rows = rows(data, 0).toArray(NumberArray[]::new);
      int width = length(dims.size() - 1);
      values = new Node.Packed((int) count, index -> rows[index / width].get(index % width));
    }
  }

  /**
   * Returns the names of a field's dimensions, unless it has none, or has their lengths in their
   * place.
   */
  public static Optional<List<String>> namedDims(Node field) {
    return dimsAsWritten(field)
        .map(names -> names.stream().map(name -> OTHER_NAMES.getOrDefault(name, name)).toList());
  }

  /** Returns the names of a field's dimensions as the file has them, and not as windIO does. */
  public static Optional<List<String>> dimsAsWritten(Node field) {
    return Optional.of(field)
        .filter(Node::isMap)
        .flatMap(given -> given.find("dims"))
        .map(given -> given.items().stream().map(Node::text).toList())
        .filter(names -> names.stream().noneMatch(name -> name.matches("\\d+")));
  }

  /** Returns the length of each of a field's dimensions. */
  public static List<Integer> shape(Node field) {
    Optional<Node> stated =
        Optional.of(field).filter(Node::isMap).flatMap(given -> given.find("shape"));
    if (stated.isPresent()) {
      return Arrays.stream(stated.get().numbers()).mapToObj(length -> (int) length).toList();
    }
    List<Integer> shape = new ArrayList<>();
    for (Node inner = field.data();
        inner.isList();
        inner = inner.items().isEmpty() ? inner.with("", "") : inner.items().get(0)) {
      shape.add(inner.items().size());
    }
    return shape;
  }

  /** Refuses a field with a gap. */
  public DataField whole() {
    if (values().anyMatch(Double::isNaN)) {
      throw node.error("has a value that is missing, but each must be a number.");
    }
    return this;
  }

  /** Returns every value. */
  public DoubleStream values() {
    return IntStream.range(0, values.size()).mapToDouble(values.values()::get);
  }

  /** Tells whether it has a dimension, of any length. */
  public boolean has(String dimension) {
    return strides.containsKey(dimension);
  }

  /** Tells whether the field has several values along a dimension. */
  public boolean variesWith(String dimension) {
    return has(dimension) && sizes.getOrDefault(dimension, 1) > 1;
  }

  /** Returns the value at these places along the four dimensions. */
  public double at(int time, int direction, int speed, int turbine) {
    return values
        .values()
        .get(
            time * stride(TIME)
                + direction * stride(DIRECTION)
                + speed * stride(SPEED)
                + turbine * stride(TURBINE));
  }

  /** Returns it as a field over the site, in our unit. */
  public SiteField over(Conversion convert) {
    NumberArray given = values.values();
    return new SiteField(
        index -> convert.apply(given.get(index)),
        new SiteField.Strides(
            stride("x") + stride(TURBINE),
            stride("y"),
            stride(HEIGHT),
            stride(TIME) + stride(DIRECTION),
            stride(SPEED)));
  }

  private int stride(String dimension) {
    return variesWith(dimension) ? strides.getOrDefault(dimension, 0) : 0;
  }

  private int length(int depth) {
    return sizes.getOrDefault(dims.get(depth), 1);
  }

  /**
   * A plain list runs along the first dimension where it can. Otherwise each length must fit just
   * one.
   */
  private List<String> dimsByLength() {
    List<Integer> shape = shape(node);
    String first = sizes.keySet().iterator().next();
    List<String> found = new ArrayList<>();
    for (int length : shape) {
      List<String> fitting =
          sizes.keySet().stream().filter(name -> sizes.getOrDefault(name, 0) == length).toList();
      if (shape.size() == 1
          && length > 1
          && (fitting.isEmpty() || (!node.isMap() && fitting.contains(first)))) {
        return List.of(first);
      }
      if (length != 1 && (fitting.size() != 1 || found.contains(fitting.get(0)))) {
        throw node.error(
            "does not name its dims, and the length %s fits %s. Name them, from: %s."
                .formatted(
                    length,
                    fitting.isEmpty() ? "none" : String.join(" and ", fitting),
                    String.join(", ", sizes.keySet())));
      }
      found.add(length == 1 ? "" : fitting.get(0));
    }
    return found;
  }

  private Stream<NumberArray> rows(Node data, int depth) {
    requireLength(data, length(depth), dims.subList(depth, depth + 1));
    return depth == dims.size() - 1
        ? Stream.of(data.packed().values())
        : data.items().stream().flatMap(item -> rows(item, depth + 1));
  }

  private void requireLength(Node data, int expected, List<String> along) {
    int actual = data.items().size();
    if (actual != expected) {
      throw sizes.keySet().containsAll(along)
          ? data.error(
              "has %s values, but its dims %s call for %s.".formatted(actual, along, expected))
          : notModelled();
    }
  }

  private BadInputException notModelled() {
    return node.error(
        "varies with %s, but here may vary only with %s, each once. A grid needs x and y as plain lists, and a profile its height."
            .formatted(Numbers.quote(String.join(", ", dims)), String.join(", ", sizes.keySet())));
  }
}
