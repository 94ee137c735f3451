package org.wakeline.host.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.YawTrial;

/**
 * The winds that a table of yaw has an entry for: those of a rose, or for a series whole degrees
 * and whole m/s. A series' entry is found for the mean of its steps.
 */
final class SteeringGrid {
  /** The steps of a series in one entry, or a rose's case. */
  private static final class Entry {
    final List<Integer> flowCases = new ArrayList<>();
    double time;
    double turnTimesTime;
    double speedTimesTime;
  }

  final double[] directions;

  /** Those at which some turbine may run. */
  final double[] speeds;

  private final WindClimate climate;
  private final YawTrial.Winds winds;
  private final SiteWinds site;
  private final @Nullable Entry[][] entries;

  SteeringGrid(FarmSolver solver, WindClimate climate) {
    this.climate = climate;
    winds = new YawTrial.Winds(solver, climate);
    site = new SiteWinds(climate);
    double[] directionBins =
        Arrays.stream(climate.directionBins())
            .map(direction -> (direction % 360 + 360) % 360)
            .toArray();
    double[] speedBins = climate.speedBins();
    directions = Arrays.stream(directionBins).sorted().distinct().toArray();
    speeds = runningSpeeds(solver.farm(), climate);
    entries = new Entry[directions.length][speeds.length];
    for (int flowCase = 0; flowCase < climate.size(); flowCase++) {
      int row = Arrays.binarySearch(directions, directionBins[climate.directionBin(flowCase)]);
      int column = Arrays.binarySearch(speeds, speedBins[climate.speedBin(flowCase)]);
      // Where the wind varies, a case may occur at a turbine though it never does at the reference.
      double time = climate.probability(flowCase);
      if (column >= 0 && (time > 0 || (climate.variation().isPresent() && !climate.isSeries()))) {
        Entry entry = Objects.requireNonNullElseGet(entries[row][column], Entry::new);
        entries[row][column] = entry;
        entry.flowCases.add(flowCase);
        entry.time += time;
        entry.turnTimesTime +=
            time * Math.IEEEremainder(climate.direction(flowCase) - directions[row], 360);
        entry.speedTimesTime += time * climate.speed(flowCase);
      }
    }
  }

  /** Solves an entry's wind without yaw, if it ever blows. */
  Optional<YawTrial> unyawed(int row, int column) {
    return Optional.ofNullable(entries[row][column])
        .map(
            entry ->
                climate.isSeries()
                    ? winds.of(
                        site,
                        directions[row] + entry.turnTimesTime / entry.time,
                        entry.speedTimesTime / entry.time)
                    : winds.of(entry.flowCases.get(entry.flowCases.size() - 1)));
  }

  /**
   * Tells whether an entry's angles do worse than none on its own steps. Near cut-in they can,
   * though they gain in the mean wind.
   *
   * @param score of a step, in W
   */
  boolean losesOnItsSteps(int row, int column, double[] angles, ToDoubleFunction<YawTrial> score) {
    Entry entry = entries[row][column];
    if (entry == null
        || !climate.isSeries()
        || Arrays.stream(angles).allMatch(angle -> angle == 0)) {
      return false;
    }
    double gain = 0;
    for (int step : entry.flowCases) {
      YawTrial unyawed = winds.of(step);
      gain +=
          climate.probability(step)
              * (score.applyAsDouble(unyawed.with(angles)) - score.applyAsDouble(unyawed));
    }
    return gain < 0;
  }

  /** Returns the place of the speed that stands for a case's. */
  int columnOf(double speed) {
    return SiteWinds.nearestSpeed(speeds, climate.isSeries() ? (double) Math.round(speed) : speed);
  }

  /** Returns at least one speed. One more on each side keeps an entry from reaching beyond them. */
  private static double[] runningSpeeds(Farm farm, WindClimate climate) {
    double[] all = Arrays.stream(climate.speedBins()).sorted().distinct().toArray();
    List<TurbineType> types = farm.types();
    IntSummaryStatistics running =
        IntStream.range(0, all.length)
            .filter(
                i ->
                    climate.variation().isPresent()
                        || types.stream()
                            .anyMatch(
                                type ->
                                    type.watts(all[i] * climate.speedFactor(type.hubHeight())) > 0))
            .summaryStatistics();
    return running.getCount() == 0
        ? all
        : Arrays.copyOfRange(
            all, Math.max(0, running.getMin() - 1), Math.min(all.length, running.getMax() + 2));
  }
}
