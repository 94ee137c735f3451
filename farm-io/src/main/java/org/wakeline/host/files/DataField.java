package org.wakeline.host.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;

/** A windIO field, {@code {data, dims}}, indexed by the names of its dimensions. */
final class DataField {

  static final String TIME = "time";
  static final String DIRECTION = "wind_direction";
  static final String SPEED = "wind_speed";
  static final String TURBINE = "wind_turbine";

  private final Node node;
  private final List<String> dims;
  private final Map<String, Integer> sizes;
  private final Map<String, Integer> strides = new HashMap<>();
  private final double[] values;

  /**
   * Reads a field, a lone number, or a plain list along the first of the allowed dimensions. Any
   * other dimension must have one value.
   *
   * @param sizes the allowed dimensions, with their lengths
   */
  DataField(Node node, Map<String, Integer> sizes, boolean gapsAllowed) {
    this.node = node;
    this.sizes = new LinkedHashMap<>(sizes);
    if (node.isMap()) {
      dims = node.get("dims").items().stream().map(Node::text).toList();
    } else {
      dims = node.isList() ? List.of(sizes.keySet().iterator().next()) : List.of();
    }
    long count = 1;
    for (int i = dims.size() - 1; i >= 0; i--) {
      if (sizes.containsKey(dims.get(i)) && strides.put(dims.get(i), (int) count) != null) {
        throw notModelled();
      }
      count *= length(i);
      long cases = count;
      node.build(
          () -> {
            WindClimate.requireSize(cases);
            return cases;
          });
    }
    Node data = node.data();
    boolean flat = dims.size() < 2 || data.items().isEmpty() || !data.items().get(0).isList();
    values =
        flat ? row(data, (int) count, dims, gapsAllowed) : nested(data, 0, gapsAllowed).toArray();
  }

  boolean variesWith(String dimension) {
    return strides.containsKey(dimension);
  }

  double at(int direction, int speed) {
    return values[direction * stride(DIRECTION) + speed * stride(SPEED)];
  }

  double at(int time, int direction, int speed, int turbine) {
    return values[
        time * stride(TIME)
            + direction * stride(DIRECTION)
            + speed * stride(SPEED)
            + turbine * stride(TURBINE)];
  }

  /** Returns the value at each of some time steps. */
  double[] series(int steps) {
    return values.length == steps
        ? values
        : DoubleStream.generate(() -> values[0]).limit(steps).toArray();
  }

  private int stride(String dimension) {
    return strides.getOrDefault(dimension, 0);
  }

  private int length(int depth) {
    return sizes.getOrDefault(dims.get(depth), 1);
  }

  private DoubleStream nested(Node data, int depth, boolean gapsAllowed) {
    List<String> along = dims.subList(depth, depth + 1);
    if (depth == dims.size() - 1) {
      return Arrays.stream(row(data, length(depth), along, gapsAllowed));
    }
    requireLength(data, data.items().size(), length(depth), along);
    return data.items().stream().flatMapToDouble(item -> nested(item, depth + 1, gapsAllowed));
  }

  private double[] row(Node data, int length, List<String> along, boolean gapsAllowed) {
    requireLength(data, data.items().size(), length, along);
    return gapsAllowed ? data.numbersWithGaps() : data.numbers();
  }

  private void requireLength(Node data, int actual, int expected, List<String> along) {
    if (actual != expected) {
      throw sizes.keySet().containsAll(along)
          ? data.error(
              "has %s values, but its dims %s call for %s.".formatted(actual, along, expected))
          : notModelled();
    }
  }

  private BadInputException notModelled() {
    return node.error(
        "varies with %s, which Wakeline does not model. It takes one wind for the whole farm, by %s; no grid, no height and no value for each turbine."
            .formatted(
                Numbers.quote(String.join(", ", dims)), String.join(" and ", sizes.keySet())));
  }
}
