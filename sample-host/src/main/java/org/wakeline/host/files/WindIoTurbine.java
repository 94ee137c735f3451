package org.wakeline.host.files;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Node;

/** Reads a windIO turbine in any of its three forms. */
final class WindIoTurbine {

  private WindIoTurbine() {}

  static TurbineType read(Node turbine, Air air, Consumer<Notice> notices) {
    WindIo.noticeUnused(
        turbine, notices, "name", "hub_height", "rotor_diameter", "performance", "TSR");
    Node performance = turbine.get("performance");
    WindIo.noticeUnused(
        performance,
        notices,
        "power_curve",
        "Cp_curve",
        "Ct_curve",
        "rated_power",
        "rated_wind_speed",
        "cutin_wind_speed",
        "cutout_wind_speed",
        "generator_efficiency");
    String name = turbine.find("name").map(Node::text).orElse("turbine");
    double diameter = turbine.get("rotor_diameter").number();
    double hubHeight = turbine.get("hub_height").number();
    Curve thrust = curve(performance, "Ct");
    PowerCurve power = power(performance, diameter, air, notices);
    double cutIn = optional(performance, "cutin_wind_speed", 0);
    double cutOut = optional(performance, "cutout_wind_speed", WakeSource.MAX_SPEED);
    return turbine.build(
        () ->
            Slips.checkPower(
                new TurbineType(name, diameter, hubHeight, power, thrust)
                    .withCutInAndOut(cutIn, cutOut),
                notices));
  }

  private static PowerCurve power(
      Node performance, double diameter, Air air, Consumer<Notice> notices) {
    if (performance.find("power_curve").isEmpty() && performance.find("Cp_curve").isPresent()) {
      Curve cp = curve(performance, "Cp");
      double efficiency = optional(performance, "generator_efficiency", 1);
      double cap = optional(performance, "rated_power", Double.POSITIVE_INFINITY);
      if (Double.isInfinite(cap)) {
        notices.accept(
            performance
                .get("Cp_curve")
                .notice("comes with no rated_power, so the power is not capped."));
      }
      return performance.build(
          () -> new PowerCurve.FromCoefficient(cp, diameter, air.use(), efficiency, cap));
    }
    Stream.of("Cp_curve", "generator_efficiency")
        .flatMap(key -> performance.find(key).stream())
        .forEach(
            unused ->
                notices.accept(unused.notice("is not used, since the electrical power is given.")));
    if (performance.find("power_curve").isPresent()) {
      return new PowerCurve.Tabulated(curve(performance, "power"));
    }
    if (performance.find("rated_power").isEmpty()) {
      throw performance.error("has no power_curve, Cp_curve or rated_power. Add one.");
    }
    double[] rated =
        Stream.of("rated_power", "cutin_wind_speed", "rated_wind_speed", "cutout_wind_speed")
            .mapToDouble(key -> performance.get(key).number())
            .toArray();
    return performance.build(() -> new PowerCurve.Cubic(rated[0], rated[1], rated[2], rated[3]));
  }

  private static Curve curve(Node performance, String quantity) {
    Node curve = performance.get(quantity + "_curve");
    double[] speeds = curve.get(quantity + "_wind_speeds").numbers();
    double[] values = curve.get(quantity + "_values").numbers();
    return curve.build(() -> new Curve(speeds, values));
  }

  private static double optional(Node node, String key, double absent) {
    return node.find(key).map(Node::number).orElse(absent);
  }
}
