package org.wakeline.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of the air besides the wind's speed, direction and turbulence. Each part may be
 * unknown. Immutable: each {@code with} method returns a copy.
 *
 * @since SPI 4
 */
public final class BoundaryLayer implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Nothing is known, so the wind has one direction at all heights, and the air is neutral. */
  public static final BoundaryLayer UNKNOWN =
      new BoundaryLayer(0, Double.NaN, Double.NaN, Double.NaN);

  /** Below this, the speed is under 2.5 times the friction velocity, where no profile holds. */
  private static final double LEAST_PROFILE = 1;

  // NaN stands for unknown, and never leaves this class.
  private final double veer;
  private final double directionHeight;
  private final double obukhovLength;
  private final double roughness;

  private BoundaryLayer(
      double veer, double directionHeight, double obukhovLength, double roughness) {
    this.veer = veer;
    this.directionHeight = directionHeight;
    this.obukhovLength = obukhovLength;
    this.roughness = roughness;
  }

  /**
   * Sets the veer, from -90 to 90 degrees for 100 m of height. It is positive where the wind turns
   * clockwise going up.
   */
  public BoundaryLayer withVeer(double degreesPer100Metres) {
    Checks.within("veer", degreesPer100Metres, -90, 90, " degrees for 100 m");
    // Adding 0 makes -0.0 equal to no veer.
    return new BoundaryLayer(degreesPer100Metres + 0.0, directionHeight, obukhovLength, roughness);
  }

  /**
   * Sets the height above ground at which a wind's stated direction holds, in m. Without one it
   * holds at each hub.
   */
  public BoundaryLayer withDirectionHeight(double metres) {
    Checks.within("height of the direction", metres, 0, 1e5, " m");
    return new BoundaryLayer(veer, metres, obukhovLength, roughness);
  }

  /**
   * Sets the Obukhov length in m, at least 0.1 in size. It is positive in stable air, negative in
   * unstable air, and large in size where the air is neutral.
   */
  public BoundaryLayer withObukhovLength(double metres) {
    if (!(Math.abs(metres) >= 0.1 && Double.isFinite(metres))) {
      throw new BadInputException(
          "The Obukhov length is %s m, but must be finite and at least 0.1 m in size. For neutral air, give a large one such as 1e6."
              .formatted(Checks.show(metres)));
    }
    return new BoundaryLayer(veer, directionHeight, metres, roughness);
  }

  /**
   * Sets the roughness length, from 1e-6 to 5 m. With one, the speed follows the Monin-Obukhov
   * profile.
   */
  public BoundaryLayer withRoughness(double metres) {
    Checks.within("roughness length", metres, 1e-6, 5, " m");
    return new BoundaryLayer(veer, directionHeight, obukhovLength, metres);
  }

  /** Returns the Obukhov length in m, if it is known. */
  public OptionalDouble obukhovLength() {
    return known(obukhovLength);
  }

  /** Returns the roughness length in m, if it is known. */
  public OptionalDouble roughness() {
    return known(roughness);
  }

  /**
   * Returns the speed at one height above ground over that at another, both in m. It is 1 unless
   * the roughness is known, and 0 within the roughness.
   *
   * @throws BadInputException if the profile has next to no wind at the reference height
   */
  public double speedRatio(double height, double referenceHeight) {
    if (Double.isNaN(roughness)) {
      return 1;
    }
    double reference = profile(referenceHeight);
    if (!(reference >= LEAST_PROFILE)) {
      throw new BadInputException(
          "The logarithmic profile does not hold at %s m, with a roughness length of %s m%s. The height and the size of the Obukhov length must be well above the roughness."
              .formatted(
                  Checks.show(referenceHeight),
                  Checks.show(roughness),
                  Double.isNaN(obukhovLength)
                      ? ""
                      : " and an Obukhov length of " + Checks.show(obukhovLength) + " m"));
    }
    return height > roughness ? Math.max(0, profile(height)) / reference : 0;
  }

  /**
   * Returns ln(z / z0) - ψ(z / L), with the Businger-Dyer functions. The stable one is held from z
   * = L on.
   */
  private double profile(double height) {
    double zeta = Double.isNaN(obukhovLength) ? 0 : height / obukhovLength;
    double psi = -5 * Math.min(zeta, 1);
    if (zeta < 0) {
      double q = Math.sqrt(Math.sqrt(1 - 16 * zeta));
      psi = Math.log((1 + q) * (1 + q) * (1 + q * q) / 8) - 2 * Math.atan(q) + Math.PI / 2;
    }
    return Math.log(height / roughness) - psi;
  }

  /** Returns the veer in degrees for 100 m, which is 0 if it is unknown. */
  public double veer() {
    return veer;
  }

  /**
   * Returns by how many degrees the wind at a hub's height in m lies clockwise of its stated
   * direction.
   */
  public double turningAt(double hubHeight) {
    return Double.isNaN(directionHeight) ? 0 : veer * (hubHeight - directionHeight) / 100;
  }

  /** Returns the inputs that it gives a model. */
  public Set<SourceInput> inputs() {
    Set<SourceInput> inputs = EnumSet.noneOf(SourceInput.class);
    if (veer != 0) {
      inputs.add(SourceInput.VEER);
    }
    if (!Double.isNaN(obukhovLength)) {
      inputs.add(SourceInput.STABILITY);
    }
    return inputs;
  }

  /** Layers are equal if all their values are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundaryLayer that && Arrays.equals(values(), that.values());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values());
  }

  @Override
  public String toString() {
    return "BoundaryLayer[veer %s, direction at %s, Obukhov length %s, roughness %s]"
        .formatted(veer, show(directionHeight), show(obukhovLength), show(roughness));
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static String show(double metres) {
    return Double.isNaN(metres) ? "unknown" : metres + " m";
  }

  private double[] values() {
    return new double[] {veer, directionHeight, obukhovLength, roughness};
  }
}
