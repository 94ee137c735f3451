package org.wakeline.host.study;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.TurbineType;

/**
 * The normal turbulence model of IEC 61400-1, as a limit from 0.6 times the rated speed to cut-out.
 * This is no check of conformance.
 */
public enum TurbulenceClass implements TurbulenceLimit {
  A_PLUS(0.18),
  A(0.16),
  B(0.14),
  C(0.12);

  private final double reference;

  TurbulenceClass(double reference) {
    this.reference = reference;
  }

  /** Returns the class named A+, A, B or C. */
  public static TurbulenceClass named(String name) {
    return Arrays.stream(values())
        .filter(each -> each.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no turbulence class '" + name + "'. Choose from: A+, A, B, C."));
  }

  /** Returns the class curve at a positive speed in m/s. */
  public double intensity(double speed) {
    return reference * (0.75 * speed + 5.6) / speed;
  }

  @Override
  public DoubleUnaryOperator forType(TurbineType type) {
    double from = firstSpeed(type);
    return speed -> speed >= from ? intensity(speed) : Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return this == A_PLUS ? "A+" : name();
  }

  /** Returns the hub speed in m/s from which the classes are checked. */
  static double firstSpeed(TurbineType type) {
    return 0.6 * type.ratedSpeed();
  }
}
