package org.wakeline.host.files;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.TextFile;

/**
 * Reads NetCDF-4 as windIO's {@code !include} does: each variable becomes its dims, its flat data
 * and its attributes.
 */
final class NetCdf {

  private final Path path;
  private final Map<Long, String> namesByAddress = new HashMap<>();
  private long values;

  private NetCdf(Path path) {
    this.path = path;
  }

  static Node read(Path path) {
    try (HdfFile file = new HdfFile(path)) {
      return new NetCdf(path)
          .variables(
              file.getChildren().values().stream()
                  .filter(Dataset.class::isInstance)
                  .map(Dataset.class::cast)
                  .toList());
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException(path + ": " + advice(path, e), e);
    }
  }

  private static String advice(Path path, RuntimeException failure) {
    if (String.valueOf(failure).toLowerCase(Locale.ROOT).contains("filter")) {
      return "the data is compressed in a way that Wakeline cannot read, such as zstd. Write it"
          + " with zlib, or convert it with 'nccopy -F none -d 1'.";
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(3), StandardCharsets.ISO_8859_1).equals("CDF")
          ? "this is classic NetCDF. Convert it to NetCDF-4 with 'nccopy -k nc4'."
          : "this is no readable NetCDF-4 file (" + failure.getMessage() + ").";
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  private Node variables(List<Dataset> datasets) {
    for (Dataset dataset : datasets) {
      namesByAddress.put(dataset.getAddress(), dataset.getName());
      values += dataset.getSize();
      if (dataset.getSize() > WindClimate.MAX_CASES || values > 5L * WindClimate.MAX_CASES) {
        throw new BadInputException(
            "%s: %s takes the file past the limit of %s flow cases."
                .formatted(path, dataset.getName(), WindClimate.MAX_CASES));
      }
    }
    Map<String, Node> variables = new LinkedHashMap<>();
    for (Dataset dataset : datasets) {
      String name = dataset.getName();
      // A dimension without values of its own is stored as an empty stand-in.
      if (!String.valueOf(attribute(dataset, "NAME"))
          .startsWith("This is a netCDF dimension but not")) {
        List<Node> dims =
            dataset.getAttribute("CLASS") != null
                ? List.of(node("dims", name))
                : dimensions(dataset);
        variables.put(
            name,
            node(
                name,
                Map.of(
                    "dims",
                    node("dims", dims),
                    "data",
                    node(name, data(dataset)),
                    "attrs",
                    textAttributes(dataset))));
      }
    }
    return node("", variables);
  }

  private Node textAttributes(Dataset dataset) {
    Map<String, Node> attributes = new HashMap<>();
    for (String name : List.of("units", "calendar", "standard_name")) {
      if (first(dataset, name) instanceof String text) {
        attributes.put(name, node(name, text));
      }
    }
    return node("attrs", attributes);
  }

  private List<Node> dimensions(Dataset dataset) {
    Object references = attribute(dataset, "DIMENSION_LIST");
    return IntStream.range(0, references == null ? 0 : Array.getLength(references))
        .mapToObj(
            i ->
                node(
                    "dims",
                    namesByAddress.getOrDefault(
                        Array.getLong(Array.get(references, i), 0), "unnamed")))
        .toList();
  }

  private Object data(Dataset dataset) {
    Object flat = dataset.isScalar() ? new Object[] {dataset.getData()} : dataset.getDataFlat();
    if (dataset.getJavaType() == String.class) {
      return Arrays.stream((Object[]) flat)
          .map(text -> node(dataset.getName(), String.valueOf(text)))
          .toList();
    }
    // NetCDF has marked unsigned integers with an attribute since before it had such types.
    boolean unsigned =
        "true".equalsIgnoreCase(String.valueOf(first(dataset, "_Unsigned")))
            && dataset.getJavaType() != float.class
            && dataset.getJavaType() != double.class;
    double wrap = unsigned ? Math.scalb(1.0, 8 * dataset.getDataType().getSize()) : 0;
    DoubleUnaryOperator stored = value -> value < 0 ? value + wrap : value;
    double[] gaps =
        DoubleStream.concat(numbers(dataset, "_FillValue"), numbers(dataset, "missing_value"))
            .map(stored)
            .toArray();
    double[] range = numbers(dataset, "valid_range").map(stored).toArray();
    double least =
        range.length == 2
            ? range[0]
            : numbers(dataset, "valid_min").map(stored).findFirst().orElse(-Double.MAX_VALUE);
    double most =
        range.length == 2
            ? range[1]
            : numbers(dataset, "valid_max").map(stored).findFirst().orElse(Double.MAX_VALUE);
    double scale = numbers(dataset, "scale_factor").findFirst().orElse(1);
    double offset = numbers(dataset, "add_offset").findFirst().orElse(0);
    // CF gives the valid range before scaling, but many files give it after.
    boolean ranged = scale == 1 && offset == 0;
    double[] unpacked = new double[Array.getLength(flat)];
    for (int i = 0; i < unpacked.length; i++) {
      double value = stored.applyAsDouble(((Number) Array.get(flat, i)).doubleValue());
      boolean gap = Double.isInfinite(value) || (ranged && (value < least || value > most));
      for (double marker : gaps) {
        gap |= value == marker;
      }
      unpacked[i] = gap ? Double.NaN : value * scale + offset;
    }
    return unpacked;
  }

  private static DoubleStream numbers(Dataset dataset, String name) {
    return items(dataset, name)
        .filter(Number.class::isInstance)
        .mapToDouble(item -> ((Number) item).doubleValue());
  }

  private static @Nullable Object first(Dataset dataset, String name) {
    return items(dataset, name).findFirst().orElse(null);
  }

  private static Stream<Object> items(Dataset dataset, String name) {
    Object value = attribute(dataset, name);
    return value != null && value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
        : Stream.ofNullable(value);
  }

  private static @Nullable Object attribute(Dataset dataset, String name) {
    Attribute attribute = dataset.getAttribute(name);
    return attribute == null ? null : attribute.getData();
  }

  private Node node(String key, Object value) {
    return new Node(path, 0, key, value);
  }
}
