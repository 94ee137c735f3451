package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Parameter;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;

/**
 * The power and thrust of a yawed rotor, from the curves P and CT, the speed u and the yaw's cosine
 * c. Whether a turbine runs is judged on u itself.
 *
 * @param powerExponent p in {@code P(u c^(p/3))}
 * @param thrustExponent t in {@code CT(u c^s) c^t}
 * @param thrustSpeedExponent s in the same
 */
public record YawLaw(double powerExponent, double thrustExponent, double thrustSpeedExponent)
    implements Serializable {
  /** The id before the keys of its settings, as in {@code yaw.power-exponent}. */
  public static final String ID = "yaw";

  /** The exponents, in the order of the components. */
  public static final List<Parameter> DECLARED =
      List.of(
          Parameter.number(
              "power-exponent",
              "p in the power P(u c^(p/3)), where c is the yaw's cosine",
              1.88,
              0,
              5),
          Parameter.number("thrust-exponent", "t in the thrust CT(u c^s) c^t", 2, 0, 5),
          Parameter.number("thrust-speed-exponent", "s in that thrust", 0, 0, 2));

  /** FLORIS's power, and the thrust of the wind's normal component. */
  public static final YawLaw DEFAULT =
      of(DECLARED.stream().mapToDouble(each -> Double.parseDouble(each.defaultValue())).toArray());

  private static final List<String> KEYS = DECLARED.stream().map(Parameter::name).toList();

  /** Checks the ranges. */
  public YawLaw {
    double[] values = {powerExponent, thrustExponent, thrustSpeedExponent};
    for (int i = 0; i < values.length; i++) {
      Parameter declared = DECLARED.get(i);
      Require.within(
          "setting " + ID + "." + declared.name(),
          values[i],
          declared.min().orElseThrow(),
          declared.max().orElseThrow(),
          "");
    }
  }

  /** Returns the exponents by their keys. */
  public Map<String, Double> parameters() {
    double[] values = {powerExponent, thrustExponent, thrustSpeedExponent};
    Map<String, Double> byKey = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(i -> byKey.put(KEYS.get(i), values[i]));
    return byKey;
  }

  /** Returns a copy with one of the {@link #parameters} changed. */
  public YawLaw with(String key, double value) {
    if (!KEYS.contains(key)) {
      throw new BadInputException(
          "%s has no parameter %s. Its parameters are: %s."
              .formatted(ID, Numbers.quote(key), String.join(", ", KEYS)));
    }
    double[] values = {powerExponent, thrustExponent, thrustSpeedExponent};
    values[KEYS.indexOf(key)] = value;
    return of(values);
  }

  private static YawLaw of(double[] values) {
    return new YawLaw(values[0], values[1], values[2]);
  }

  /**
   * Returns the power in W at a speed in m/s and a yaw in degrees, in air of some density over the
   * curve's. Yaw never raises it, not even where a curve falls in a storm.
   */
  public double watts(TurbineType type, double speed, double densityRatio, double yaw) {
    return Math.min(
        type.watts(speed, densityRatio),
        type.watts(speed * Math.pow(cosine(yaw), powerExponent / 3), densityRatio));
  }

  /** Returns CT, relative to the whole speed. A turbine that makes no power has its usual one. */
  public double thrustCoefficient(TurbineType type, double speed, double yaw) {
    if (type.watts(speed) == 0) {
      return type.thrustCoefficient(speed);
    }
    double cosine = cosine(yaw);
    return type.thrustCoefficient(
            Math.max(type.cutIn(), speed * Math.pow(cosine, thrustSpeedExponent)))
        * Math.pow(cosine, thrustExponent);
  }

  private static double cosine(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
