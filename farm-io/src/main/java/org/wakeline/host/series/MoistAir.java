package org.wakeline.host.series;

import java.util.Arrays;
import java.util.Optional;
import org.wakeline.host.internal.Require;

/** The density of air from the weather, by IEC 61400-12-1. */
public final class MoistAir {

  // In kg/m³. The air of any site lies between these.
  public static final double LEAST_DENSITY = 0.5;
  public static final double MOST_DENSITY = 1.7;

  /** In m. A record's mean density is found here, before the hubs are known. */
  public static final double REFERENCE_HEIGHT = 100;

  // The standard atmosphere of ISO 2533, in K/m, K and m/s².
  private static final double LAPSE_RATE = 0.0065;
  private static final double GROUND_TEMPERATURE = 288.15;
  private static final double GRAVITY = 9.80665;

  // Gas constants, in J/(kg K).
  private static final double DRY = 287.05;
  private static final double VAPOUR = 461.5;

  private static final double FREEZING = 273.15;

  /**
   * From Pa, hPa, kPa and atm. Any site's pressure lies within a factor of three, so its value
   * shows its unit.
   */
  private static final double[] TO_PASCAL = {1, 100, 1000, 101_325};

  private MoistAir() {}

  /**
   * Returns the density at one height over that at another, in m and in the standard atmosphere.
   */
  public static double thinning(double from, double to) {
    return Math.pow(
        (GROUND_TEMPERATURE - LAPSE_RATE * to) / (GROUND_TEMPERATURE - LAPSE_RATE * from),
        GRAVITY / (DRY * LAPSE_RATE) - 1);
  }

  /** Returns the density in kg/m³, from K, Pa and the relative humidity as a fraction. */
  public static double density(double kelvin, double pascal, double humidity) {
    double saturated = 2.05e-5 * Math.exp(0.0631846 * kelvin);
    return (pascal / DRY - humidity * saturated * (1 / DRY - 1 / VAPOUR)) / kelvin;
  }

  /**
   * Returns the densities of a series in any usual units, in kg/m³. A step with a value that no
   * weather has is NaN, and without a humidity the air is dry. It holds at the barometer, which is
   * some m above the thermometer.
   */
  static double[] densities(
      double[] temperatures,
      boolean fahrenheit,
      double[] pressures,
      Optional<double[]> humidities,
      double barometerAbove) {
    double toFraction =
        humidities.stream()
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> value > 2 && value <= 100)
            ? 0.01
            : 1;
    Require.sameLength("temperatures", temperatures.length, "pressures", pressures.length);
    humidities.ifPresent(
        given ->
            Require.sameLength("temperatures", temperatures.length, "humidities", given.length));
    double[] densities = new double[temperatures.length];
    for (int step = 0; step < densities.length; step++) {
      double given = temperatures[step];
      double kelvin =
          fahrenheit ? (given - 32) / 1.8 + FREEZING : given > 150 ? given : given + FREEZING;
      double pressure = pressures[step];
      double pascal =
          Arrays.stream(TO_PASCAL)
              .map(factor -> factor * pressure)
              .filter(value -> value > 4e4 && value < 1.2e5)
              .findFirst()
              .orElse(Double.NaN);
      double humidity = humidities.isPresent() ? toFraction * humidities.get()[step] : 0;
      densities[step] =
          kelvin > 190 && kelvin < 335 && humidity >= 0 && humidity <= 1.1
              ? density(kelvin - LAPSE_RATE * barometerAbove, pascal, humidity)
              : Double.NaN;
    }
    return densities;
  }
}
