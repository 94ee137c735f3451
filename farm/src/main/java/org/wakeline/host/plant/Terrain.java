package org.wakeline.host.plant;

import java.io.Serializable;

/** The height of the land. An implementation is immutable and safe across threads. */
public interface Terrain extends Serializable {

  /** Returns the elevation at a place east and north, all in m. */
  double elevation(double east, double north);

  /** Returns where it is known. */
  Coverage coverage();
}
