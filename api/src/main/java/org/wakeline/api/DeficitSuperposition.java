package org.wakeline.api;

/** Combines the deficits that meet at one place. */
@FunctionalInterface
public interface DeficitSuperposition {

  /**
   * Returns the waked speed in m/s, from 0 to the ambient speed. A rule that would give less
   * returns 0, by which a host can tell.
   *
   * @param ambientSpeed the undisturbed speed at the place, in m/s
   * @param deficits fractions; with none, the result is the ambient speed
   */
  double speed(double ambientSpeed, Overlap deficits);

  /**
   * Tells whether the rule is {@code max(0, U0 - Σ u W)}, with u the speed at each wake's own
   * turbine. A host may then sum {@link SeparatedWake}s itself.
   *
   * @since SPI 2
   */
  default boolean isLocalLinear() {
    return false;
  }
}
