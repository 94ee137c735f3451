package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;

/** A farm case made from turbine records, with an account of every time step. Immutable. */
public final class ObservedFarm {
  private final FarmCase farmCase;
  private final int steps;
  private final Map<DropReason, Integer> dropped;
  private final Map<DirectionBin, Integer> stepsByBin = new LinkedHashMap<>();
  private final double directionOffset;
  private final List<Notice> notices = new ArrayList<>();

  private ObservedFarm(
      String name, String credit, TurbineRecords records, WindClimate climate, Binning binning) {
    steps = records.steps();
    noteUnrecorded(records);
    StepFilter filter = new StepFilter(records, binning);
    int[] belowRated = filter.stepsBelowRated();
    Vanes vanes = new Vanes(records, belowRated);
    vanes.notice().ifPresent(notices::add);
    directionOffset =
        binning.directionOffset().orElseGet(() -> offsetFromWakes(records, vanes, belowRated));
    List<BinSums> bins = filter.sort(vanes, directionOffset);
    dropped = filter.dropped();
    bins.forEach(bin -> stepsByBin.put(bin.bin, bin.steps()));
    Optional<String> worstTurbine = filter.worstTurbine(keptSteps());
    if (bins.isEmpty()) {
      throw new BadInputException(
          nothingLeft() + worstTurbine.map(advice -> " " + advice).orElse(""));
    }
    worstTurbine.ifPresent(advice -> notices.add(new Notice("worst turbine", advice)));
    double speed = mean(bins, BinSums::meanSpeed);
    SiteWinds site = new SiteWinds(climate);
    double intensity = mean(bins, bin -> site.at(bin.bin.centre(), speed).streamwiseIntensity());
    double deviation =
        binning
            .directionStd()
            .orElseGet(
                () ->
                    deviationFromWakes(
                        new LossPattern(
                            records,
                            belowRated,
                            step -> filter.freeDirection(step, vanes, directionOffset))));
    farmCase =
        new FarmCase(
            name,
            credit,
            records.farm(),
            new FarmCase.Inflow(rounded(speed, 3), rounded(intensity, 4), deviation),
            bins.stream().flatMap(bin -> bin.observations(speed).stream()).toList());
  }

  /**
   * Bins the records. Each bin gives the mean power of the farm, and of each waked turbine, over
   * that of the unwaked turbines.
   *
   * @param name for the case
   * @param credit where the records come from
   * @param climate gives the ambient intensity alone, which an anemometer behind a rotor cannot
   * @throws BadInputException if no step is left
   */
  public static ObservedFarm of(
      String name, String credit, TurbineRecords records, WindClimate climate, Binning binning) {
    return new ObservedFarm(name, credit, records, climate, binning);
  }

  /** Returns the case, whose directions are corrected by the offset. */
  public FarmCase farmCase() {
    return farmCase;
  }

  /** Returns the recorded direction less the true one, in degrees. */
  public double directionOffset() {
    return directionOffset;
  }

  /** Returns the number of time steps in the records. */
  public int steps() {
    return steps;
  }

  /** Returns the number that the case rests on. */
  public int keptSteps() {
    return stepsByBin.values().stream().mapToInt(count -> count).sum();
  }

  /** Returns the number in each bin of the case. */
  public Map<DirectionBin, Integer> stepsByBin() {
    return Collections.unmodifiableMap(stepsByBin);
  }

  /** Returns the number that each reason dropped. */
  public Map<DropReason, Integer> dropped() {
    return dropped;
  }

  /** Returns what was assumed or corrected. */
  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  private void noteUnrecorded(TurbineRecords records) {
    int[] recorded = records.recorded();
    if (recorded.length < 2) {
      throw new BadInputException(
          "Only %s turbine(s) have records of both power and speed, but a ratio needs two."
              .formatted(recorded.length));
    }
    List<String> others =
        IntStream.range(0, records.farm().size())
            .filter(turbine -> Arrays.binarySearch(recorded, turbine) < 0)
            .mapToObj(turbine -> Numbers.quote(records.farm().turbine(turbine).id()))
            .toList();
    if (!others.isEmpty()) {
      notices.add(
          new Notice(
              "unrecorded",
              "These turbines have no records, and are taken to run at all times: "
                  + Numbers.firstFew(others)
                  + "."));
    }
  }

  private double offsetFromWakes(TurbineRecords records, Vanes vanes, int[] belowRated) {
    OptionalDouble found =
        DirectionOffset.of(records.farm(), new LossPattern(records, belowRated, vanes::direction));
    if (found.isEmpty()) {
      notices.add(
          new Notice(
              "no offset",
              "The records do not show the layout's wakes clearly at any offset of the direction,"
                  + " so none is applied. Check that each id is the right turbine."));
    }
    return rounded(found.orElse(0), 1);
  }

  private double deviationFromWakes(LossPattern pattern) {
    OptionalDouble found = DirectionScatter.of(pattern);
    if (found.isEmpty()) {
      notices.add(
          new Notice(
              "no direction std",
              "The records are too few to show how uncertain the direction is, so it is taken as"
                  + " exact."));
    }
    return rounded(found.orElse(0), 1);
  }

  private String nothingLeft() {
    return dropped.entrySet().stream()
        .filter(reason -> reason.getValue() > 0)
        .map(reason -> reason.getValue() + " since " + reason.getKey().description())
        .collect(Collectors.joining("; ", "All " + steps + " time steps are dropped: ", "."));
  }

  /** Returns the mean over the steps of a value of their bins. */
  private double mean(List<BinSums> bins, ToDoubleFunction<BinSums> value) {
    return bins.stream().mapToDouble(bin -> bin.steps() * value.applyAsDouble(bin)).sum()
        / keptSteps();
  }

  private static double rounded(double value, int decimals) {
    return Double.parseDouble(Numbers.fixed(value, decimals));
  }
}
