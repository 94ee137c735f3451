package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.function.IntFunction;

/**
 * How the undisturbed wind differs from place to place. Places are east, north and above ground, in
 * m. An implementation is immutable and safe across threads.
 */
public interface WindVariation extends Serializable {

  /** Returns the wind at a place, by the number of each flow case of its climate. */
  IntFunction<LocalWind> at(double east, double north, double height);

  /**
   * Returns the mean speed at a place in m/s, before any {@link Shear}. It guides maps and
   * searches, and may be an estimate.
   */
  double meanSpeed(double east, double north, double height);

  /** Returns where the wind is known. */
  Coverage coverage();
}
