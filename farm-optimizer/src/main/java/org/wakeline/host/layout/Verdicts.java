package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.study.TurbulenceLimit;

/** Says where a layout misses a limit on turbulence. */
final class Verdicts {
  private Verdicts() {}

  /** Returns the ids of the own turbines at which a class cannot be said to hold. */
  static List<String> unchecked(EffectiveTurbulence turbulence, TurbulenceLimit limit) {
    return turbulence.farm().ownPlaces().stream()
        .filter(
            place -> limit instanceof TurbulenceClass && turbulence.isWakedTooNear(place, limit))
        .map(place -> turbulence.farm().turbine(place).id())
        .toList();
  }

  static BadInputException failure(EffectiveTurbulence turbulence, TurbulenceLimit limit) {
    double[] excess =
        Candidate.ownExcess(turbulence, limit).stream()
            .mapToDouble(each -> each.orElse(0))
            .toArray();
    int worst =
        IntStream.range(0, excess.length)
            .reduce((a, b) -> excess[b] > excess[a] ? b : a)
            .orElseThrow();
    if (excess[worst] <= 0) {
      return new BadInputException(
          "The turbulence limit %s cannot be said to hold in the best layout, since these turbines stand in a wake that is nearer than the model was validated for: %s. Raise the least spacing, or use the standard's method."
              .formatted(limit, Numbers.firstFew(unchecked(turbulence, limit))));
    }
    return new BadInputException(
        "No feasible layout was found: the turbulence limit %s fails. In the closest layout %s turbines exceed it, turbine %s by %s. Raise the limit; if the miss is small, a longer search may do."
            .formatted(
                limit,
                Arrays.stream(excess).filter(each -> each > 0).count(),
                Numbers.quote(turbulence.farm().turbine(worst).id()),
                Numbers.show(excess[worst], 2)));
  }
}
