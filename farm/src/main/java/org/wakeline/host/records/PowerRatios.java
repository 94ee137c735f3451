package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.validation.FarmObservation;

/** The power of the farm, and of each waked turbine, over that of the unwaked ones, bin by bin. */
final class PowerRatios {
  /** An hour of ten-minute records. */
  static final int LEAST_STEPS = 6;

  private final TurbineRecords records;
  private final SpeedUps speedUps;
  private final int periods;
  private final double speed;
  private final int[] turbines;
  private final List<Estimate> ofFarm = new ArrayList<>();
  private final List<Estimate> ofTurbines = new ArrayList<>();

  /** Each record is moved along its curve to one speed, in m/s. */
  PowerRatios(TurbineRecords records, SpeedUps speedUps, int periods, double speed) {
    this.records = records;
    this.speedUps = speedUps;
    this.periods = periods;
    this.speed = speed;
    turbines = records.recorded();
  }

  void add(Bin bin, List<Step> steps) {
    RatioSums[] sums =
        Stream.generate(() -> new RatioSums(periods))
            .limit(records.farm().size())
            .toArray(RatioSums[]::new);
    int[] stepCounts = new int[periods];
    for (Step step : steps) {
      stepCounts[step.period()]++;
      double free = freeWatts(step);
      for (int turbine : turbines) {
        if (bin.isUsable(step.number(), turbine)) {
          sums[turbine].add(step, watts(step, turbine), free);
        }
      }
    }
    List<Integer> seen =
        Arrays.stream(turbines).filter(turbine -> sums[turbine].isKnown()).boxed().toList();
    List<Integer> reference = bin.reference();
    double mean = 0;
    double[] shifts = new double[periods];
    for (int turbine : seen) {
      mean += sums[turbine].ratio() / seen.size();
      double[] own = sums[turbine].shifts(1);
      Arrays.setAll(shifts, period -> shifts[period] + own[period] / seen.size());
      if (!bin.isUnwaked(turbine)) {
        ofTurbines.add(
            new Estimate(
                ratio(bin, List.of(turbine), reference, sums[turbine].ratio()),
                sums[turbine].counts,
                own));
      }
    }
    if (!seen.isEmpty()) {
      ofFarm.add(
          new Estimate(
              ratio(bin, seen.size() == sums.length ? List.of() : seen, reference, mean),
              stepCounts,
              shifts));
    }
  }

  /** Returns the observations bin by bin, each with the farm's first. */
  List<FarmObservation> observations() {
    return Stream.of(ofFarm, ofTurbines)
        .flatMap(alike -> Estimate.withIntervals(alike).stream())
        .sorted(Comparator.comparingDouble(each -> each.bin().centre()))
        .toList();
  }

  /**
   * Returns the mean power of the unwaked turbines. One that does not run is made up from the
   * others.
   */
  private double freeWatts(Step step) {
    double recorded = 0;
    double expected = 0;
    double expectedOfAll = 0;
    for (int turbine : step.bin().unwaked) {
      double onCurve = records.curve(turbine).wattsAt(speed * speedUps.of(step.bin(), turbine));
      expectedOfAll += onCurve;
      if (records.runs(step.number(), turbine)) {
        recorded += watts(step, turbine);
        expected += onCurve;
      }
    }
    return expected > 0 ? recorded * expectedOfAll / expected / step.bin().unwaked.length : 0;
  }

  private double watts(Step step, int turbine) {
    return records
        .curve(turbine)
        .scaled(
            records.watts(step.number(), turbine),
            records.speed(step.number(), turbine),
            speed / step.speed());
  }

  /** A turbine that waits for wind in a deep wake draws a little power, which no model has. */
  private static FarmObservation ratio(
      Bin bin, List<Integer> of, List<Integer> reference, double value) {
    return Located.at(
        "At " + Numbers.show(bin.directions.centre()) + " degrees",
        () ->
            new FarmObservation(
                FarmObservation.Quantity.POWER, bin.directions, of, reference, Math.max(0, value)));
  }
}
