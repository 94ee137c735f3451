package org.wakeline.host.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;

/** The recorded directions, with each turbine's own constant error against the others removed. */
final class Vanes {
  /** In degrees. A vane that is further from the others is stuck, or its turbine is parked. */
  private static final double OUTLIER = 30;

  /** In degrees. A smaller error of one vane is removed without a notice. */
  private static final double NOTABLE_ERROR = 5;

  private static final int SAMPLED_STEPS = 4000;

  private final TurbineRecords records;
  private final int[] turbines;
  private final double[] errors;

  /** Learns from steps at which every turbine runs. */
  Vanes(TurbineRecords records, int[] steps) {
    this.records = records;
    turbines = records.recorded();
    errors = new double[records.farm().size()];
    int[] sample = Robust.sample(steps.length, SAMPLED_STEPS).map(i -> steps[i]).toArray();
    // The second pass has aligned vanes, whose median is steadier.
    for (int pass = 0; pass < 2; pass++) {
      double[] consensus =
          Arrays.stream(sample)
              .mapToDouble(step -> Robust.medianAngle(aligned(step, turbines)))
              .toArray();
      for (int turbine : turbines) {
        double[] differences =
            IntStream.range(0, sample.length)
                .mapToDouble(i -> records.direction(sample[i], turbine) - consensus[i])
                .toArray();
        double error = Robust.turn(Robust.medianAngle(differences));
        errors[turbine] = Double.isNaN(error) ? 0 : error;
      }
    }
  }

  /** Returns the direction in degrees that all vanes give, or NaN if there is none. */
  double direction(int step) {
    return direction(step, turbines);
  }

  /** Does the same for some turbines. */
  double direction(int step, int[] some) {
    double[] angles = aligned(step, some);
    double median = Robust.medianAngle(angles);
    return median
        + Arrays.stream(angles)
            .map(angle -> Robust.turn(angle - median))
            .filter(turn -> Math.abs(turn) <= OUTLIER)
            .average()
            .orElse(0);
  }

  Optional<Notice> notice() {
    List<String> notable =
        Arrays.stream(turbines)
            .filter(turbine -> Math.abs(errors[turbine]) > NOTABLE_ERROR)
            .boxed()
            .sorted(Comparator.comparingDouble(turbine -> -Math.abs(errors[turbine])))
            .map(
                turbine ->
                    Numbers.quote(records.farm().turbine(turbine).id())
                        + " by "
                        + Numbers.fixed(errors[turbine], 0))
            .toList();
    return notable.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "vanes",
                "The directions of %s turbine(s) differ steadily from the others', and are corrected. In degrees: %s."
                    .formatted(notable.size(), Numbers.firstFew(notable))));
  }

  private double[] aligned(int step, int[] some) {
    return Arrays.stream(some)
        .mapToDouble(turbine -> records.direction(step, turbine) - errors[turbine])
        .toArray();
  }
}
