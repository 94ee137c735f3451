package org.wakeline.host.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Timestamps;
import org.wakeline.host.text.YamlReader;

/** Follows the CF attributes of a windIO field, which NetCDF files carry. */
public final class FieldUnits {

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
  public static double speed(Node field) {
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
  public static Conversion direction(Node field) {
    double factor = WindColumns.DIRECTION.factor(attribute(field, "units")).orElse(1.0);
    boolean towards = attribute(field, "standard_name").equals("wind_to_direction");
    return value ->
        towards && Math.abs(factor * value) <= 360 ? (factor * value + 180) % 360 : factor * value;
  }

  /** Returns a coordinate in m. */
  public static double[] metres(Node field) {
    double factor = Column.METRES.getOrDefault(Column.key(attribute(field, "units")), 1.0);
    return Arrays.stream(field.data().numbers()).map(value -> factor * value).toArray();
  }

  /** Returns the factor to a fraction. */
  public static double intensity(Node field) {
    return WindColumns.INTENSITY.factor(attribute(field, "units")).orElse(1.0);
  }

  /**
   * Returns the factor that makes a series' intensities fractions. windIO's own NetCDF example is
   * in per cent with no unit, and a binary file is hard to mend.
   */
  public static double intensity(Node field, DoubleStream values, Consumer<Notice> notices) {
    double factor = intensity(field);
    if (!Endings.match(field.file(), YamlReader.NETCDF_ENDINGS)
        || values.map(value -> factor * value > 1 ? 1 : 0).average().orElse(0) <= 0.5) {
      return factor;
    }
    notices.accept(
        field
            .notice("is mostly above 1, so it is read as per cent.")
            .advising("To use another value, give %s.", Setter.STREAMWISE_INTENSITY));
    return factor / 100;
  }

  /** Returns times such as "hours since 2020-01-01" as seconds since 1970, if they are dates. */
  public static Optional<double[]> dates(Node field) {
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

  /** Returns a text attribute, or nothing. */
  public static String attribute(Node field, String name) {
    return Optional.of(field)
        .filter(Node::isMap)
        .flatMap(map -> map.find("attrs"))
        .filter(Node::isMap)
        .flatMap(attributes -> attributes.find(name))
        .map(Node::text)
        .orElse("");
  }
}
