package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.SectorInflow;

/** Farm cases made from turbine records, with an account of every time step. Immutable. */
public final class ObservedFarm {
  private final Findings findings = new Findings();
  private final int steps;
  private final Map<DropReason, Integer> dropped;
  private final Map<DirectionBin, Integer> stepsByBin = new LinkedHashMap<>();
  private final double directionOffset;
  private final List<NorthOffset> north;
  private final FarmCase farmCase;
  private final List<FarmCase> turbulenceCases = new ArrayList<>();
  private final RecordCounts counts;

  private ObservedFarm(
      String name, String credit, TurbineRecords given, WindClimate climate, Binning binning) {
    CleanRecords clean = new CleanRecords(given, binning, findings);
    TurbineRecords records = clean.records;
    steps = records.steps();
    directionOffset = Math.rint(10 * clean.north.usualOffset()) / 10 + 0.0;
    north = List.copyOf(clean.north.offsets());
    SpeedUps speedUps =
        SpeedUps.ofSite(
                records.farm(),
                climate,
                clean.bins,
                (binning.minSpeed() + binning.maxSpeed()) / 2,
                findings)
            .orElseGet(() -> SpeedUps.estimated(records, clean.bins, clean::binAt, findings));
    StepFilter filter = new StepFilter(records, binning, clean::binAt, speedUps, findings);
    Map<Bin, List<Step>> bins = Step.byBin(filter.steps);
    bins.values().removeIf(inBin -> inBin.size() < PowerRatios.LEAST_STEPS);
    bins.forEach((bin, inBin) -> stepsByBin.put(bin.directions, inBin.size()));
    List<Step> kept = bins.values().stream().flatMap(List::stream).toList();
    filter.dropped.put(DropReason.THIN_BIN, filter.steps.size() - kept.size());
    dropped = Collections.unmodifiableMap(filter.dropped);
    requireSome(filter.worstTurbine(kept.size()));

    double speed = Step.meanSpeed(kept);
    Anemometers anemometers = new Anemometers(records, speedUps, clean::binAt);
    OptionalDouble measured = anemometers.meanAmbient(kept);
    double intensity =
        binning
            .ambientIntensity()
            .orElseGet(
                () ->
                    Math.rint(1e4 * measured.orElseGet(() -> intensityOf(climate, kept, speed)))
                        / 1e4);
    double deviation = binning.directionStd().orElseGet(() -> clean.directionStd(findings));
    if (measured.isPresent()) {
      noteAnemometers(binning);
    }
    List<SectorInflow> sectors = new ArrayList<>();
    for (Bin bin : Step.byBin(filter.steps).keySet()) {
      List<Step> own =
          binning.ambientIntensity().isPresent() ? List.of() : bins.getOrDefault(bin, List.of());
      sectors.add(
          speedUps.inflow(
              bin,
              anemometers.meanAmbient(own).stream()
                  .map(ambient -> ambient / intensity)
                  .findFirst()
                  .orElse(1)));
    }
    PowerRatios ratios = new PowerRatios(records, speedUps, filter.periods, speed);
    bins.forEach(ratios::add);
    farmCase =
        new FarmCase(
                name,
                credit,
                records.farm(),
                new FarmCase.Inflow(speed, intensity, deviation),
                ratios.observations())
            .withSectors(sectors.stream().allMatch(ObservedFarm::isUniform) ? List.of() : sectors)
            .withDoubts(findings.doubts);

    Set<Step> used = new HashSet<>(kept);
    for (TurbulenceClasses.Group group :
        new TurbulenceClasses(records, anemometers, binning, filter.periods).of(filter.steps)) {
      double ofGroup = Step.meanSpeed(group.steps());
      if (records.farm().types().stream().allMatch(type -> type.watts(ofGroup) > 0)) {
        turbulenceCases.add(farmCase.inClass(ofGroup, group.ambient(), group.observations()));
        used.addAll(group.steps());
      }
    }
    counts = filter.counts(used);
  }

