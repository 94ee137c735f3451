package org.wakeline.host.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.FileBytes;
import org.wakeline.host.text.Limits;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.TextFile;

/**
 * Reads NetCDF as windIO's {@code !include} does: each variable becomes its dims, its flat data and
 * its attributes, and here its shape too.
 */
public final class NetCdf {

  private static final long MOST_VALUES = 5L * WindClimate.MAX_CASES;

  /** The attributes that are read. */
  static final List<String> ATTRIBUTES =
      List.of(
          "units",
          "calendar",
          "standard_name",
          "_Unsigned",
          "_FillValue",
          "missing_value",
          "scale_factor",
          "add_offset",
          "valid_range",
          "valid_min",
          "valid_max");

  private final Path path;
  private long values;

  private NetCdf(Path path) {
    this.path = path;
  }

  /** Reads a file, which may be gzip. */
  public static Node read(Path path) {
    NetCdf reader = new NetCdf(path);
    try {
      FileBytes file = FileBytes.of(path, Limits.GRID_FILE_BYTES);
      if (file.startsWith("PK")) {
        throw new BadInputException(
            path
                + ": this is a zip archive, as the Climate Data Store sends whatever its name."
                + " Unpack it, and give the file inside.");
      }
      // What is packed or piped is held in memory, and so has the limit of any other file.
      Optional<byte[]> held =
          file.isPlainFile() ? Optional.empty() : Optional.of(file.readAll(Limits.FILE_BYTES));
      return reader.nodes(
          file.startsWith("CDF")
              ? ClassicFile.read(path, held, reader::count)
              : Hdf5File.read(path, held, reader::count));
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  /** Refuses a variable that is too large, before it is read. */
  private void count(String name, long size) {
    values += size;
    if (size < 0 || size > WindClimate.MAX_CASES || values > MOST_VALUES) {
      throw new BadInputException(
          "%s: %s takes the file past the limit of %s values in a variable, or %s in all. Cut out the site and the years that you need."
              .formatted(path, name, WindClimate.MAX_CASES, MOST_VALUES));
    }
  }

  private Node nodes(List<Variable> variables) {
    Map<String, Node> all = new LinkedHashMap<>();
    for (Variable variable : variables) {
      String name = variable.name();
      Map<String, Node> attributes = new HashMap<>();
      ATTRIBUTES.forEach(
          key -> variable.text(key).ifPresent(text -> attributes.put(key, node(key, text))));
      Object data =
          variable.data() instanceof String[] texts
              ? Arrays.stream(texts).map(text -> node(name, text)).toList()
              : variable.unpacked();
      all.put(
          name,
          node(
              name,
              Map.of(
                  "dims",
                      node("dims", variable.dims().stream().map(dim -> node("dims", dim)).toList()),
                  "shape",
                      node(
                          "shape",
                          variable.shape().stream().mapToDouble(length -> length).toArray()),
                  "data", node(name, data),
                  "attrs", node("attrs", attributes))));
    }
    return node("", all);
  }

  private Node node(String key, Object value) {
    return new Node(path, 0, key, value);
  }
}
