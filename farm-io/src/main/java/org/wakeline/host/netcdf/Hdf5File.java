package org.wakeline.host.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;

/** Reads the variables of NetCDF-4, which is HDF5. */
final class Hdf5File {

  private Hdf5File() {}

  /** The listener is told each variable's name and size before it is read. */
  static List<Variable> read(Path path, Optional<byte[]> held, ObjLongConsumer<String> sizes) {
    Supplier<HdfFile> open = () -> held.map(HdfFile::fromBytes).orElseGet(() -> new HdfFile(path));
    try (HdfFile file = open.get()) {
      List<Dataset> datasets =
          file.getChildren().values().stream()
              .filter(Dataset.class::isInstance)
              .map(Dataset.class::cast)
              .toList();
      Map<Long, String> names = new HashMap<>();
      datasets.forEach(dataset -> names.put(dataset.getAddress(), dataset.getName()));
      // A dimension without values of its own is stored as an empty stand-in.
      List<Dataset> real =
          datasets.stream()
              .filter(
                  dataset ->
                      !String.valueOf(attribute(dataset, "NAME"))
                          .startsWith("This is a netCDF dimension but not"))
              .toList();
      real.forEach(dataset -> sizes.accept(dataset.getName(), dataset.getSize()));
      List<Variable> variables = new ArrayList<>();
      for (Dataset dataset : real) {
        // A file keeps each chunk that it has unpacked, so each variable gets its own.
        try (HdfFile own = open.get()) {
          variables.add(variable((Dataset) own.getChild(dataset.getName()), names));
        }
      }
      return variables;
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      boolean filter = String.valueOf(e).toLowerCase(Locale.ROOT).contains("filter");
      throw new BadInputException(
          path
              + (filter
                  ? ": the data is compressed in a way that Wakeline cannot read, such as zstd."
                      + " Write it with zlib, or convert it with 'nccopy -F none -d 1'."
                  : ": this is no readable NetCDF file (" + e.getMessage() + ")."),
          e);
    }
  }

  private static Variable variable(Dataset dataset, Map<Long, String> names) {
    Object references = attribute(dataset, "DIMENSION_LIST");
    List<String> dims =
        dataset.getAttribute("CLASS") != null
            ? List.of(dataset.getName())
            : IntStream.range(0, references == null ? 0 : Array.getLength(references))
                .mapToObj(
                    i -> names.getOrDefault(Array.getLong(Array.get(references, i), 0), "unnamed"))
                .toList();
    Map<String, Object> attributes = new HashMap<>();
    NetCdf.ATTRIBUTES.forEach(
        name ->
            Optional.ofNullable(attribute(dataset, name))
                .ifPresent(value -> attributes.put(name, value)));
    Class<?> type = dataset.getJavaType();
    // A variable that was never written has no data.
    Object flat =
        dataset.isEmpty()
            ? new double[0]
            : dataset.isScalar() ? new Object[] {dataset.getData()} : dataset.getDataFlat();
    Object data =
        type == String.class && flat instanceof Object[] texts
            ? Arrays.stream(texts).map(String::valueOf).toArray(String[]::new)
            : flat;
    return new Variable(
        dataset.getName(),
        dims,
        Arrays.stream(dataset.getDimensions()).boxed().toList(),
        attributes,
        data,
        type == float.class || type == double.class ? 0 : 8 * dataset.getDataType().getSize());
  }

  private static @Nullable Object attribute(Dataset dataset, String name) {
    Attribute attribute = dataset.getAttribute(name);
    return attribute == null ? null : attribute.getData();
  }
}
