package org.wakeline.host.files;

import static org.wakeline.host.text.YamlWriter.map;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.YamlWriter;

/** Writes a plant as one windIO 2.x system, which reads back to the same flow cases. */
record WindIoWriter(PlantFiles files, Farm farm) {

  /**
   * In m/s: windIO has no standstill thrust, so the curves step to it this close to cut-in and
   * cut-out.
   */
  private static final double STEP = 1e-9;

  void write(Writer out) throws IOException {
    Site site = files.plant().site();
    Map<Object, Object> ground = map("name", files.name, "boundaries", areas(site.boundaries()));
    if (!site.exclusions().isEmpty()) {
      ground.put("exclusions", areas(site.exclusions()));
    }
    ground.put("energy_resource", map("name", files.name, "wind_resource", resource()));
    Map<Object, Object> system = map("name", files.name, "site", ground, "wind_farm", windFarm());
    files.analysis().ifPresent(analysis -> system.put("attributes", map("analysis", analysis)));
    new YamlWriter(out).write(system);
  }

  private static Map<Object, Object> areas(List<Area> areas) {
    if (areas.size() == 1 && areas.get(0) instanceof Area.Circle circle) {
      return map(
          "circle",
          map(
              "center",
              map("x", circle.centre().x(), "y", circle.centre().y()),
              "radius",
              circle.radius()));
    }
    return map(
        "polygons",
        areas.stream()
            .map(Area::outline)
            .map(
                corners ->
                    map(
                        "x",
                        corners.stream().map(Area.Point::x).toList(),
                        "y",
                        corners.stream().map(Area.Point::y).toList()))
            .toList());
  }

  private Map<Object, Object> windFarm() {
    List<TurbineType> types = farm.types();
    Map<Object, Object> coordinates = map("x", farm.x(), "y", farm.y());
    files.root.stream()
        .flatMap(root -> root.get("wind_farm").items().stream())
        .flatMap(each -> each.find("layouts").stream())
        .flatMap(layouts -> layouts.items().stream())
        .flatMap(layout -> layout.find("coordinates").flatMap(given -> given.find("crs")).stream())
        .findFirst()
        .ifPresent(crs -> coordinates.put("crs", crs.text()));
    Map<Object, Object> layout =
        map(
            "coordinates",
            coordinates,
            "turbine_identifiers",
            farm.turbines().stream().map(Turbine::id).toList());
    if (types.size() == 1) {
      return map("name", files.name, "layouts", List.of(layout), "turbines", turbine(types.get(0)));
    }
    Map<Object, Object> byKey = map();
    Map<TurbineType, Integer> keys = new HashMap<>();
    types.forEach(
        type -> byKey.put(keys.computeIfAbsent(type, unseen -> byKey.size()), turbine(type)));
    layout.put(
        "turbine_types",
        farm.turbines().stream().map(turbine -> keys.get(turbine.type())).toList());
    return map("name", files.name, "layouts", List.of(layout), "turbine_types", byKey);
  }

  private static Map<Object, Object> turbine(TurbineType type) {
    Map<Object, Object> performance = map();
    if (type.powerCurve() instanceof PowerCurve.Cubic cubic) {
      performance.putAll(
          map(
              "rated_power",
              cubic.ratedWatts(),
              "rated_wind_speed",
              cubic.ratedSpeed(),
              "cutin_wind_speed",
              cubic.from(),
              "cutout_wind_speed",
              cubic.to()));
    } else if (type.powerCurve() instanceof PowerCurve.FromCoefficient form) {
      performance.putAll(
          map(
              "Cp_curve",
              curve("Cp", form.cp()),
              "generator_efficiency",
              form.efficiency(),
              "cutin_wind_speed",
              type.cutIn(),
              "cutout_wind_speed",
              type.cutOut()));
      if (Double.isFinite(form.maxWatts())) {
        performance.put("rated_power", form.maxWatts());
      }
    } else if (type.powerCurve() instanceof PowerCurve.Tabulated table) {
      performance.put("power_curve", curve("power", spelledOut(type, table.curve(), type::watts)));
    }
    boolean tabulated = type.powerCurve() instanceof PowerCurve.Tabulated;
    performance.put(
        "Ct_curve",
        curve(
            "Ct",
            tabulated
                ? spelledOut(type, type.thrustCurve(), type::thrustCoefficient)
                : type.thrustCurve()));
    return map(
        "name",
        type.name(),
        "hub_height",
        type.hubHeight(),
        "rotor_diameter",
        type.diameter(),
        "performance",
        performance);
  }

