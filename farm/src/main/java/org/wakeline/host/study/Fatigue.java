package org.wakeline.host.study;

import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.SiteTurbulence;

/** How effective turbulence is formed. Immutable: each {@code with} method returns a copy. */
public final class Fatigue implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What gives the turbulence that wakes add. */
  public enum Method {
    /** The farm's own model of added turbulence. */
    WAKES,
    /**
     * The formula of IEC 61400-1, for the nearest neighbour in each direction, within 10 diameters.
     * This is no check of conformance.
     */
    IEC
  }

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

  /** Where 1.28 standard deviations of the ambient intensity are added. */
  public enum Deviation {
    /** To the ambient intensity of each flow case. It is the default of {@link Method#IEC}. */
    INSIDE,
    /**
     * To the result, as in the standard's text of 2005. It is the default of {@link Method#WAKES}.
     */
    AFTER
  }

  private final double woehlerExponent;

  // A copy is filled in once, before it is returned. Null stands for what the method or the site
  // has.
  private Method method = Method.WAKES;
  private Rotor rotor = Rotor.MEAN;
  private boolean largeFarm;
  private @Nullable Deviation deviation;
  private @Nullable Double ambientDeviation;
  private @Nullable Double terrainFactor;

  private Fatigue(double woehlerExponent) {
    this.woehlerExponent = woehlerExponent;
  }

  /**
   * Uses the wakes' rotor mean, with a Wöhler exponent from 1 to 50: about 4 for steel, and 10 for
   * blades.
   */
  public static Fatigue woehler(double exponent) {
    if (!(exponent >= 1 && exponent <= 50)) {
      throw new BadInputException(
          "The Woehler exponent is " + Numbers.show(exponent) + ", but must be from 1 to 50.");
    }
    return new Fatigue(exponent);
  }

  /** Chooses the method. */
  public Fatigue with(Method other) {
    return changed(copy -> copy.method = other);
  }

  /** Chooses the rotor mean or the worst point. Only {@link Method#WAKES} has a worst point. */
  public Fatigue with(Rotor other) {
    return changed(copy -> copy.rotor = other);
  }

  /** Chooses where the deviation is added. */
  public Fatigue with(Deviation other) {
    return changed(copy -> copy.deviation = other);
  }

  /**
   * Sets the standard deviation of the ambient streamwise intensity, a fraction, in place of any
   * that the climate has.
   */
  public Fatigue withAmbientDeviation(double fraction) {
    return changed(
        copy -> copy.ambientDeviation = TurbulenceIntensity.streamwise(fraction).streamwise());
  }

  /**
   * Sets the factor on the ambient intensity and its deviation, for complex terrain, in place of
   * any that the climate has.
   */
  public Fatigue withTerrainFactor(double factor) {
    return changed(copy -> copy.terrainFactor = SiteTurbulence.checkTerrainFactor(factor));
  }

  /** Raises the ambient intensity deep inside a farm. Choose {@link Method#IEC} first. */
  public Fatigue withLargeFarmCorrection() {
    return changed(copy -> copy.largeFarm = true);
  }

  /** Returns the Wöhler exponent. */
  public double woehlerExponent() {
    return woehlerExponent;
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns which turbulence of a rotor counts. */
  public Rotor rotor() {
    return rotor;
  }

  /** Returns where the deviation is added. */
  public Deviation deviation() {
    return Objects.requireNonNullElse(
        deviation, method == Method.IEC ? Deviation.INSIDE : Deviation.AFTER);
  }

  /** Returns the standard deviation of the ambient intensity that was set, or else 0. */
  public double ambientDeviation() {
    return Objects.requireNonNullElse(ambientDeviation, 0.0);
  }

  /** Returns the terrain factor, if it was set. */
  public OptionalDouble terrainFactor() {
    return terrainFactor == null ? OptionalDouble.empty() : OptionalDouble.of(terrainFactor);
  }

  /** Tells whether the ambient intensity is raised deep inside a farm. */
  public boolean hasLargeFarmCorrection() {
    return largeFarm;
  }

  boolean hasAmbientDeviation() {
    return ambientDeviation != null;
  }

  private Fatigue changed(Consumer<Fatigue> change) {
    Fatigue copy = new Fatigue(woehlerExponent);
    copy.method = method;
    copy.rotor = rotor;
    copy.largeFarm = largeFarm;
    copy.deviation = deviation;
    copy.ambientDeviation = ambientDeviation;
    copy.terrainFactor = terrainFactor;
    change.accept(copy);
    if (copy.method == Method.IEC && copy.rotor == Rotor.WORST) {
      throw new BadInputException(
          "The method iec has one value for the whole rotor, and so no worst point.");
    }
    if (copy.method == Method.WAKES && copy.largeFarm) {
      throw new BadInputException(
          "The large-farm correction belongs to the method iec. The method wakes sums every wake"
              + " already.");
    }
    return copy;
  }
}
