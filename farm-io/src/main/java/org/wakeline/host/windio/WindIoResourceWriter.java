package org.wakeline.host.windio;

import static org.wakeline.host.input.DataField.DIRECTION;
import static org.wakeline.host.input.DataField.SPEED;
import static org.wakeline.host.input.DataField.TIME;
import static org.wakeline.host.input.DataField.TURBINE;
import static org.wakeline.host.text.YamlWriter.map;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.SiteData;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.resource.Axis;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.series.MeasuredSeries;

/**
 * Writes a climate as a windIO {@code wind_resource}. A field gets only the dimensions that vary.
 */
final class WindIoResourceWriter {

  private final WindResource resource;
  private final WindClimate climate;
  private final Farm farm;
  private final List<Integer> turbines;
  private final Map<Object, Object> entries = map();

  /** The axis of the fields that vary with the speed. */
  private final double[] speeds;

  /** Takes the turbines' places in the farm, in the order in which they are written. */
  WindIoResourceWriter(WindResource resource, Farm farm, List<Integer> turbines) {
    this.farm = farm;
    this.resource = resource;
    this.climate = resource.climate();
    this.turbines = turbines;
    this.speeds =
        resource
            .site()
            .map(SiteData::speeds)
            .filter(axis -> axis.size() > 1)
            .map(Axis::coordinates)
            .orElseGet(climate::speedBins);
  }

  Map<Object, Object> toMap(OptionalDouble density) {
    if (climate.isSeries()) {
      series();
    } else if (resource.weibull().isEmpty()) {
      table();
    } else {
      weibull();
    }
    resource
        .site()
        .ifPresent(
            site ->
                new WindIoSiteWriter(site, farm, turbines, climate.isSeries() ? TIME : DIRECTION)
                    .addTo(entries));
    if (climate.isSeries() && resource.layerInUse().contains(LayerPart.VEER)) {
      resource
          .site()
          .map(SiteData::nodes)
          .filter(nodes -> nodes.varies() && !nodes.map().varies())
          .ifPresent(this::turnDirections);
    }
    if (climate.hasStops()) {
      entries.put(TURBINE, IntStream.range(0, turbines.size()).boxed().toList());
    }
    if (climate.shear().exponent() != 0) {
      entries.put(
          "shear",
          map("alpha", climate.shear().exponent(), "h_ref", climate.shear().referenceHeight()));
    } else if (resource.site().filter(site -> site.nodes().heights().length > 1).isEmpty()) {
      resource.height().ifPresent(height -> entries.put("reference_height", height));
    }
    if (climate.hasDensityRatios() && climate.isSeries()) {
      entries.put(
          "density",
          field(
              steps(step -> density.orElse(AirDensity.STANDARD) * climate.densityRatio(step)),
              List.of(TIME)));
    } else {
      density.ifPresent(value -> entries.put("density", field(value, List.of())));
    }
    return entries;
  }

  private void series() {
    Optional<double[]> times = resource.times();
    entries.put(TIME, steps(step -> times.isEmpty() ? (Object) step : time(times.get()[step])));
    entries.put(SPEED, field(steps(climate::speed), List.of(TIME)));
    double height = resource.height().orElse(farm.tallestHub());
    entries.put(
        DIRECTION, field(steps(step -> climate.wind(step).directionAt(height)), List.of(TIME)));
    entries.put(
        "turbulence_intensity",
        climate.uniformIntensity().isPresent()
            ? field(intensity(0), List.of())
            : field(steps(this::intensity), List.of(TIME)));
    // Dropped gaps change the spacing of the times, so they might be weighted otherwise when read.
    boolean evenByTime =
        times.isEmpty() || MeasuredSeries.isEven(times.get(), resource.timeKind().isDated());
    if (!evenByTime
        || IntStream.range(0, climate.size())
            .anyMatch(step -> climate.probability(step) != 1.0 / climate.size())) {
      entries.put("frequency", field(steps(climate::probability), List.of(TIME)));
    }
    layerParts()
        .forEach(
            part ->
                entries.put(
                    part.fileKey,
                    climate.boundaryLayerVaries()
                        ? field(steps(step -> valueOf(part, step)), List.of(TIME))
                        : field(valueOf(part, 0), List.of())));
    if (climate.hasStops()) {
      entries.put("operating", field(steps(this::operating), List.of(TIME, TURBINE)));
    }
  }

