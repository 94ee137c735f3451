package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.text.Node;

/**
 * Restates a turbine of FLORIS in windIO's terms. Version 4 tabulates power in kW, and version 3
 * its coefficient.
 */
final class FlorisTurbine {

  private static final String TABLE = "power_thrust_table";

  private FlorisTurbine() {}

  /** Any other turbine is returned as it is. */
  static Node asWindIo(Node turbine, Consumer<Notice> notices) {
    if (turbine.find(TABLE).isEmpty()) {
      if (turbine.find("performance").isEmpty()
          && turbine.find("components").or(() -> turbine.find("assembly")).isPresent()) {
        throw turbine.error(
            "is a windIO turbine design, which has blades but no curves. Give a turbine of windIO's"
                + " plant schema, with its performance.");
      }
      return turbine;
    }
    Node table = turbine.get(TABLE);
    if (table.find("wind_speed").isEmpty()
        && table
            .find("power_thrust_data_file")
            .or(() -> turbine.find("power_thrust_data_file"))
            .isPresent()) {
      throw table.error(
          "lies in another file, by sea state. Give the curves of one state, as wind_speed, power"
              + " and thrust_coefficient.");
    }
    Node speeds = table.get("wind_speed");
    Node power = table.get("power");
    boolean coefficients =
        table.find("thrust_coefficient").isEmpty() && table.find("thrust").isPresent();
    Map<String, Node> performance = new LinkedHashMap<>();
    performance.put(
        "Ct_curve", curve("Ct", speeds, table.get(coefficients ? "thrust" : "thrust_coefficient")));
    if (coefficients) {
      performance.put("Cp_curve", curve("Cp", speeds, power));
      turbine
          .find("generator_efficiency")
          .ifPresent(efficiency -> performance.put("generator_efficiency", efficiency));
    } else {
      performance.put(
          "power_curve",
          curve(
              "power",
              speeds,
              power.with(
                  "power",
                  Arrays.stream(power.numbers()).map(kilowatts -> 1000 * kilowatts).toArray())));
      table.find("ref_air_density").ifPresent(density -> performance.put("air_density", density));
    }
    notices.accept(
        table.notice(
            "is FLORIS's, with "
                + (coefficients ? "the power coefficient" : "power in kW")
                + ". Only the curves, the rotor and the hub height are used."));
    Map<String, Node> entries =
        new LinkedHashMap<>(
            Map.of(
                "hub_height",
                turbine.get("hub_height"),
                "rotor_diameter",
                turbine.get("rotor_diameter"),
                "performance",
                table.withEntries(performance)));
    turbine.find("turbine_type").ifPresent(name -> entries.put("name", name));
    return turbine.withEntries(entries);
  }

  private static Node curve(String quantity, Node speeds, Node values) {
    return values.withEntries(
        Map.of(quantity + "_wind_speeds", speeds, quantity + "_values", values));
  }
}
