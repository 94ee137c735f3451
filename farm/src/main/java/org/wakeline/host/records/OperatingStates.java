package org.wakeline.host.records;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;

/** Tells from a turbine's own power and speed whether it is stopped or curtailed. */
final class OperatingStates {
  /** A turbine with less than this share of its rated power makes none. */
  private static final double NO_POWER = 0.005;

  /** In m/s above cut-in. Below it a turbine may be waiting for wind. */
  private static final double STARTING_MARGIN = 1;

  /** No wake leaves less than this share of the wind, so an anemometer that says so is off. */
  private static final double LEAST_SHARE_OF_WIND = 0.3;

  // A turbine is curtailed if its power falls short by all of these: a speed in m/s, a multiple of
  // the records' scatter about the curve, and a share of its rated power.
  private static final double LEAST_SHORTFALL = 0.3;
  private static final double DEVIATIONS = 4;
  private static final double LEAST_SHARE_OF_RATED = 0.03;

  /** In m/s. An anemometer is not off by more, so a steady shortfall beyond it is curtailment. */
  private static final double MOST_ANEMOMETER_ERROR = 0.6;

  private static final int SAMPLED_STEPS = 4000;

  private final TurbineRecords records;
  private final int[] turbines;

  /** By turbine, in m/s: how far its anemometer usually reads above what its power tells. */
  private final double[] usualShortfalls;

  private final double allowedShortfall;

  private OperatingStates(TurbineRecords records) {
    this.records = records;
    turbines = records.recorded();
    usualShortfalls = new double[records.farm().size()];
    for (int turbine : turbines) {
      usualShortfalls[turbine] = Robust.median(shortfalls(turbine));
    }
    double deviation =
        Robust.deviation(
            Arrays.stream(turbines)
                .boxed()
                .flatMapToDouble(
                    turbine -> shortfalls(turbine).map(value -> value - usualShortfalls[turbine])));
    allowedShortfall =
        Double.isNaN(deviation)
            ? LEAST_SHORTFALL
            : Math.max(LEAST_SHORTFALL, DEVIATIONS * deviation);
    double ofFarm =
        Robust.median(Arrays.stream(turbines).mapToDouble(turbine -> usualShortfalls[turbine]));
    for (int turbine : turbines) {
      double own = usualShortfalls[turbine];
      usualShortfalls[turbine] =
          Double.isNaN(own) ? 0 : Math.min(own, ofFarm + MOST_ANEMOMETER_ERROR);
    }
  }

  /** Returns the records of a farm, with the stops and curtailments that they show marked too. */
  static TurbineRecords marked(TurbineRecords given, Farm farm) {
    TurbineRecords records = given.of(farm);
    OperatingStates states = new OperatingStates(records);
    double[] fastest = new double[records.steps()];
    for (int turbine : states.turbines) {
      for (int step = 0; step < fastest.length; step++) {
        if (records.speed(step, turbine) > fastest[step]) {
          fastest[step] = records.speed(step, turbine);
        }
      }
    }
    for (int turbine : states.turbines) {
      for (int step = 0; step < fastest.length; step++) {
        if (states.isStopped(step, turbine, fastest[step])) {
          records.markStopped(step, turbine);
        } else if (states.isCurtailed(step, turbine)) {
          records.markCurtailed(step, turbine);
        }
      }
    }
    return records;
  }

  /** Tells whether a turbine makes no power though it has wind. */
  private boolean isStopped(int step, int turbine, double fastest) {
    double speed = records.speed(step, turbine);
    return records.watts(step, turbine) < NO_POWER * records.curve(turbine).ratedWatts()
        && (speed > type(turbine).cutIn() + STARTING_MARGIN
            || speed < LEAST_SHARE_OF_WIND * fastest);
  }

  /** Tells whether a turbine makes clearly less than its curve. */
  private boolean isCurtailed(int step, int turbine) {
    RisingCurve curve = records.curve(turbine);
    double power = records.watts(step, turbine);
    double speed = records.speed(step, turbine) - usualShortfalls[turbine];
    return curve.isBelowRated(power)
        && curve.wattsAt(speed) - power > LEAST_SHARE_OF_RATED * curve.ratedWatts()
        && speed - curve.speedAt(power) > allowedShortfall;
  }

  private TurbineType type(int turbine) {
    return records.farm().turbine(turbine).type();
  }

  private DoubleStream shortfalls(int turbine) {
    RisingCurve curve = records.curve(turbine);
    return Robust.sample(records.steps(), SAMPLED_STEPS)
        .filter(
            step -> records.runs(step, turbine) && curve.tellsSpeed(records.watts(step, turbine)))
        .mapToDouble(
            step -> records.speed(step, turbine) - curve.speedAt(records.watts(step, turbine)));
  }
}
