package org.wakeline.host.windio;

import static org.wakeline.host.text.YamlWriter.map;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wakeline.api.WakeSource;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.YamlWriter;

/** Writes a plant as one windIO 2.x system, which reads back to the same flow cases. */
public record WindIoWriter(Plant plant, WindIoSource source, Farm farm) {

  /**
   * In m/s: windIO has no standstill thrust, so the curves step to it this close to cut-in and
   * cut-out.
   */
  private static final double STEP = 1e-9;

  /** Writes the system. */
  public void write(Writer out) throws IOException {
    Site site = plant.site();
    Map<Object, Object> ground = map("name", plant.name(), "boundaries", areas(site.boundaries()));
    if (!site.exclusions().isEmpty()) {
      ground.put("exclusions", areas(site.exclusions()));
    }
    ground.put(
        "energy_resource",
        map(
            "name",
            plant.name(),
            "wind_resource",
            new WindIoResourceWriter(source.resource(), plant.farm(), inFarmOrder())
                .toMap(density())));
    Map<Object, Object> system =
        map("name", plant.name(), "site", ground, "wind_farm", windFarms());
    source
        .root()
        .flatMap(root -> root.find("optimisation"))
        .ifPresent(given -> system.put("optimisation", given));
    Map<Object, Object> attributes = map();
    source.analysis().ifPresent(analysis -> attributes.put("analysis", analysis));
    source.outputs().ifPresent(outputs -> attributes.put(WindIoSource.OUTPUTS, outputs));
    if (!attributes.isEmpty()) {
      system.put("attributes", attributes);
    }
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

  private Object windFarms() {
    List<Object> farms = new ArrayList<>();
    farm.placesByFarm()
        .forEach(
            (name, places) ->
                farms.add(
                    windFarm(
                        name.isEmpty() ? plant.name() : name,
                        new Farm(places.stream().map(farm::turbine).toList()))));
    return farms.size() == 1 ? farms.get(0) : farms;
  }

  /** Returns the turbines' places in the order in which they are written. */
  private List<Integer> inFarmOrder() {
    return farm.placesByFarm().values().stream().flatMap(List::stream).toList();
  }

  /**
   * Only Cp curves and a density that varies need it, since the other curves are written as
   * corrected.
   */
  private OptionalDouble density() {
    if (plant.climate().hasDensityRatios() && source.density().isPresent()) {
      return source.density();
    }
    return farm.types().stream()
        .sorted(Comparator.comparingDouble(TurbineType::hubHeight).reversed())
        .map(TurbineType::powerCurve)
        .filter(PowerCurve.FromCoefficient.class::isInstance)
        .mapToDouble(form -> ((PowerCurve.FromCoefficient) form).density())
        .findFirst();
  }

  private Map<Object, Object> windFarm(String name, Farm part) {
    List<TurbineType> types = part.types();
    Map<Object, Object> coordinates = map("x", part.x(), "y", part.y());
    source.elevations(part).ifPresent(ground -> coordinates.put("z", ground));
    source.crs().ifPresent(crs -> coordinates.put("crs", crs));
    Map<Object, Object> layout =
        map(
            "coordinates",
            coordinates,
            "turbine_identifiers",
            part.turbines().stream().map(Turbine::id).toList());
    if (part.turbines().stream().anyMatch(Turbine::fixed)) {
      layout.put("fixed", part.turbines().stream().map(Turbine::fixed).toList());
    }
    if (types.size() == 1) {
      return map("name", name, "layouts", List.of(layout), "turbines", turbine(types.get(0)));
    }
    Map<Object, Object> byKey = map();
    Map<TurbineType, Integer> keys = new HashMap<>();
    types.forEach(
        type -> byKey.put(keys.computeIfAbsent(type, unseen -> byKey.size()), turbine(type)));
    layout.put(
        "turbine_types",
        part.turbines().stream().map(turbine -> keys.get(turbine.type())).toList());
    return map("name", name, "layouts", List.of(layout), "turbine_types", byKey);
  }

  private Map<Object, Object> turbine(TurbineType type) {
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
      // A system has one density, so that of a lower hub goes into its coefficients.
      double denser = form.density() / density().orElseThrow();
      Curve cp =
          new Curve(
              form.cp().speeds(),
              Arrays.stream(form.cp().values()).map(value -> denser * value).toArray());
      performance.putAll(
          map(
              "Cp_curve",
              curve("Cp", cp),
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
    if (!(type.powerCurve() instanceof PowerCurve.FromCoefficient)
        && (density().orElse(AirDensity.STANDARD) != AirDensity.STANDARD
            || plant.climate().hasDensityRatios())) {
      performance.put("air_density", density().orElse(AirDensity.STANDARD));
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
}
