package org.wakeline.host.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.wakeline.host.text.Column;

/** Gives the air's density at any height, from a record's densities or from its weather. */
final class AirChannels {
  private static final Pattern GROUND = Pattern.compile("surface|sfc|sp|ps|psfc|ground|station");
  private static final Pattern SEA_LEVEL = Pattern.compile("p?msl|mslp|prmsl|slp|sea|qnh|qff");
  private static final Pattern AT_ZERO = Pattern.compile("(?<![\\d.])0 ?m(?![a-zA-Z])");

  private AirChannels() {}

  /** Returns the height in m at which a sensor of the air stands, if its heading tells. */
  static OptionalDouble heightOf(Channel sensor) {
    boolean onGround = sensor.heading().has(GROUND) || AT_ZERO.matcher(sensor.name()).find();
    return sensor.height().isEmpty() && onGround ? OptionalDouble.of(0) : sensor.height();
  }

  static boolean isAtSeaLevel(Channel barometer) {
    return barometer.heading().has(SEA_LEVEL);
  }

  /** Returns the densities at a height in m, from those of one sensor. */
  static double[] raised(double[] densities, OptionalDouble from, double to) {
    double factor = MoistAir.thinning(from.orElse(to), to);
    return factor == 1
        ? densities
        : Arrays.stream(densities).map(density -> factor * density).toArray();
  }

  /** Returns the densities at a height in m. A sensor without a height stands beside the other. */
  static double[] ofWeather(
      Channel thermometer,
      Channel barometer,
      Optional<Channel> hygrometer,
      double height,
      Channels.Reader reader) {
    OptionalDouble ofPressure =
        heightOf(barometer).isPresent() ? heightOf(barometer) : heightOf(thermometer);
    double above = ofPressure.orElse(0) - heightOf(thermometer).orElse(ofPressure.orElse(0));
    boolean fahrenheit =
        Column.key(thermometer.heading().unit(thermometer.column())).matches("(deg)?f.*");
    return raised(
        MoistAir.densities(
            reader.values(thermometer),
            fahrenheit,
            reader.values(barometer),
            hygrometer.map(reader::values),
            above),
        ofPressure,
        height);
  }
}