  /** The vanes of a mast may stand at other heights than those that are written. */
  private void turnDirections(SiteNodes nodes) {
    double[] heights = nodes.heights();
    WindVariation profile = climate.variation().orElseThrow();
    List<IntFunction<LocalWind>> levels =
        Arrays.stream(heights).mapToObj(height -> profile.at(0, 0, height)).toList();
    IntFunction<Object> byLevel =
        step ->
            IntStream.range(0, heights.length)
                .mapToDouble(
                    level ->
                        (climate.wind(step).directionAt(heights[level])
                                + levels.get(level).apply(step).turning()
                                + 360)
                            % 360)
                .toArray();
    entries.put(DIRECTION, field(steps(byLevel), List.of(TIME, DataField.HEIGHT)));
  }

  private void table() {
    int[] directions = IntStream.range(0, climate.directionBins().length).toArray();
    entries.put(DIRECTION, climate.directionBins());
    entries.put(SPEED, climate.speedBins());
    entries.put(
        "probability", field(grid(directions, climate::probability), List.of(DIRECTION, SPEED)));
    conditions(directions);
  }

  private void weibull() {
    entries.put(DIRECTION, bySector(WeibullSector::direction));
    entries.put(
        "sector_probability", field(bySector(WeibullSector::probability), List.of(DIRECTION)));
    entries.put("weibull_a", field(bySector(WeibullSector::scale), List.of(DIRECTION)));
    entries.put("weibull_k", field(bySector(WeibullSector::shape), List.of(DIRECTION)));
    double[] bins = climate.directionBins();
    conditions(
        resource.weibull().stream()
            .mapToInt(sector -> SiteWinds.nearest(bins, sector.direction()))
            .toArray());
  }

  private void conditions(int[] directions) {
    entries.put("turbulence_intensity", varying(grid(directions, this::intensity), List.of()));
    layerParts()
        .forEach(
            part ->
                entries.put(
                    part.fileKey, varying(grid(directions, i -> valueOf(part, i)), List.of())));
    if (climate.hasStops()) {
      entries.put("operating", varying(grid(directions, this::operating), List.of(TURBINE)));
    }
  }

  /** Drops the direction or the speed from a grid that is the same along it. */
  private Map<Object, Object> varying(List<List<Object>> grid, List<String> innerDims) {
    boolean byDirection = grid.stream().distinct().count() > 1;
    boolean bySpeed = grid.stream().anyMatch(row -> row.stream().distinct().count() > 1);
    List<String> dims = new ArrayList<>();
    if (byDirection) {
      dims.add(DIRECTION);
    }
    if (bySpeed) {
      dims.add(SPEED);
      entries.put(SPEED, speeds);
    }
    dims.addAll(innerDims);
    List<Object> rows = grid.stream().map(row -> bySpeed ? row : row.get(0)).toList();
    return field(byDirection ? rows : rows.get(0), dims);
  }

  private List<List<Object>> grid(int[] directions, IntFunction<Object> byCase) {
    double[] bins = climate.speedBins();
    int[] columns =
        resource.weibull().isEmpty()
            ? IntStream.range(0, bins.length).toArray()
            : Arrays.stream(speeds)
                .mapToInt(speed -> SiteWinds.nearestSpeed(bins, speed))
                .toArray();
    return Arrays.stream(directions)
        .mapToObj(
            row ->
                Arrays.stream(columns)
                    .mapToObj(column -> byCase.apply(row * bins.length + column))
                    .toList())
        .toList();
  }

  private Iterable<Object> steps(IntFunction<Object> value) {
    return () -> IntStream.range(0, climate.size()).mapToObj(value).iterator();
  }

  private double[] bySector(ToDoubleFunction<WeibullSector> value) {
    return resource.weibull().stream().mapToDouble(value).toArray();
  }

  private Object time(double value) {
    return resource.timeKind().isDated()
        ? Instant.ofEpochMilli(Math.round(1000 * value)).toString()
        : (Object) value;
  }

  private double intensity(int flowCase) {
    return climate.wind(flowCase).streamwiseIntensity();
  }

  private Stream<LayerPart> layerParts() {
    return resource.layerInUse().stream().filter(part -> !part.fileKey.isEmpty());
  }

  private double valueOf(LayerPart part, int flowCase) {
    return part.in(climate.boundaryLayer(flowCase)).orElseThrow();
  }

  private List<Integer> operating(int flowCase) {
    BitSet stopped = climate.stopped(flowCase);
    return turbines.stream().map(place -> stopped.get(place) ? 0 : 1).toList();
  }

  static Map<Object, Object> field(Object data, List<String> dims) {
    return map("data", data, "dims", dims);
  }
}
