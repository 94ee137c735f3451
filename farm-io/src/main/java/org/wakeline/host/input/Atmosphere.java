package org.wakeline.host.input;

import java.util.OptionalDouble;
import org.wakeline.host.series.MoistAir;

/**
 * What a file or the user says of the air, besides the flow cases.
 *
 * @param shear the exponent of a power law
 * @param height at which the speeds hold, m
 * @param density kg/m³
 * @param densityByHeight whether that holds at {@link MoistAir#REFERENCE_HEIGHT}, and not at every
 *     hub
 */
public record Atmosphere(
    OptionalDouble shear, OptionalDouble height, OptionalDouble density, boolean densityByHeight) {

  public static final Atmosphere UNKNOWN =
      new Atmosphere(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false);

  /** Returns a copy with this exponent of shear. */
  public Atmosphere withShear(double exponent) {
    return new Atmosphere(OptionalDouble.of(exponent), height, density, densityByHeight);
  }

  /** Returns a copy whose speeds hold at this height. */
  public Atmosphere withHeight(double metres) {
    return new Atmosphere(shear, OptionalDouble.of(metres), density, densityByHeight);
  }

  /** Returns a copy with one density at all heights. */
  public Atmosphere withDensity(double kilogramsPerCubicMetre) {
    return new Atmosphere(shear, height, OptionalDouble.of(kilogramsPerCubicMetre), false);
  }

  /** Returns a copy with the density of a record, which may have none. */
  public Atmosphere withDensity(OptionalDouble mean, boolean byHeight) {
    return new Atmosphere(shear, height, mean, byHeight && mean.isPresent());
  }

  /** Returns the density at a height in m, in kg/m³. */
  public OptionalDouble densityAt(double metres) {
    return densityByHeight
        ? OptionalDouble.of(
            density.orElseThrow() * MoistAir.thinning(MoistAir.REFERENCE_HEIGHT, metres))
        : density;
  }

  /** Fills in what is unknown from another. */
  public Atmosphere or(Atmosphere other) {
    return new Atmosphere(
        shear.isPresent() ? shear : other.shear,
        height.isPresent() ? height : other.height,
        density.isPresent() ? density : other.density,
        density.isPresent() ? densityByHeight : other.densityByHeight);
  }
}
