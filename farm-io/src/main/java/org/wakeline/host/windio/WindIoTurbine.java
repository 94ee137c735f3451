package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.CurveRanges;
import org.wakeline.host.input.PlausibilityChecks;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Node;

/** Reads a windIO turbine in any of its three forms, or one of FLORIS. */
public final class WindIoTurbine {

  /** A curve may pass the nameplate, as stall control does, but not by more than this factor. */
  private static final double MOST_OVER_RATED = 1.2;

  private final Node performance;
  private final AirDensity air;
  private final Consumer<Notice> notices;

  private WindIoTurbine(Node turbine, AirDensity air, Consumer<Notice> notices) {
    this.air = air;
    this.notices = notices;
    this.performance = performance(turbine);
    UnusedKeys unused = new UnusedKeys(notices);
    unused.check(
        turbine, WindIoSection.TURBINE, performance.entries().keySet().toArray(String[]::new));
    unused.check(performance, WindIoSection.PERFORMANCE);
  }

  /** Reads a turbine's node, with its curves for the site's air. */
  public static TurbineType read(Node given, AirDensity air, Consumer<Notice> notices) {
    Node turbine =
        KeySpellings.mended(FlorisTurbine.asWindIo(given, notices), WindIoSection.TURBINE, notices);
    WindIoTurbine reader = new WindIoTurbine(turbine, air, notices);
    String name = turbine.find("name").map(Node::text).orElse("turbine");
    double diameter = turbine.get("rotor_diameter").number();
    double hubHeight = turbine.get("hub_height").number();
    Curve thrust = reader.curve("Ct");

    double cutIn = reader.optional("cutin_wind_speed").orElse(0);
    OptionalDouble cutOut = reader.optional("cutout_wind_speed");
    return PlausibilityChecks.inFittingUnit(
        toWatts -> {
          PowerCurve power = reader.power(diameter, toWatts);
          return turbine.build(
              () ->
                  new TurbineType(
                          name,
                          diameter,
                          hubHeight,
                          CurveRanges.upToCutOut(power, thrust, cutOut, notices),
                          thrust)
                      .withCutInAndOut(cutIn, cutOut.orElse(WakeSource.MAX_SPEED)));
        },
        type -> turbine.build(() -> PlausibilityChecks.checkPower(type, notices)),
        notices);
  }

  /** A key of the performance that stands beside it means the same. */
  private static Node performance(Node turbine) {
    Node inside = turbine.get("performance");
    Map<String, Node> entries = new LinkedHashMap<>(inside.entries());
    for (String key : WindIoSection.PERFORMANCE.readKeys()) {
      Optional<Node> beside = turbine.find(key);
      if (beside.isPresent() && inside.find(key).isEmpty()) {
        entries.put(key, beside.get());
      } else if (beside.isPresent()
          && (beside.get().isMap() || beside.get().number() != inside.get(key).number())) {
        throw beside.get().error("belongs inside performance, which has another. Keep one.");
      }
    }
    return inside.withEntries(entries);
  }

  /** The factor turns the powers that are written into W. */
  private PowerCurve power(double diameter, double toWatts) {
    if (performance.find("power_curve").isEmpty() && performance.find("Cp_curve").isPresent()) {
      Curve cp = curve("Cp");
      double efficiency = optional("generator_efficiency").orElse(1);
      double cap = toWatts * optional("rated_power").orElse(Double.POSITIVE_INFINITY);
      if (Double.isInfinite(cap)) {
        notices.accept(
            performance
                .get("Cp_curve")
                .notice("comes with no rated_power, so the power is not capped."));
      }
      return performance.build(
          () -> new PowerCurve.FromCoefficient(cp, diameter, air.use(), efficiency, cap));
    }
    for (String key : List.of("Cp_curve", "generator_efficiency")) {
      performance
          .find(key)
          .ifPresent(
              unused ->
                  notices.accept(
                      unused.notice("is not used, since the electrical power is given.")));
    }
    PowerCurve given =
        performance.find("power_curve").isPresent() ? table(toWatts) : rated(toWatts);
    OptionalDouble reference = optional("air_density");
    return performance.build(() -> air.corrected(given, reference));
  }

  private PowerCurve table(double toWatts) {
    Curve watts = curve("power");
    double most = Arrays.stream(watts.values()).max().orElseThrow();
    double rated = optional("rated_power").orElse(most);
    // A rating in kW or MW is far below the curve, and limits nothing.
    if (most > MOST_OVER_RATED * rated && most < 100 * rated) {
      throw performance
          .get("rated_power")
          .error(
              "is %s W, but the power curve reaches %s W. To derate the turbine, give its derated curves."
                  .formatted(Numbers.show(rated), Numbers.show(most)));
    }
    return new PowerCurve.Tabulated(
        new Curve(
            watts.speeds(), Arrays.stream(watts.values()).map(power -> toWatts * power).toArray()));
  }

  private PowerCurve rated(double toWatts) {
    if (performance.find("rated_power").isEmpty()) {
      throw performance.error("has no power_curve, Cp_curve or rated_power. Add one.");
    }
    double[] rated =
        Stream.of("rated_power", "cutin_wind_speed", "rated_wind_speed", "cutout_wind_speed")
            .mapToDouble(key -> performance.get(key).number())
            .toArray();
    return performance.build(
        () -> new PowerCurve.Cubic(toWatts * rated[0], rated[1], rated[2], rated[3]));
  }

  private Curve curve(String quantity) {
    Node curve = performance.get(quantity + "_curve");
    double[] speeds = curve.get(quantity + "_wind_speeds").numbers();
    double[] values = curve.get(quantity + "_values").numbers();
    new UnusedKeys(notices)
        .check(curve, WindIoSection.CURVE, quantity + "_wind_speeds", quantity + "_values");
    return curve.build(() -> CurveRanges.curve(speeds, values));
  }

  private OptionalDouble optional(String key) {
    return performance.find(key).stream().mapToDouble(Node::number).findFirst();
  }
}
