package org.wakeline.host.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Numbers;

/** A windIO field, {@code {data, dims}}, indexed by the names of its dimensions. */
final class DataField {

  private final double[] values;
  private final Map<String, Integer> strides = new HashMap<>();

  /**
   * Reads a field, a lone number, or a plain list along the first of the allowed dimensions.
   *
   * @param sizes the allowed dimensions, with their lengths
   */
  DataField(Node node, Map<String, Integer> sizes, boolean gapsAllowed) {
    Node data = node.isMap() ? node.get("data") : node;
    List<String> dims =
        node.isMap()
            ? node.get("dims").items().stream().map(Node::text).toList()
            : node.isList() ? List.of(sizes.keySet().iterator().next()) : List.of();
    int[] shape = new int[dims.size()];
    long count = 1;
    for (int i = dims.size() - 1; i >= 0; i--) {
      Integer size = sizes.get(dims.get(i));
      if (size == null || strides.put(dims.get(i), (int) count) != null) {
        throw node.error(
            "varies with %s, which Wakeline does not model. It takes one wind for the whole farm, by %s; no grid, no height and no value for each turbine."
                .formatted(
                    Numbers.quote(String.join(", ", dims)), String.join(" and ", sizes.keySet())));
      }
      shape[i] = size;
      count *= size;
      long cases = count;
      node.build(
          () -> {
            WindClimate.requireSize(cases);
            return cases;
          });
    }
    boolean flat = shape.length < 2 || data.items().isEmpty() || !data.items().get(0).isList();
    values =
        flat ? row(data, (int) count, dims, gapsAllowed) : nested(data, shape, 0, dims).toArray();
  }

  boolean variesWith(String dimension) {
    return strides.containsKey(dimension);
  }

  double at(int direction, int speed) {
    return values[
        direction * strides.getOrDefault("wind_direction", 0)
            + speed * strides.getOrDefault("wind_speed", 0)];
  }

  /** Returns the value at each of some time steps. */
  double[] series(int steps) {
    return values.length == steps
        ? values
        : DoubleStream.generate(() -> values[0]).limit(steps).toArray();
  }

  private static DoubleStream nested(Node data, int[] shape, int depth, List<String> dims) {
    if (depth == shape.length - 1) {
      return Arrays.stream(row(data, shape[depth], dims.subList(depth, depth + 1), false));
    }
    requireLength(data, data.items().size(), shape[depth], dims.subList(depth, depth + 1));
    return data.items().stream().flatMapToDouble(item -> nested(item, shape, depth + 1, dims));
  }

  private static double[] row(Node data, int length, List<String> dims, boolean gapsAllowed) {
    double[] row = gapsAllowed ? data.numbersWithGaps() : data.numbers();
    requireLength(data, row.length, length, dims);
    return row;
  }

  private static void requireLength(Node data, int actual, int expected, List<String> dims) {
    if (actual != expected) {
      throw data.error(
          "has %s values, but its dims %s call for %s.".formatted(actual, dims, expected));
    }
  }
}
