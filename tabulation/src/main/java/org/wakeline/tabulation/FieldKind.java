package org.wakeline.tabulation;

import java.util.List;
import org.wakeline.api.WakeSource;

/** What a model's fields give. */
public enum FieldKind {
  /** A share of the speed at the rotor, which tables give as a loss in m/s. */
  DEFICIT(0.01, 0.0015, Scale.DEFICIT),
  /** An added TKE. */
  TKE(0.03, 0.01, Scale.SHEAR, Scale.BACKGROUND);

  /**
   * The most that a table may miss by: the root mean square of its errors, over that of the means.
   */
  final double mostError;

  /**
   * The most that the sum of a table's errors may come to, which is what a wind rose feels. Wakes
   * cost about a tenth of the energy.
   */
  final double mostBias;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  final List<Scale> scales;

  FieldKind(double mostError, double mostBias, Scale... scales) {
    this.mostError = mostError;
    this.mostBias = mostBias;
    this.scales = List.of(scales);
  }

  /**
   * Returns a field's mean as tables give it, or NaN if the SPI forbids it, which fails a trial.
   */
  double tabulated(double mean, WakeSource source) {
    if (this == TKE) {
      return mean;
    }
    return mean >= 0 && mean <= 1 ? mean * source.speed() : Double.NaN;
  }
}