  /**
   * Bins the records. Each bin gives the mean power of the farm, and of each waked turbine, over
   * that of the unwaked turbines.
   *
   * @param name for the case
   * @param credit where the records come from
   * @param climate gives the speed-ups if it varies over the site, and the ambient intensity if the
   *     records have no deviation of the speed
   * @throws BadInputException if no step is left
   */
  public static ObservedFarm of(
      String name, String credit, TurbineRecords records, WindClimate climate, Binning binning) {
    return new ObservedFarm(name, credit, records, climate, binning);
  }

  /** Returns the case of the power, whose directions are corrected by the offsets. */
  public FarmCase farmCase() {
    return farmCase;
  }

  /**
   * Returns a case of the turbulence for each class of speed and ambient intensity. There are none
   * unless the records have the deviation of the speed.
   *
   * @since 0.3.0
   */
  public List<FarmCase> turbulenceCases() {
    return List.copyOf(turbulenceCases);
  }

  /**
   * Returns the recorded direction less the true one in degrees, as the whole farm has it longest.
   */
  public double directionOffset() {
    return directionOffset;
  }

  /**
   * Returns each recorded turbine's offsets through time.
   *
   * @since 0.3.0
   */
  public List<NorthOffset> north() {
    return north;
  }

  /**
   * Returns what became of the records in the band of speeds.
   *
   * @since 0.3.0
   */
  public RecordCounts records() {
    return counts;
  }

  /** Returns the number of time steps in the records. */
  public int steps() {
    return steps;
  }

  /** Returns the number that the case of the power rests on. */
  public int keptSteps() {
    return stepsByBin.values().stream().mapToInt(count -> count).sum();
  }

  /** Returns the number in each bin of that case. */
  public Map<DirectionBin, Integer> stepsByBin() {
    return Collections.unmodifiableMap(stepsByBin);
  }

  /** Returns the number that each reason dropped. */
  public Map<DropReason, Integer> dropped() {
    return dropped;
  }

  /** Returns what was assumed or corrected. */
  public List<Notice> notices() {
    return List.copyOf(findings.notices);
  }

  private void requireSome(Optional<String> worstTurbine) {
    if (stepsByBin.isEmpty()) {
      throw new BadInputException(
          dropped.entrySet().stream()
                  .filter(reason -> reason.getValue() > 0)
                  .map(reason -> reason.getValue() + " since " + reason.getKey().description())
                  .collect(
                      Collectors.joining("; ", "All " + steps + " time steps are dropped: ", "."))
              + worstTurbine.map(advice -> " " + advice).orElse(""));
    }
    worstTurbine.ifPresent(advice -> findings.note("worst turbine", advice));
  }

  private void noteAnemometers(Binning binning) {
    String added =
        "An anemometer behind a rotor adds turbulence of its own. That part is taken to be the same"
            + " in and out of wakes, so it drops out of the added variance";
    findings.doubt(
        "anemometers",
        added
            + (binning.ambientIntensity().isPresent()
                ? "."
                : ", but it stays in the ambient intensity, which may be too high."));
  }

  private static double intensityOf(WindClimate climate, List<Step> kept, double speed) {
    if (!climate.hasIntensity()) {
      throw new BadInputException(
              "The records have no deviation of the speed, so they show no ambient intensity.")
          .advising(
              "Name that column with %s speed-std=NAME, or give %s.",
              Setter.COLUMN, Setter.STREAMWISE_INTENSITY);
    }
    SiteWinds site = new SiteWinds(climate);
    return kept.stream()
        .mapToDouble(step -> site.at(step.bin().directions.centre(), speed).streamwiseIntensity())
        .average()
        .orElseThrow();
  }

  private static boolean isUniform(SectorInflow sector) {
    return sector.intensityFactor() == 1
        && sector.speedUps().stream().allMatch(factor -> factor == 1);
  }
}
