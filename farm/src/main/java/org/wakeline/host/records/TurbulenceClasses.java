package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.host.validation.FarmObservation;

/**
 * Splits steps by speed and ambient intensity, and gives for each class the variance that waked
 * turbines have beyond unwaked ones.
 */
final class TurbulenceClasses {
  /** In m/s. CT changes little within a band this wide. */
  private static final double BAND = 2;

  private static final int MOST_LEVELS = 3;
  private static final int LEAST_STEPS_A_LEVEL = 72;

  /** Levels of ambient intensity that lie closer than this are not split. */
  private static final double LEAST_GAP = 0.01;

  /**
   * One class.
   *
   * @param steps that it holds
   * @param ambient their mean ambient intensity
   * @param observations of each waked turbine in each bin
   */
  record Group(List<Step> steps, double ambient, List<FarmObservation> observations) {}

  /**
   * A step's ambient turbulence. Were a step ranked by the records that it is then set against,
   * their noise would pass for wakes in a low class, and hide wakes in a high one.
   *
   * @param step the step
   * @param level by which it is ranked: that of every other unwaked turbine, or of the step before
   * @param intensity the mean of the remaining unwaked turbines
   * @param variance their mean square
   */
  private record Ambient(Step step, double level, double intensity, double variance) {}

  private final TurbineRecords records;
  private final Anemometers anemometers;
  private final Binning binning;
  private final int periods;

  TurbulenceClasses(TurbineRecords records, Anemometers anemometers, Binning binning, int periods) {
    this.records = records;
    this.anemometers = anemometers;
    this.binning = binning;
    this.periods = periods;
  }

  /** Returns the classes that have an observation, by rising speed and then intensity. */
  List<Group> of(List<Step> steps) {
    double width = binning.maxSpeed() - binning.minSpeed();
    long bands = Math.max(1, Math.round(width / BAND));
    return ambients(steps).stream()
        .collect(
            Collectors.groupingBy(
                each ->
                    Math.min(
                        bands - 1,
                        (long) (bands * (each.step.speed() - binning.minSpeed()) / width)),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(band -> band.size() >= PowerRatios.LEAST_STEPS)
        .flatMap(band -> levels(band).stream())
        .map(this::group)
        .filter(group -> !group.observations.isEmpty())
        .toList();
  }

  private List<Ambient> ambients(List<Step> steps) {
    List<Ambient> ambients = new ArrayList<>();
    for (Step step : steps) {
      double[] free = anemometers.ambient(step);
      DoubleSummaryStatistics ranking = new DoubleSummaryStatistics();
      DoubleSummaryStatistics reference = new DoubleSummaryStatistics();
      double squares = 0;
      for (int i = 0; i < free.length; i++) {
        // The halves change places from step to step.
        if ((i + step.number() % 2) % free.length % 2 == 1) {
          ranking.accept(free[i]);
        } else {
          reference.accept(free[i]);
          squares += free[i] * free[i];
        }
      }
      if (free.length > 0) {
        double before = ambients.isEmpty() ? free[0] : ambients.get(ambients.size() - 1).intensity;
        ambients.add(
            new Ambient(
                step,
                free.length > 1 ? ranking.getAverage() : before,
                reference.getAverage(),
                squares / reference.getCount()));
      }
    }
    return ambients;
  }

  /** Returns as many levels of equal size as the steps bear. */
  private List<List<Ambient>> levels(List<Ambient> band) {
    List<Ambient> ranked =
        band.stream().sorted(Comparator.comparingDouble(Ambient::level)).toList();
    int most =
        binning.ambientIntensity().isPresent()
            ? 1
            : Math.min(MOST_LEVELS, band.size() / LEAST_STEPS_A_LEVEL);
    for (int tried = most; tried > 1; tried--) {
      int count = tried;
      List<List<Ambient>> levels =
          IntStream.range(0, count)
              .mapToObj(
                  i -> ranked.subList(i * ranked.size() / count, (i + 1) * ranked.size() / count))
              .toList();
      if (IntStream.range(1, count)
          .allMatch(i -> meanOf(levels.get(i)) - meanOf(levels.get(i - 1)) >= LEAST_GAP)) {
        return levels;
      }
    }
    return List.of(band);
  }

  private Group group(List<Ambient> level) {
    double ambient = binning.ambientIntensity().orElse(Math.rint(1e4 * meanOf(level)) / 1e4);
    Map<Step, Double> variances =
        level.stream().collect(Collectors.toMap(Ambient::step, Ambient::variance));
    List<Step> steps = level.stream().map(Ambient::step).toList();
    List<Estimate> estimates = new ArrayList<>();
    int[] turbines = records.recorded();
    Step.byBin(steps)
        .forEach(
            (bin, inBin) -> {
              List<Integer> reference = bin.reference();
              for (int turbine : turbines) {
                RatioSums added = new RatioSums(periods);
                for (Step step : bin.isUnwaked(turbine) ? List.<Step>of() : inBin) {
                  double intensity = anemometers.intensity(step, turbine);
                  if (!Double.isNaN(intensity)) {
                    added.add(
                        step,
                        intensity * intensity - Objects.requireNonNull(variances.get(step)),
                        1);
                  }
                }
                double total = Math.sqrt(Math.max(0, ambient * ambient + added.ratio()));
                // An intensity above 1 is a fault of the anemometer.
                if (added.isKnown() && total <= 1) {
                  estimates.add(
                      new Estimate(
                          new FarmObservation(
                              FarmObservation.Quantity.TURBULENCE,
                              bin.directions,
                              List.of(turbine),
                              reference,
                              total),
                          added.counts,
                          added.shifts(0.5 / Math.max(total, Math.max(ambient, LEAST_GAP)))));
                }
              }
            });
    return new Group(steps, ambient, Estimate.withIntervals(estimates));
  }

  private static double meanOf(List<Ambient> level) {
    return level.stream().mapToDouble(Ambient::intensity).average().orElseThrow();
  }
}
