package org.wakeline.host.study;

import java.io.Serializable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Numbers;

/** How effective turbulence is formed. Immutable: each {@code with} method returns a copy. */
public final class Fatigue implements Serializable {

  private static final long serialVersionUID = 1L;

  /** Which turbulence of a rotor counts. */
  public enum Rotor {
    /**
     * The solver's value for the turbine: the mean TKE over the disc, unless rotors are taken at
     * the hub.
     */
    MEAN,
    /** In each flow case, the largest TKE on the disc. */
    WORST
  }

  private final double woehlerExponent;
  private final Rotor rotor;
  private final double ambientDeviation;

  private Fatigue(double woehlerExponent, Rotor rotor, double ambientDeviation) {
    this.woehlerExponent = woehlerExponent;
    this.rotor = rotor;
    this.ambientDeviation = ambientDeviation;
  }

  /**
   * Uses the rotor mean, with a Wöhler exponent from 1 to 50: about 4 for steel, and 10 for blades.
   */
  public static Fatigue woehler(double exponent) {
    if (!(exponent >= 1 && exponent <= 50)) {
      throw new BadInputException(
          "The Woehler exponent is " + Numbers.show(exponent) + ", but must be from 1 to 50.");
    }
    return new Fatigue(exponent, Rotor.MEAN, 0);
  }

  /** Chooses the rotor mean or the worst point. */
  public Fatigue with(Rotor other) {
    return new Fatigue(woehlerExponent, other, ambientDeviation);
  }

  /**
   * Adds 1.28 times this standard deviation of the ambient streamwise intensity, a fraction, to
   * each result.
   */
  public Fatigue withAmbientDeviation(double deviation) {
    return new Fatigue(
        woehlerExponent, rotor, TurbulenceIntensity.streamwise(deviation).streamwise());
  }

  /** Returns the Wöhler exponent. */
  public double woehlerExponent() {
    return woehlerExponent;
  }

  /** Returns which turbulence of a rotor counts. */
  public Rotor rotor() {
    return rotor;
  }

  /** Returns the standard deviation of the ambient intensity. */
  public double ambientDeviation() {
    return ambientDeviation;
  }
}
