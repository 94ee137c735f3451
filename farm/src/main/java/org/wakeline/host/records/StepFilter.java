package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.internal.Numbers;

/** Finds the time steps that can be used, and counts why the others cannot. */
final class StepFilter {
  /** No period of time is shorter, unless the records are. */
  private static final double PERIOD_HOURS = 12;

  // The number of periods. More would add little, and fewer would give no interval.
  private static final int LEAST_PERIODS = 4;
  private static final int MOST_PERIODS = 20;

  final List<Step> steps = new ArrayList<>();
  final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  final int periods;

  private final TurbineRecords records;
  private final Binning binning;
  private final SpeedUps speedUps;
  private final int[] turbines;

  /** By turbine: the steps that were dropped on its account. */
  private final int[] blamed;

  private long inBand;
  private long curtailed;
  private long affected;

  StepFilter(
      TurbineRecords records,
      Binning binning,
      IntFunction<@Nullable Bin> binAt,
      SpeedUps speedUps,
      Findings findings) {
    this.records = records;
    this.binning = binning;
    this.speedUps = speedUps;
    turbines = records.recorded();
    blamed = new int[records.farm().size()];
    int whole = records.steps() / records.stepsIn(PERIOD_HOURS);
    // Weather systems last for days, so periods grow with the records, and faster than their
    // number.
    periods =
        Math.max(
            LEAST_PERIODS, Math.min(MOST_PERIODS, Math.min(whole, (int) (3 * Math.cbrt(whole)))));
    if (whole < LEAST_PERIODS) {
      findings.doubt(
          "short records",
          "The records cover less than two days, so their intervals are too narrow.");
    }
    Arrays.stream(DropReason.values()).forEach(reason -> dropped.put(reason, 0));
    for (int step = 0; step < records.steps(); step++) {
      place(step, binAt.apply(step)).ifPresent(reason -> dropped.merge(reason, 1, Integer::sum));
    }
  }

  /** Returns the account of the records, of which those in these steps are used if they can be. */
  RecordCounts counts(Set<Step> taken) {
    long used = 0;
    for (Step step : taken) {
      for (int turbine : turbines) {
        used += step.bin().isUsable(step.number(), turbine) ? 1 : 0;
      }
    }
    return new RecordCounts(inBand, curtailed, affected, used);
  }

  /** Names the turbine that costs the most steps, if that is more than this many. */
  Optional<String> worstTurbine(int kept) {
    int worst =
        Arrays.stream(turbines).reduce((a, b) -> blamed[b] > blamed[a] ? b : a).orElseThrow();
    return blamed[worst] > kept
        ? Optional.of(
            "Turbine %s is missing, stopped or curtailed in %s of the dropped steps. Check its records."
                .formatted(Numbers.quote(records.farm().turbine(worst).id()), blamed[worst]))
        : Optional.empty();
  }

  private Optional<DropReason> place(int step, @Nullable Bin bin) {
    if (bin == null) {
      boolean anyTurns =
          Arrays.stream(turbines).anyMatch(turbine -> records.state(step, turbine).turns());
      return Optional.of(anyTurns ? DropReason.NO_DIRECTION : blame(step, turbines));
    }
    double free = freeSpeed(step, bin);
    // With no turbine in free wind, the fastest tells whether the step would have counted.
    double speed = Double.isNaN(free) ? fastest(step) : free;
    if (!(speed >= binning.minSpeed() && speed <= binning.maxSpeed())) {
      return Optional.of(DropReason.OUTSIDE_BAND);
    }
    int usable = count(step, bin);
    if (bin.unwaked.length == 0) {
      return Optional.of(DropReason.NO_FREE_TURBINE);
    }
    if (Double.isNaN(free) || usable < 2) {
      return Optional.of(blame(step, Double.isNaN(free) ? bin.unwaked : turbines));
    }
    steps.add(new Step(step, bin, speed, (int) ((long) step * periods / records.steps())));
    return Optional.empty();
  }

  /** Adds a step to the account, and returns how many of its records can be used. */
  private int count(int step, Bin bin) {
    int usable = 0;
    for (int turbine : turbines) {
      State state = records.state(step, turbine);
      inBand += state.turns() ? 1 : 0;
      if (bin.isUsable(step, turbine)) {
        usable++;
      } else if (state == State.RUNNING) {
        affected++;
      } else if (state == State.CURTAILED) {
        curtailed++;
      }
    }
    return usable;
  }

  private double freeSpeed(int step, Bin bin) {
    double sum = 0;
    int count = 0;
    for (int turbine : bin.unwaked) {
      if (records.runs(step, turbine)) {
        sum += records.speed(step, turbine) / speedUps.of(bin, turbine);
        count++;
      }
    }
    return sum / count;
  }

  private double fastest(int step) {
    return Arrays.stream(turbines)
        .mapToDouble(turbine -> records.speed(step, turbine))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** Returns the state of the first of some turbines that does not run, of which there is one. */
  private DropReason blame(int step, int[] some) {
    int turbine =
        Arrays.stream(some).filter(each -> !records.runs(step, each)).findFirst().orElseThrow();
    blamed[turbine]++;
    return switch (records.state(step, turbine)) {
      case CONFLICTING -> DropReason.CONFLICTING;
      case STOPPED -> DropReason.STOPPED;
      case CURTAILED -> DropReason.CURTAILED;
      case MISSING, RUNNING -> DropReason.INCOMPLETE;
    };
  }
}
