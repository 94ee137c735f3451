package org.wakeline.api;

/**
 * One rotor's blockage, in metres of the <a href="package-summary.html#units">wake frame</a>.
 * Unlike a {@link WakeField} it reaches upstream, and has both signs. It knows neither the ground
 * nor the wake: a host adds the mirror image, and leaves the field out inside the wake.
 *
 * @since SPI 3
 */
@FunctionalInterface
public interface InductionField {
  /**
   * Returns the slow-down at a finite point, as a fraction of the source's ambient speed. It lies
   * from -1 to 1, and is negative where the wind is faster.
   */
  double at(double x, double y, double z);
}
