package org.wakeline.api;

/**
 * A rule that sums one term for each deficit, and needs nothing else of the wakes. A host that
 * moves one turbine can then update the sum, and leave the other pairs alone.
 */
public interface AdditiveDeficitSuperposition extends DeficitSuperposition {

  /** Returns what one deficit adds to the sum: finite, never negative, and 0 for no deficit. */
  double term(double deficit);

  /** Returns the combined deficit, from 0 to 1, as a fraction of the ambient speed. */
  double deficit(double sumOfTerms);

  @Override
  default double speed(double ambientSpeed, Overlap deficits) {
    double sum = 0;
    for (int i = 0; i < deficits.count(); i++) {
      sum += term(deficits.value(i));
    }
    return ambientSpeed * (1 - deficit(sum));
  }
}
