package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wakeline.host.internal.Student;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.Sampling;

/**
 * An observation before it has its interval.
 *
 * @param observation without its sampling
 * @param counts its records in each period
 * @param shifts by how much each period moves its value. They sum to 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Estimate(FarmObservation observation, int[] counts, double[] shifts) {
  /** In degrees of freedom: how much an observation's own scatter leans on that of the others. */
  private static final double POOLED_FREEDOM = 3;

  /**
   * Returns like observations with their intervals. Each variance is the scatter of its periods,
   * drawn towards that of all, since a thin bin may lie in a single period.
   */
  static List<FarmObservation> withIntervals(List<Estimate> alike) {
    double freedom = alike.stream().mapToDouble(Estimate::freedom).sum();
    double pooled =
        alike.stream().mapToDouble(each -> each.scatter() / each.dilution()).sum() / freedom;
    return alike.stream()
        .map(
            each -> {
              double borrowed = Math.min(POOLED_FREEDOM, freedom - each.freedom());
              double all = each.freedom() + borrowed;
              return each.sampled(
                  all < 1
                      ? OptionalDouble.empty()
                      : OptionalDouble.of(
                          Student.halfWidth90(Math.min(freedom, all + borrowed))
                              * Math.sqrt(
                                  (each.scatter() + borrowed * pooled * each.dilution()) / all)));
            })
        .toList();
  }

  /** Returns the variance that the periods show, times its degrees of freedom. */
  private double scatter() {
    return Arrays.stream(shifts).map(shift -> shift * shift).sum() * periods();
  }

  private double freedom() {
    return periods() - 1;
  }

  /** Returns the number of equal periods that would be as good as these. */
  private double periods() {
    double records = Arrays.stream(counts).sum();
    return records
        * records
        / Arrays.stream(counts).mapToDouble(count -> (double) count * count).sum();
  }

  /**
   * Returns what the variance is in proportion to. It lies between one over the records, were they
   * independent, and one over the periods, were all records of a period alike.
   */
  private double dilution() {
    return 1 / Math.sqrt(periods() * Arrays.stream(counts).sum());
  }

  private FarmObservation sampled(OptionalDouble halfWidth) {
    double records = Arrays.stream(counts).sum();
    List<Double> means = new ArrayList<>();
    for (int period = 0; period < counts.length; period++) {
      means.add(
          counts[period] == 0
              ? 0
              : observation.value() + shifts[period] * records / counts[period]);
    }
    return new FarmObservation(
        observation.quantity(),
        observation.bin(),
        observation.turbines(),
        observation.reference(),
        observation.value(),
        Optional.of(new Sampling(Arrays.stream(counts).boxed().toList(), means, halfWidth)));
  }
}
