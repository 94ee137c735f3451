package org.wakeline.superposition;

import org.wakeline.api.AdditiveDeficitSuperposition;

/** The deficit rules that a host can update one pair at a time. */
enum AdditiveSum implements AdditiveDeficitSuperposition {
  LINEAR,
  ROOT_SUM_SQUARE;

  @Override
  public double term(double deficit) {
    return this == LINEAR ? deficit : deficit * deficit;
  }

  @Override
  public double deficit(double sumOfTerms) {
    if (sumOfTerms >= 1) {
      return 1;
    }
    return this == LINEAR ? sumOfTerms : Math.sqrt(sumOfTerms);
  }
}
