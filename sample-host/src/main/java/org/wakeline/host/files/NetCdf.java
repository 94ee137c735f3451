package org.wakeline.host.files;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;

/**
 * Reads NetCDF-4 as windIO's {@code !include} does: a coordinate becomes a list, and a variable its
 * dims and flat data.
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
      throw new BadInputException(
          path
              + ": this is no readable NetCDF-4 file ("
              + e.getMessage()
              + "). Convert classic NetCDF with 'nccopy -k nc4'.",
          e);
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
        Node data = node(name, data(dataset));
        variables.put(
            name,
            dataset.getAttribute("CLASS") != null
                ? data
                : node(name, Map.of("dims", node("dims", dimensions(dataset)), "data", data)));
      }
    }
    return node("", variables);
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
    double fill = number(dataset, "_FillValue", Double.NaN);
    double missing = number(dataset, "missing_value", Double.NaN);
    double scale = number(dataset, "scale_factor", 1);
    double offset = number(dataset, "add_offset", 0);
    return IntStream.range(0, Array.getLength(flat))
        .mapToDouble(i -> ((Number) Array.get(flat, i)).doubleValue())
        .map(
            value ->
                value == fill || value == missing || Double.isInfinite(value)
                    ? Double.NaN
                    : value * scale + offset)
        .toArray();
  }

  private static double number(Dataset dataset, String name, double absent) {
    Object value = attribute(dataset, name);
    Object first = value != null && value.getClass().isArray() ? Array.get(value, 0) : value;
    return first instanceof Number number ? number.doubleValue() : absent;
  }

  private static @Nullable Object attribute(Dataset dataset, String name) {
    Attribute attribute = dataset.getAttribute(name);
    return attribute == null ? null : attribute.getData();
  }

  private Node node(String key, Object value) {
    return new Node(path, 0, key, value);
  }
}