  /**
   * Cuts a curve to where the turbine runs, and goes on with the standstill values if it has any
   * thrust.
   */
  private static Curve spelledOut(TurbineType type, Curve curve, DoubleUnaryOperator value) {
    DoubleStream running =
        DoubleStream.concat(
            DoubleStream.of(type.cutIn(), type.cutOut()),
            Arrays.stream(curve.speeds())
                .filter(speed -> speed > type.cutIn() && speed < type.cutOut()));
    DoubleStream stopped =
        type.standstillThrust() > 0
            ? DoubleStream.of(0, type.cutIn() - STEP, type.cutOut() + STEP, WakeSource.MAX_SPEED)
            : DoubleStream.empty();
    double[] speeds =
        DoubleStream.concat(running, stopped)
            .filter(speed -> speed >= 0 && speed <= WakeSource.MAX_SPEED)
            .sorted()
            .distinct()
            .toArray();
    return new Curve(speeds, Arrays.stream(speeds).map(value).toArray());
  }

  private static Map<Object, Object> curve(String quantity, Curve curve) {
    return map(quantity + "_values", curve.values(), quantity + "_wind_speeds", curve.speeds());
  }

  private Map<Object, Object> resource() {
    WindClimate climate = files.resource.climate();
    Map<Object, Object> resource =
        climate.isSeries()
            ? series(climate)
            : files.resource.weibull().isEmpty()
                ? table(climate)
                : weibull(climate, files.resource.weibull());
    climate
        .uniformIntensity()
        .ifPresent(intensity -> resource.put("turbulence_intensity", field(intensity)));
    if (climate.shear().exponent() != 0) {
      resource.put(
          "shear",
          map("alpha", climate.shear().exponent(), "h_ref", climate.shear().referenceHeight()));
    } else {
      files.resource.height().ifPresent(height -> resource.put("reference_height", height));
    }
    farm.types().stream()
        .map(TurbineType::powerCurve)
        .filter(PowerCurve.FromCoefficient.class::isInstance)
        .findFirst()
        .ifPresent(
            form -> resource.put("density", field(((PowerCurve.FromCoefficient) form).density())));
    return resource;
  }

  private Map<Object, Object> series(WindClimate climate) {
    Function<IntFunction<Object>, Iterable<Object>> steps =
        value -> () -> IntStream.range(0, climate.size()).mapToObj(value).iterator();
    Optional<double[]> times = files.resource.times();
    IntFunction<Object> time =
        step ->
            times.isEmpty()
                ? (Object) step
                : files.resource.dated()
                    ? Instant.ofEpochMilli(Math.round(1000 * times.get()[step])).toString()
                    : (Object) times.get()[step];
    return map(
        "time",
        steps.apply(time),
        "wind_speed",
        field(steps.apply(climate::speed), "time"),
        "wind_direction",
        field(steps.apply(climate::direction), "time"),
        "turbulence_intensity",
        field(steps.apply(step -> climate.wind(step).streamwiseIntensity()), "time"));
  }

  private static Map<Object, Object> table(WindClimate climate) {
    int[] directions = IntStream.range(0, climate.directionBins().length).toArray();
    return map(
        "wind_direction",
        climate.directionBins(),
        "wind_speed",
        climate.speedBins(),
        "probability",
        grid(climate, directions, climate::probability),
        "turbulence_intensity",
        grid(climate, directions, i -> climate.wind(i).streamwiseIntensity()));
  }

  private static Map<Object, Object> weibull(WindClimate climate, List<WeibullSector> sectors) {
    Function<ToDoubleFunction<WeibullSector>, double[]> each =
        value -> sectors.stream().mapToDouble(value).toArray();
    Map<Object, Object> resource =
        map(
            "wind_direction",
            each.apply(WeibullSector::direction),
            "sector_probability",
            field(each.apply(WeibullSector::probability), "wind_direction"),
            "weibull_a",
            field(each.apply(WeibullSector::scale), "wind_direction"),
            "weibull_k",
            field(each.apply(WeibullSector::shape), "wind_direction"));
    if (climate.uniformIntensity().isEmpty()) {
      int[] centres =
          sectors.stream()
              .mapToInt(sector -> SiteWinds.nearest(climate.directionBins(), sector.direction()))
              .toArray();
      resource.putAll(
          map(
              "wind_speed",
              climate.speedBins(),
              "turbulence_intensity",
              grid(climate, centres, i -> climate.wind(i).streamwiseIntensity())));
    }
    return resource;
  }

  private static Map<Object, Object> grid(
      WindClimate climate, int[] directions, IntToDoubleFunction byCase) {
    int speeds = climate.speedBins().length;
    return field(
        Arrays.stream(directions)
            .mapToObj(
                d -> IntStream.range(d * speeds, (d + 1) * speeds).mapToDouble(byCase).toArray())
            .toList(),
        "wind_direction",
        "wind_speed");
  }

  private static Map<Object, Object> field(Object data, String... dims) {
    return map("data", data, "dims", List.of(dims));
  }
}
