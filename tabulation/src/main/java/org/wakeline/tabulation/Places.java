package org.wakeline.tabulation;

import org.wakeline.api.SeparatedWake;

/** The factors of the places of one rotor in the wake of another. Immutable. */
@FunctionalInterface
public interface Places {

  /** Writes them as {@link SeparatedWake#ofPlace} does, with lengths in the source's diameters. */
  void at(double x, double offset, float[] factors, int from);
}
