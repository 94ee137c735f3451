package org.wakeline.host.plant;

import java.io.Serializable;
import org.wakeline.host.internal.Require;

/**
 * A power law for the speed by height.
 *
 * @param exponent α, from -1 to 1
 * @param referenceHeight where the speed is given, m
 */
public record Shear(double exponent, double referenceHeight) implements Serializable {

  /** The same speed at every height. */
  public static final Shear NONE = new Shear(0, 100);

  /** Checks the ranges. */
  public Shear {
    Require.within("shear exponent", exponent, -1, 1, "");
    Require.within("shear's reference height", referenceHeight, 1e-3, 1e4, " m");
  }

  /** Returns the speed at a positive height in m, over that at the reference height. */
  public double factor(double height) {
    return exponent == 0 ? 1 : Math.pow(height / referenceHeight, exponent);
  }
}
