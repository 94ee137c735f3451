package org.wakeline.host.netcdf;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.NumberArray;

/**
 * A variable as it is stored.
 *
 * @param name its name
 * @param dims the names of its dimensions
 * @param shape their lengths
 * @param attributes each a text, a number or an array
 * @param data an array of numbers or of texts, with the last dimension running fastest
 * @param bits of each whole number, or 0 if they are not whole
 */
record Variable(
    String name,
    List<String> dims,
    List<Integer> shape,
    Map<String, Object> attributes,
    Object data,
    int bits) {

  /** Returns the first value of an attribute, if it is text. */
  Optional<String> text(String attribute) {
    return items(attribute).findFirst().filter(String.class::isInstance).map(String.class::cast);
  }

  /** Returns the values by the CF conventions: unpacked, and with NaN for each gap. */
  Node.Packed unpacked() {
    // NetCDF has marked unsigned integers with an attribute since before it had such types.
    double wrap =
        bits > 0 && text("_Unsigned").filter("true"::equalsIgnoreCase).isPresent()
            ? Math.scalb(1.0, bits)
            : 0;
    DoubleUnaryOperator stored = value -> value < 0 ? value + wrap : value;
    double[] gaps =
        DoubleStream.concat(numbers("_FillValue"), numbers("missing_value")).map(stored).toArray();
    double scale = numbers("scale_factor").findFirst().orElse(1);
    double offset = numbers("add_offset").findFirst().orElse(0);
    // CF gives the valid range before scaling, but many files give it after.
    boolean ranged = scale == 1 && offset == 0;
    double[] range = numbers("valid_range").map(stored).toArray();
    double least =
        !ranged
            ? -Double.MAX_VALUE
            : range.length == 2
                ? range[0]
                : numbers("valid_min").map(stored).findFirst().orElse(-Double.MAX_VALUE);
    double most =
        !ranged
            ? Double.MAX_VALUE
            : range.length == 2
                ? range[1]
                : numbers("valid_max").map(stored).findFirst().orElse(Double.MAX_VALUE);
    NumberArray raw = raw(data);
    return new Node.Packed(
        Array.getLength(data),
        index -> {
          double value = raw.get(index) < 0 ? raw.get(index) + wrap : raw.get(index);
          boolean gap = !(value >= least && value <= most);
          for (double marker : gaps) {
            gap |= value == marker;
          }
          return gap ? Double.NaN : value * scale + offset;
        });
  }

  /** The stored type is kept, since a grid of doubles takes twice or four times the memory. */
  private static NumberArray raw(Object data) {
    if (data instanceof double[] values) {
      return NumberArray.of(values);
    }
    if (data instanceof float[] values) {
      return index -> values[index];
    }
    if (data instanceof short[] values) {
      return index -> values[index];
    }
    return NumberArray.of(
        IntStream.range(0, Array.getLength(data))
            .mapToDouble(index -> ((Number) Array.get(data, index)).doubleValue())
            .toArray());
  }

  private DoubleStream numbers(String attribute) {
    return items(attribute)
        .filter(Number.class::isInstance)
        .mapToDouble(item -> ((Number) item).doubleValue());
  }

  private Stream<Object> items(String attribute) {
    Object value = attributes.get(attribute);
    return value != null && value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
        : Stream.ofNullable(value);
  }
}
