package org.wakeline.host.study;

import org.wakeline.host.internal.Require;

/**
 * What a turbine's controller can run of sector stops.
 *
 * @param maxRules for one turbine, each with one sector and one range of speeds
 * @param minSector the width of the narrowest, in degrees
 * @param vaneError by how many degrees its direction may be off, to either side
 * @since 0.3.0
 */
public record Controller(int maxRules, double minSector, double vaneError) {
  /** Takes four rules of 10° or more, and is off by up to 3°. */
  public static final Controller USUAL = new Controller(4, 10, 3);

  /** Checks the ranges. */
  public Controller {
    Require.within("number of rules", maxRules, 1, 100, "");
    Require.within("narrowest sector", minSector, 0, 360, " degrees");
    Require.within("vane's error", vaneError, 0, 45, " degrees");
  }
}
