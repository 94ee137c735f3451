package org.wakeline.tabulation;

/**
 * The part of a field that grows with one scale of its source. Divided by that, it depends on
 * thrust and intensity alone.
 */
enum Scale {
  /** A loss of speed, over momentum theory's. */
  DEFICIT(16),
  /** The TKE of the wake's own shear, over the square of momentum theory's deficit in m/s. */
  SHEAR(12),
  /**
   * The TKE of a fit that grows as the thrust does, over momentum theory's deficit and the square
   * of the speed.
   */
  THRUST(16),
  /** The ground correction's share of the undisturbed TKE, Eq. 32. */
  BACKGROUND(4);

  /**
   * Chosen so that Horns Rev's energy stays within 0.005 % of the plain path, at intensities from
   * 0.04 to 0.2.
   */
  final int terms;

  Scale(int terms) {
    this.terms = terms;
  }

  double of(double rotorDeficit, double speed, double ambientTke) {
    if (this == DEFICIT || this == BACKGROUND) {
      return rotorDeficit * (this == DEFICIT ? speed : ambientTke);
    }
    return rotorDeficit * ((this == SHEAR ? rotorDeficit : 1) * speed * speed);
  }
}
