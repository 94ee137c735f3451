package org.wakeline.superposition;

import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceSuperposition;

/**
 * The turbulence rules. An intensity is proportional to the root of its TKE, so they need no speed.
 * Each gives ambient plus added TKE for a single wake of either sign, and stops at a total of zero.
 */
final class TurbulenceSums {

  private TurbulenceSums() {}

  /** A plain maximum would let the faintest positive wake hide a strong negative one. */
  static double max(double ambientTke, Overlap added) {
    double highest = 0;
    double lowest = 0;
    for (int i = 0; i < added.count(); i++) {
      highest = Math.max(highest, added.value(i));
      lowest = Math.min(lowest, added.value(i));
    }
    return Math.max(0, ambientTke + highest + lowest);
  }

  /** Sums what each wake alone would add to the ambient intensity. */
  static double linearIncrements(double ambientTke, Overlap added) {
    double ambient = Math.sqrt(ambientTke);
    double rise = 0;
    for (int i = 0; i < added.count(); i++) {
      rise += Math.sqrt(Math.max(0, ambientTke + added.value(i))) - ambient;
    }
    return ambient + rise > 0 ? Math.max(0, ambientTke + rise * (2 * ambient + rise)) : 0;
  }

  static TurbulenceSuperposition power(double exponent) {
    return (ambientTke, added) -> {
      double sum = 0;
      for (int i = 0; i < added.count(); i++) {
        sum += signedPower(added.value(i), exponent / 2);
      }
      return Math.max(0, ambientTke + signedPower(sum, 2 / exponent));
    };
  }

  private static double signedPower(double value, double exponent) {
    return Math.copySign(Math.pow(Math.abs(value), exponent), value);
  }
}
