package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.validation.DirectionBin;

/** Sorts each time step into its bin of directions, or counts why it is dropped. */
final class StepFilter {
  private final TurbineRecords records;
  private final Binning binning;
  private final int[] turbines;
  private final OperatingStates states;
  private final List<BinSums> bins = new ArrayList<>();
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);

  /** By turbine: the steps that were dropped on its account. */
  private final int[] blamed;

  StepFilter(TurbineRecords records, Binning binning) {
    this.records = records;
    this.binning = binning;
    turbines = records.recorded();
    states = new OperatingStates(records);
    blamed = new int[records.farm().size()];
    Arrays.stream(DropReason.values()).forEach(reason -> dropped.put(reason, 0));
    for (int i = 0; i < Math.rint(360 / binning.binWidth()); i++) {
      bins.add(
          new BinSums(records, new DirectionBin(i * binning.binWidth(), binning.binWidth() / 2)));
    }
  }

  /**
   * Returns the steps, at any speed, in which every turbine runs freely and wakes show in the
   * power.
   */
  int[] stepsBelowRated() {
    return IntStream.range(0, records.steps())
        .filter(
            step ->
                !records.isConflicting(step)
                    && missing(step).isEmpty()
                    && 2
                            * Arrays.stream(turbines)
                                .filter(
                                    turbine ->
                                        records
                                            .curve(turbine)
                                            .tellsSpeed(records.watts(step, turbine)))
                                .count()
                        >= turbines.length
                    && states.stopped(step).isEmpty()
                    && states.curtailed(step).isEmpty())
        .toArray();
  }

  /**
   * Sorts every step, with the recorded direction less an offset, and returns the bins that are
   * kept.
   */
  List<BinSums> sort(Vanes vanes, double offset) {
    for (int step = 0; step < records.steps(); step++) {
      place(step, vanes, offset).ifPresent(reason -> dropped.merge(reason, 1, Integer::sum));
    }
    dropped.put(
        DropReason.THIN_BIN,
        bins.stream().mapToInt(BinSums::steps).filter(steps -> steps < BinSums.LEAST_STEPS).sum());
    return bins.stream().filter(bin -> bin.steps() >= BinSums.LEAST_STEPS).toList();
  }

  /**
   * All vanes together tell which turbines are unwaked, and those then give the direction. It is
   * NaN if no vane works.
   */
  double freeDirection(int step, Vanes vanes, double offset) {
    double rough = vanes.direction(step);
    double free = vanes.direction(step, binOf(rough - offset).unwaked);
    return (Double.isNaN(free) ? rough : free) - offset;
  }

  Map<DropReason, Integer> dropped() {
    return Collections.unmodifiableMap(dropped);
  }

  /** Names the turbine that costs the most steps, if that is more than this many. */
  Optional<String> worstTurbine(int steps) {
    int worst =
        Arrays.stream(turbines).reduce((a, b) -> blamed[b] > blamed[a] ? b : a).orElseThrow();
    return blamed[worst] > steps
        ? Optional.of(
            "Turbine %s is missing, stopped or curtailed in %s of the dropped steps. Check its records."
                .formatted(Numbers.quote(records.farm().turbine(worst).id()), blamed[worst]))
        : Optional.empty();
  }

  private Optional<DropReason> place(int step, Vanes vanes, double offset) {
    if (records.isConflicting(step)) {
      return Optional.of(DropReason.CONFLICTING);
    }
    if (blame(missing(step))) {
      return Optional.of(DropReason.INCOMPLETE);
    }
    double direction = freeDirection(step, vanes, offset);
    if (Double.isNaN(direction)) {
      return Optional.of(DropReason.NO_DIRECTION);
    }
    BinSums bin = binOf(direction);
    if (bin.unwaked.length == 0) {
      return Optional.of(DropReason.NO_FREE_TURBINE);
    }
    double speed = bin.freeSpeed(step);
    if (speed < binning.minSpeed() || speed > binning.maxSpeed()) {
      return Optional.of(DropReason.OUTSIDE_BAND);
    }
    if (blame(states.stopped(step))) {
      return Optional.of(DropReason.STOPPED);
    }
    if (blame(states.curtailed(step))) {
      return Optional.of(DropReason.CURTAILED);
    }
    bin.add(step);
    return Optional.empty();
  }

  private OptionalInt missing(int step) {
    return Arrays.stream(turbines).filter(turbine -> !records.has(step, turbine)).findFirst();
  }

  private boolean blame(OptionalInt turbine) {
    turbine.ifPresent(place -> blamed[place]++);
    return turbine.isPresent();
  }

  private BinSums binOf(double direction) {
    return bins.get(Math.floorMod(Math.round(direction / binning.binWidth()), bins.size()));
  }
}
