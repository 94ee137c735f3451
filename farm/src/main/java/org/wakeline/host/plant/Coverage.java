package org.wakeline.host.plant;

import java.io.Serializable;

/** Where a quantity that varies over a site is known. */
public interface Coverage extends Serializable {

  /** Holds every place. */
  Coverage EVERYWHERE = (east, north) -> true;

  /** Tells whether it is known at a place, in m. Elsewhere the nearest known value stands in. */
  boolean covers(double east, double north);

  /** Tells whether it is known only where the turbines stand, so that none may be moved. */
  default boolean isOnlyAtTurbines() {
    return false;
  }
}
