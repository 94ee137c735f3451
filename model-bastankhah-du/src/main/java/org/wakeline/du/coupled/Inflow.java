package org.wakeline.du.coupled;

import org.wakeline.du.thrust.Thrust;

/**
 * One wake's thrust and intensity, in the form in which the equations are solved.
 *
 * <p>The atmosphere mixes a wake at the speed of its eddies, and the wake mixes itself at a speed
 * that follows its deficit. The sum is the mixing rate, and distance times that rate is the wake's
 * age. As functions of age, and divided by the first deficit or its square, the fields depend only
 * on that deficit and on the atmosphere's share of the rate.
 *
 * @param rotorDeficit momentum theory's
 * @param mixingRate per diameter
 * @param ambientShare from 0 to 1
 */
record Inflow(double rotorDeficit, double mixingRate, double ambientShare) {
  /**
   * The wake's own rate over {@code mixing} and its deficit. It sets the unit of age, and no
   * result.
   */
  static final double OWN_RATE = 1.3;

  static Inflow of(CoupledClosure closure, double thrustCoefficient, double totalIntensity) {
    double deficit = Thrust.deficit(Thrust.limited(thrustCoefficient));
    double ambient = closure.spread() * totalIntensity;
    double rate = ambient + OWN_RATE * closure.mixing() * deficit;
    return new Inflow(deficit, rate, rate > 0 ? ambient / rate : 0);
  }

  /** Returns the cross-section of a top hat with the wake's momentum, over the rotor's. */
  double expansion() {
    return (1 - rotorDeficit / 2) / (1 - rotorDeficit);
  }
}
