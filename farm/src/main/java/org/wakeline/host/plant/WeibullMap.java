package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.List;

/**
 * Weibull sectors that vary over a site. An implementation is immutable and safe across threads.
 */
public interface WeibullMap extends Serializable {

  /**
   * Returns the sectors at a place east, north and above ground, in m. Every place has the same
   * directions, in the same order.
   */
  List<WeibullSector> at(double east, double north, double height);

  /** Returns where they are known. */
  Coverage coverage();

  /**
   * Tells whether every place has the same sectors, so that they give the energy of a uniform site.
   *
   * @since 0.3.0
   */
  default boolean isUniform() {
    return false;
  }
}
