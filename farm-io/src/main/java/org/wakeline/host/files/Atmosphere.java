package org.wakeline.host.files;

import java.util.OptionalDouble;

/**
 * What a file or the user says of the air, besides the flow cases.
 *
 * @param shear the exponent of a power law
 * @param height at which the speeds hold, m
 * @param density kg/m³
 */
record Atmosphere(OptionalDouble shear, OptionalDouble height, OptionalDouble density) {

  static final Atmosphere UNKNOWN =
      new Atmosphere(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  Atmosphere withShear(double exponent) {
    return new Atmosphere(OptionalDouble.of(exponent), height, density);
  }

  Atmosphere withHeight(double metres) {
    return new Atmosphere(shear, OptionalDouble.of(metres), density);
  }

  Atmosphere withDensity(double kilogramsPerCubicMetre) {
    return new Atmosphere(shear, height, OptionalDouble.of(kilogramsPerCubicMetre));
  }

  /** Fills in what is unknown from another. */
  Atmosphere or(Atmosphere other) {
    return new Atmosphere(
        shear.isPresent() ? shear : other.shear,
        height.isPresent() ? height : other.height,
        density.isPresent() ? density : other.density);
  }
}
