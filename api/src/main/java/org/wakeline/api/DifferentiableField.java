package org.wakeline.api;

/**
 * A field that knows its own derivatives. A host that needs a gradient asks for them, and takes
 * local differences of any other field.
 *
 * @since SPI 2
 */
public interface DifferentiableField extends WakeField {

  /**
   * The partial derivatives of a value, each with all else held. The source's undisturbed wind is
   * held in all.
   *
   * @param byX per m downstream
   * @param byY per m to the left
   * @param byThrustCoefficient of the source
   * @param bySpeed per m/s at the source's rotor
   * @param byTotalIntensity at the source's rotor, with the streamwise one in proportion
   */
  record Slopes(
      double byX,
      double byY,
      double byThrustCoefficient,
      double bySpeed,
      double byTotalIntensity) {}

  /** Returns the derivatives of {@link #rotorAverage}, which must be finite. */
  Slopes slopes(double x, double y, double z, double diameter);
}
