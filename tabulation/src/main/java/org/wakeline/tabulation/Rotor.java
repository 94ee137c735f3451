package org.wakeline.tabulation;

/**
 * All that tables tell one turbine from another by.
 *
 * @param diameter in m
 * @param hubHeight in m
 */
public record Rotor(double diameter, double hubHeight) {

  /** The rotor whose wakes are tabulated. */
  static final Rotor UNIT = new Rotor(1, 1);

  /** Returns by how many of its own diameters another rotor reaches further to the side. */
  public double overhangOf(Rotor other) {
    return Math.max(0, other.diameter / diameter - 1) / 2;
  }
}
