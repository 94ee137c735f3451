package org.wakeline.host.cli;

import org.wakeline.host.internal.Located;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the standard's method, beside those of both. */
final class StandardOptions {
  @Mixin FatigueOptions common;

  @Option(
      names = "--large-farm",
      description = "For the method iec: raise the ambient turbulence deep inside the farm.")
  private boolean largeFarm;

  boolean isGiven() {
    return largeFarm || common.isGiven();
  }

  /** Returns some settings with these options. */
  Fatigue addTo(Fatigue fatigue) {
    return largeFarm ? Located.at("--large-farm", fatigue::withLargeFarmCorrection) : fatigue;
  }
}
