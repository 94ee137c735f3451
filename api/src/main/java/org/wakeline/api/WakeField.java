package org.wakeline.api;

/**
 * One turbine's deficit (a fraction) or added TKE (m²/s²), in metres of the <a
 * href="package-summary.html#units">wake frame</a>.
 *
 * <p>The field is exactly zero for x ≤ 0, and finite at every finite point. It knows no ground:
 * below it the formulas simply go on. Only {@link #at(double, double, double)} is mandatory; a fast
 * model overrides the rest.
 */
@FunctionalInterface
public interface WakeField {

  /** The share of a cross-plane's largest magnitude that may lie beyond the {@link #reach}. */
  double NEGLIGIBLE = 1e-4;

  /**
   * In rotor diameters. Past it squares would overflow and no wake is left, so a field may be zero.
   *
   * @since SPI 2
   */
  double FARTHEST = 1e12;

  /**
   * Returns the value at a point. Once warm, it allocates nothing.
   *
   * @throws BadInputException if a coordinate is not finite; see {@link #requireFinite}
   */
  double at(double x, double y, double z);

  /**
   * Fills {@code values} with what {@link #at(double, double, double)} gives at each point. Some
   * models are faster when points with the same x follow each other.
   *
   * @throws BadInputException if the lengths differ
   */
  default void at(double[] x, double[] y, double[] z, double[] values) {
    requireSameLength(x, y, z, values);
    for (int i = 0; i < values.length; i++) {
      values[i] = at(x[i], y[i], z[i]);
    }
  }

  /**
   * Returns the mean over a rotor disc that faces the wind, to 1 % of the cross-plane's largest
   * magnitude. The default is {@link Disc#mean}, which is that good for a continuous field.
   *
   * @param x the disc's distance downstream
   * @param y its centre, to the left
   * @param z its centre, above the hub
   * @param diameter the disc's own diameter; 0 gives the value at the centre
   */
  default double rotorAverage(double x, double y, double z, double diameter) {
    requireDisc(x, y, z, diameter);
    return x <= 0 ? 0 : Disc.mean(this, x, y, z, diameter / 2);
  }

  /**
   * Returns a distance from the axis, in m, beyond which the field is {@link #NEGLIGIBLE} at this x
   * and at every smaller x. So it never shrinks downstream, and a host may skip whatever lies
   * outside. The default is infinite, which is always true.
   */
  default double reach(double x) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the field that is zero everywhere. */
  static WakeField none() {
    return NoWake.INSTANCE;
  }

  /** For implementers: throws {@link BadInputException} unless the point is finite. */
  static void requireFinite(double x, double y, double z) {
    // Zero times a finite number is zero, and anything else gives NaN: one branch for all three.
    if (0 * x + 0 * y + 0 * z != 0) {
      throw Checks.notFinite(x, y, z);
    }
  }

  /**
   * For implementers: throws {@link BadInputException} unless the disc is finite, with a diameter
   * of 0 or more.
   */
  static void requireDisc(double x, double y, double z, double diameter) {
    requireFinite(x, y, z);
    Checks.within("diameter of the disc", diameter, 0, 1e5, " m");
  }

  /** For implementers: throws {@link BadInputException} unless the arrays are equally long. */
  static void requireSameLength(double[] x, double[] y, double[] z, double[] values) {
    if (x.length != values.length || y.length != values.length || z.length != values.length) {
      throw new BadInputException(
          "x, y, z and values must be equally long, but hold %s, %s, %s and %s numbers."
              .formatted(x.length, y.length, z.length, values.length));
    }
  }
}
