package org.wakeline.host.files;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;

/**
 * A wind climate as a file gave it.
 *
 * @param climate the flow cases
 * @param weibull the sectors that they were swept from, if they were
 * @param times of each step of a series, if the file has them: seconds since 1970 if dated, or else
 *     in its own unit
 * @param dated whether the times were dates
 * @param height in m, at which the speeds hold, if that is known
 */
record WindResource(
    WindClimate climate,
    List<WeibullSector> weibull,
    Optional<double[]> times,
    boolean dated,
    OptionalDouble height) {

  static WindResource of(WindClimate climate, List<WeibullSector> weibull) {
    return new WindResource(climate, weibull, Optional.empty(), false, OptionalDouble.empty());
  }

  WindResource with(WindClimate other) {
    return new WindResource(other, weibull, times, dated, height);
  }

  WindResource at(OptionalDouble otherHeight) {
    return new WindResource(climate, weibull, times, dated, otherHeight);
  }
}
