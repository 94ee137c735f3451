package org.wakeline.host.files;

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
record Atmosphere(
    OptionalDouble shear, OptionalDouble height, OptionalDouble density, boolean densityByHeight) {

  static final Atmosphere UNKNOWN =
      new Atmosphere(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false);

  Atmosphere withShear(double exponent) {
    return new Atmosphere(OptionalDouble.of(exponent), height, density, densityByHeight);
  }

  Atmosphere withHeight(double metres) {
    return new Atmosphere(shear, OptionalDouble.of(metres), density, densityByHeight);
  }

  Atmosphere withDensity(double kilogramsPerCubicMetre) {
    return new Atmosphere(shear, height, OptionalDouble.of(kilogramsPerCubicMetre), false);
  }

  /** Returns a copy with the density of a record, which may have none. */
  Atmosphere withDensity(OptionalDouble mean, boolean byHeight) {
    return new Atmosphere(shear, height, mean, byHeight && mean.isPresent());
  }

  /** Returns the density at a height in m, in kg/m³. */
  OptionalDouble densityAt(double metres) {
    return densityByHeight
        ? OptionalDouble.of(
            density.orElseThrow() * MoistAir.thinning(MoistAir.REFERENCE_HEIGHT, metres))
        : density;
  }

  /** Fills in what is unknown from another. */
  Atmosphere or(Atmosphere other) {
    return new Atmosphere(
        shear.isPresent() ? shear : other.shear,
        height.isPresent() ? height : other.height,
        density.isPresent() ? density : other.density,
        density.isPresent() ? densityByHeight : other.densityByHeight);
  }
}
