package org.wakeline.tabulation;

import org.wakeline.api.SeparatedWake;

/**
 * Sources that tell of their undisturbed speed too, which the tables that are made here may read.
 */
public interface AmbientSources extends SeparatedWake.Sources {

  /** Returns it in m/s. */
  double ambientSpeed(int source);
}
