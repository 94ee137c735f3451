package org.wakeline.host.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Timestamps;

/** Follows the CF attributes of a windIO field, which NetCDF files carry. */
final class FieldUnits {

  private static final Pattern METRES_A_SECOND =
      Pattern.compile("m(et(er|re)s?)?(per)?s(ec(ond)?)?1?");
  private static final Pattern SINCE = Pattern.compile("(?i)\\s*([a-z]+?)s?\\s+since\\s+(.*?)\\s*");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "nanosecond",
          1e-9,
          "microsecond",
          1e-6,
          "millisecond",
          1e-3,
          "second",
          1.0,
          "minute",
          60.0,
          "hour",
          3600.0,
          "day",
          86_400.0);

  private FieldUnits() {}

  /** Returns the factor to m/s. */
  static double speed(Node field) {
    String unit = attribute(field, "units");
    if (METRES_A_SECOND
        .matcher(unit.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
        .matches()) {
      return 1;
    }
    return WindColumns.SPEED
        .factor(unit)
        .orElseThrow(
            () ->
                field.error(
                    "has the units "
                        + Numbers.quote(unit)
                        + ", which are no speed that Wakeline knows. Use m/s."));
  }

  /** Returns what turns a value into the degrees that the wind comes from. */
  static DoubleUnaryOperator direction(Node field) {
    double factor = WindColumns.DIRECTION.factor(attribute(field, "units")).orElse(1.0);
    boolean towards = attribute(field, "standard_name").equals("wind_to_direction");
    return value ->
        towards && Math.abs(factor * value) <= 360 ? (factor * value + 180) % 360 : factor * value;
  }

  /** Returns the factor to a fraction. */
  static double intensity(Node field) {
    return WindColumns.INTENSITY.factor(attribute(field, "units")).orElse(1.0);
  }

  /** Returns times such as "hours since 2020-01-01" as seconds since 1970, if they are dates. */
  static Optional<double[]> dates(Node field) {
    Matcher units = SINCE.matcher(attribute(field, "units"));
    if (!units.matches()
        || !attribute(field, "calendar").matches("|standard|(proleptic_)?gregorian")) {
      return Optional.empty();
    }
    // windIO's own example joins the date and the time with a hyphen.
    double start =
        Timestamps.parse(
            units.group(2).replaceFirst("^([\\d-]+)-(\\d\\d:\\d\\d)$", "$1 $2"), false);
    Double seconds = SECONDS.get(units.group(1).toLowerCase(Locale.ROOT));
    return seconds == null || Double.isNaN(start)
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(field.data().numbers()).map(value -> start + seconds * value).toArray());
  }

  private static String attribute(Node field, String name) {
    return Optional.of(field)
        .filter(Node::isMap)
        .flatMap(map -> map.find("attrs"))
        .filter(Node::isMap)
        .flatMap(attributes -> attributes.find(name))
        .map(Node::text)
        .orElse("");
  }
}
