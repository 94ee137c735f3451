package org.wakeline.host.validation;

import java.util.List;
import java.util.OptionalDouble;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;

/**
 * The records behind an observation, by period of time. Records that are close in time share their
 * weather, so only whole periods count as independent. All observations from one set of records
 * have the same periods.
 *
 * @param counts the number of records in each period
 * @param means the observed value in each period; any number where it has no record
 * @param halfWidth90 of the observation's 90 % interval, unless the records are too few to tell
 * @since 0.3.0
 */
public record Sampling(List<Integer> counts, List<Double> means, OptionalDouble halfWidth90) {
  /** Checks that there is a record. */
  public Sampling {
    counts = List.copyOf(counts);
    means = List.copyOf(means);
    Require.sameLength("counts by period", counts.size(), "means by period", means.size());
    if (counts.stream().anyMatch(count -> count < 0)
        || counts.stream().allMatch(count -> count == 0)
        || !means.stream().allMatch(Double::isFinite)
        || !(halfWidth90.orElse(0) >= 0)) {
      throw new BadInputException(
          "An observation needs a record in some period, no negative count or width, and finite"
              + " means.");
    }
  }

  /** Returns the number of records. */
  public int records() {
    int sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }
}
