package org.wakeline.api;

/**
 * Combines the added turbulence that meets at one place. Each rule states what it does with
 * negative values.
 */
@FunctionalInterface
public interface TurbulenceSuperposition {

  /**
   * Returns the total TKE in m²/s², ambient included. A rule that would give less than 0 returns 0,
   * by which a host can tell.
   *
   * @param ambientTke the undisturbed TKE at the place, in m²/s²
   * @param addedTke in m²/s², of either sign; with none, the result is the ambient TKE
   */
  double totalTke(double ambientTke, Overlap addedTke);

  /**
   * Tells whether the rule is {@code max(0, ambient + Σ added)}. A host may then sum {@link
   * SeparatedWake}s itself.
   *
   * @since SPI 2
   */
  default boolean isLinear() {
    return false;
  }
}
