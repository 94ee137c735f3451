package org.wakeline.host.solver;

import org.wakeline.api.Internal;

/**
 * Tells whose wakes a rotor feels in one flow, and the share of each in their sum. It is fastest
 * for rotors in the {@link #order}. Each thread needs its own.
 */
@Internal
public final class WakeShares {
  /** Hears of one wake at a rotor. */
  public interface Listener {
    /** Takes the turbine that sheds it, and its share from 0 to 1. */
    void felt(int source, double share);
  }

  private final CaseWakes wakes;
  private final WakesAtPlace deficits;
  private final WakesAtPlace addedTke;

  /** Takes a solved case. */
  public WakeShares(FarmFlow flow) {
    wakes = flow.wakes();
    deficits = wakes.finder(wakes.deficits);
    addedTke = wakes.finder(wakes.addedTke);
  }

  /** Returns the turbines from upstream to downstream. */
  public int[] order() {
    return wakes.frame.order.clone();
  }

  /** Tells of each wake that slows a rotor. */
  public void ofDeficit(int turbine, Listener listener) {
    tell(wakes.atRotor(turbine, deficits), listener);
  }

  /** Tells of each wake that adds to a rotor's TKE. */
  public void ofAddedTke(int turbine, Listener listener) {
    tell(wakes.atRotor(turbine, addedTke), listener);
  }

  private static void tell(WakesAtPlace felt, Listener listener) {
    double sum = 0;
    for (int wake = 0; wake < felt.count(); wake++) {
      sum += Math.max(0, felt.value(wake));
    }
    for (int wake = 0; wake < felt.count(); wake++) {
      if (felt.value(wake) > 0) {
        listener.felt(felt.wakes.turbines[felt.found[wake]], felt.value(wake) / sum);
      }
    }
  }
}
