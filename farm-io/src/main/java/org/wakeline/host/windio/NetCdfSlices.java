package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.FieldUnits;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.NumberArray;

/** Cuts the series at one place and height out of the variables of a NetCDF file. */
final class NetCdfSlices {
  private static final Pattern HEIGHT = Pattern.compile("(?i)height\\w*|z|hgt|alt(itude)?");
  private static final Pattern LATITUDE = Pattern.compile("(?i)x?lat(itude)?");
  private static final Pattern LONGITUDE = Pattern.compile("(?i)x?lon(g|gitude)?");
  private static final String VERSION = "expver";

  /**
   * In degrees of latitude. A coarser grid than any reanalysis has, so a farther point is of
   * another site.
   */
  private static final double FARTHEST_POINT = 1;

  private final Node file;
  private final String timeDimension;
  private final int steps;
  private final Consumer<Notice> notices;

  /** The index along each dimension of place, once it is chosen. */
  private final Map<String, Integer> place = new HashMap<>();

  NetCdfSlices(Node file, String timeDimension, int steps, Consumer<Notice> notices) {
    this.file = file;
    this.timeDimension = timeDimension;
    this.steps = steps;
    this.notices = notices;
  }

  /** Of a grid in degrees, the point nearest to the farm's centre is taken. */
  void choosePlace(String variable, WindInput.Request request) {
    List<String> dims = dims(variable);
    List<Integer> shape = DataField.shape(file.get(variable));
    List<String> open =
        IntStream.range(0, dims.size())
            .filter(i -> shape.get(i) > 1)
            .mapToObj(dims::get)
            .filter(dim -> !dim.equals(timeDimension) && !dim.equals(VERSION) && !isHeight(dim))
            .toList();
    Optional<String> latitude = coordinate(LATITUDE);
    Optional<String> longitude = coordinate(LONGITUDE);
    if ((open.isEmpty() && request.frame().georeference().isEmpty())
        || latitude.isEmpty()
        || longitude.isEmpty()) {
      return;
    }
    Area.Point centre =
        new Area.Point(
            Arrays.stream(request.farm().x()).average().orElseThrow(),
            Arrays.stream(request.farm().y()).average().orElseThrow());
    Georeference.Degrees farm =
        file.get(variable).build(() -> request.frame().projection().toDegrees(centre));
    Map<String, Integer> lengths = new LinkedHashMap<>();
    open.stream()
        .filter(dim -> dims(latitude.get()).contains(dim) || dims(longitude.get()).contains(dim))
        .forEach(dim -> lengths.put(dim, shape.get(dims.indexOf(dim))));
    DoubleSupplier distance =
        () ->
            Math.hypot(
                at(latitude.get()) - farm.latitude(),
                Math.IEEEremainder(at(longitude.get()) - farm.longitude(), 360)
                    * Math.cos(Math.toRadians(farm.latitude())));
    int points = lengths.values().stream().reduce(1, Math::multiplyExact);
    double[] distances =
        IntStream.range(0, points)
            .mapToDouble(
                point -> {
                  moveTo(point, lengths);
                  return distance.getAsDouble();
                })
            .toArray();
    moveTo(
        IntStream.range(0, points)
            .reduce((a, b) -> distances[b] < distances[a] ? b : a)
            .orElseThrow(),
        lengths);
    String point =
        "the point nearest to the farm, at latitude %s and longitude %s,"
            .formatted(Numbers.show(at(latitude.get()), 6), Numbers.show(at(longitude.get()), 6));
    if (!(distance.getAsDouble() <= FARTHEST_POINT)) {
      throw new BadInputException(
          file.file() + ": " + point + " lies over 100 km from it. Download the farm's own place.");
    }
    notices.accept(
        new Notice("grid point", file.file() + ": " + point + " is used for all of it."));
  }

  private void moveTo(int point, Map<String, Integer> lengths) {
    int rest = point;
    for (Map.Entry<String, Integer> dimension : lengths.entrySet()) {
      place.put(dimension.getKey(), rest % dimension.getValue());
      rest /= dimension.getValue();
    }
  }

  private double at(String coordinate) {
    return file.get(coordinate)
        .data()
        .packed()
        .values()
        .get(index(coordinate, Map.of(timeDimension, 0)));
  }

  /** ERA5 has its latest months in a second version, and each step in just one. */
  double[] asGiven(String name, OptionalDouble height) {
    int depth = dims(name).indexOf(VERSION);
    double[] values = ofVersion(name, height, 0);
    for (int version = 1;
        depth >= 0 && version < DataField.shape(file.get(name)).get(depth);
        version++) {
      double[] later = ofVersion(name, height, version);
      Arrays.setAll(values, step -> Double.isNaN(values[step]) ? later[step] : values[step]);
    }
    return values;
  }

  private double[] ofVersion(String name, OptionalDouble height, int version) {
    Map<String, Integer> fixed = new HashMap<>(Map.of(timeDimension, 0));
    fixed.put(VERSION, version);
    for (String dim : dims(name)) {
      if (isHeight(dim) && height.isPresent()) {
        fixed.put(
            dim, SiteWinds.nearestSpeed(FieldUnits.metres(file.get(dim)), height.getAsDouble()));
      }
    }
    int start = index(name, fixed);
    fixed.put(timeDimension, 1);
    int stride = index(name, fixed) - start;
    NumberArray data = file.get(name).data().packed().values();
    return IntStream.range(0, steps).mapToDouble(step -> data.get(start + step * stride)).toArray();
  }

  /**
   * Returns the index in a variable's flat data at the chosen place, and refuses a dimension along
   * which nothing is chosen.
   */
  private int index(String variable, Map<String, Integer> fixed) {
    List<String> dims = dims(variable);
    List<Integer> shape = DataField.shape(file.get(variable));
    int index = 0;
    for (int i = 0; i < dims.size(); i++) {
      Integer chosen = fixed.getOrDefault(dims.get(i), place.get(dims.get(i)));
      if (chosen == null && shape.get(i) > 1) {
        throw file.get(variable)
            .error(
                "has %s values along %s. Cut out one, as 'ncks -d %s,0' does."
                    .formatted(shape.get(i), dims.get(i), dims.get(i)));
      }
      index = index * shape.get(i) + (chosen == null ? 0 : chosen);
    }
    return index;
  }

  private Optional<String> coordinate(Pattern name) {
    return file.entries().keySet().stream()
        .filter(name.asMatchPredicate())
        .filter(key -> !file.get(key).data().items().isEmpty())
        .findFirst();
  }

  boolean isHeight(String name) {
    return HEIGHT.matcher(name).matches() && file.find(name).isPresent();
  }

  List<String> dims(String variable) {
    return dims(file.get(variable));
  }

  static List<String> dims(Node variable) {
    return DataField.dimsAsWritten(variable).orElse(List.of());
  }
}
