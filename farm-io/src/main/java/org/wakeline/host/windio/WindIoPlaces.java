package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.FieldUnits;
import org.wakeline.host.input.LayerFields;
import org.wakeline.host.input.OwnHeights;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.resource.Axis;
import org.wakeline.host.resource.GridNodes;
import org.wakeline.host.resource.MapNodes;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.resource.TurbineNodes;
import org.wakeline.host.text.Node;

/**
 * The places at which a {@code wind_resource} is given: a grid or the turbines, and some heights.
 * It reads the fields that may vary with them.
 */
final class WindIoPlaces {

  private static final Set<String> OF_THE_SPEED =
      Set.of(DataField.SPEED, "weibull_a", "probability");

  private final Node resource;
  private final Consumer<Notice> notices;

  /** The dimensions of place that the resource has, with their lengths. */
  private final Map<String, Integer> sizes = new LinkedHashMap<>();

  private final List<DataField> fields = new ArrayList<>();
  private boolean hasProfile;

  WindIoPlaces(Node resource, Consumer<Notice> notices) {
    this.resource = resource;
    this.notices = notices;
    for (String key : List.of(DataField.TURBINE, "x", "y", DataField.HEIGHT)) {
      resource
          .find(key)
          .filter(axis -> DataField.namedDims(axis).orElse(List.of(key)).equals(List.of(key)))
          .filter(
              axis -> axis.failure().isEmpty() && (!axis.isMap() || axis.find("data").isPresent()))
          .ifPresent(axis -> sizes.put(key, axis.data().items().size()));
    }
  }

  /** Reads a field that may vary with place, and with some dimensions of the flow cases. */
  DataField read(String key, Map<String, Integer> caseSizes) {
    Node field =
        key.equals(LayerPart.OBUKHOV_LENGTH.fileKey)
            ? resource.get(key).withInfinityAs(LayerFields.NEUTRAL)
            : resource.get(key);
    // The turbines need no list of their own, if a field names them as a dimension.
    int depth = DataField.namedDims(field).orElse(List.of()).indexOf(DataField.TURBINE);
    if (depth >= 0 && depth < DataField.shape(field).size()) {
      sizes.putIfAbsent(DataField.TURBINE, DataField.shape(field).get(depth));
    }
    Map<String, Integer> all = new LinkedHashMap<>(caseSizes);
    all.putAll(sizes);
    DataField read = new DataField(field, all);
    fields.add(read);
    hasProfile |= OF_THE_SPEED.contains(key) && read.variesWith(DataField.HEIGHT);
    if (isByTurbine() && isGrid()) {
      throw field.error("makes the wind vary both by turbine and on a grid. Give it in one way.");
    }
    return read;
  }

  boolean isGrid() {
    return varies("x") || varies("y");
  }

  boolean areOnMap() {
    return isGrid() || (isByTurbine() && resource.find("x").isPresent());
  }

  /**
   * Returns the heights in m with which the speeds vary, rising. Other fields are read at each
   * hub's, whatever height the speeds hold at.
   */
  List<Double> heights() {
    return hasProfile ? Arrays.stream(levels()).sorted().boxed().toList() : List.of();
  }

  /** Returns the keys of place that are used. */
  List<String> keys() {
    return isGrid() || isByTurbine() ? List.of("x", "y") : List.of();
  }

  /**
   * Returns the nodes. A node of a grid is a hole unless the test finds values there, by its
   * indices.
   */
  SiteNodes nodes(WindInput.Request request, BiPredicate<Integer, Integer> known) {
    MapNodes map =
        isByTurbine()
            ? atTurbines(request)
            : resource.build(
                () -> new GridNodes(axis("x"), axis("y"), known).holding(request.farm()));
    return hasProfile
        ? request.nodes(map, levels())
        : new SiteNodes(map, levels(), OptionalDouble.empty(), 0);
  }

  private boolean isByTurbine() {
    return varies(DataField.TURBINE);
  }

  private boolean varies(String dimension) {
    return fields.stream().anyMatch(field -> field.variesWith(dimension));
  }

  private Axis axis(String key) {
    return varies(key) ? new Axis(FieldUnits.metres(resource.get(key))) : Axis.NONE;
  }

  private double[] levels() {
    if (!varies(DataField.HEIGHT)) {
      return new double[0];
    }
    Node height = resource.get(DataField.HEIGHT);
    double[] levels = FieldUnits.metres(height);
    Arrays.stream(levels)
        .forEach(level -> height.build(() -> Require.within("height", level, 0, 1e5, " m")));
    return height.build(() -> new Axis(levels)).coordinates();
  }

  /** Turbines are found by their positions, or else as {@code wind_turbine} names them. */
  private TurbineNodes atTurbines(WindInput.Request request) {
    Farm farm = request.farm();
    int count = sizes.getOrDefault(DataField.TURBINE, 0);
    Optional<List<Area.Point>> points =
        byTurbine("x", count)
            .flatMap(
                x ->
                    byTurbine("y", count)
                        .map(
                            y ->
                                resource.build(
                                    () ->
                                        IntStream.range(0, count)
                                            .mapToObj(i -> new Area.Point(x[i], y[i]))
                                            .toList())));
    Optional<TurbineNodes> placed = points.flatMap(given -> TurbineNodes.byPosition(farm, given));
    if (placed.isEmpty() && count != farm.size()) {
      throw resource.error(
          "is given at %s turbines, but the farm has %s%s. Give it at each."
              .formatted(
                  count,
                  farm.size(),
                  points.isPresent() ? ", and some stand at none of its x and y" : ""));
    }
    if (placed.isEmpty() && points.isPresent()) {
      notices.accept(
          resource.notice(
              "is given at x and y where the turbines do not stand. Each takes the entry of its"
                  + " name or place in wind_turbine; check that this wind is theirs."));
    }
    TurbineNodes nodes =
        placed.orElseGet(() -> new TurbineNodes(farm, TurbineEntries.of(resource, farm)));
    byTurbine(DataField.HEIGHT, count)
        .filter(heights -> Arrays.stream(heights).distinct().count() > 1)
        .ifPresent(heights -> OwnHeights.check(resource.file(), nodes, heights, request, notices));
    return nodes;
  }

  private Optional<double[]> byTurbine(String key, int count) {
    return resource
        .find(key)
        .filter(
            field ->
                DataField.namedDims(field)
                        .orElse(List.of(DataField.TURBINE))
                        .equals(List.of(DataField.TURBINE))
                    && !varies(key))
        .map(FieldUnits::metres)
        .filter(values -> values.length == count);
  }
}
