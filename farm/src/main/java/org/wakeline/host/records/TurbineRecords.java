package org.wakeline.host.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;

/**
 * Power, speed and direction of a farm's turbines, at numbered time steps. Each record takes 12
 * bytes. Fill it on one thread, and then hand it to {@link ObservedFarm#of}.
 */
public final class TurbineRecords {
  // Values beyond these are a logger's marks for a gap, such as -999 or 9999.
  private static final double FASTEST = 75;
  private static final double LEAST_DIRECTION = -180;
  private static final double MOST_DIRECTION = 360;
  private static final double LEAST_SHARE_OF_RATED = -0.1;
  private static final double MOST_SHARE_OF_RATED = 1.5;

  private final Farm farm;
  private final int steps;
  private final BitSet conflicting = new BitSet();
  private final RisingCurve[] curves;

  // By turbine and step, with NaN for a gap. A turbine without records has empty arrays.
  private final float[][] watts;
  private final float[][] speeds;
  private final float[][] directions;

  /** Starts with a gap at every turbine and step. */
  public TurbineRecords(Farm farm, int steps) {
    this.farm = farm;
    this.steps = (int) Require.within("number of time steps", steps, 1, Integer.MAX_VALUE, "");
    Map<TurbineType, RisingCurve> byType = new HashMap<>();
    curves =
        farm.turbines().stream()
            .map(turbine -> byType.computeIfAbsent(turbine.type(), RisingCurve::new))
            .toArray(RisingCurve[]::new);
    watts = new float[farm.size()][0];
    speeds = new float[farm.size()][0];
    directions = new float[farm.size()][0];
  }

  /**
   * Adds one turbine's means over one step. NaN, or a value that no turbine could log, is a gap.
   * Without power or speed the whole record is one. A second record that differs spoils the step.
   *
   * @param turbine its place in the farm
   * @param power in W
   * @param speed at its nacelle, in m/s
   * @param direction where the wind comes from, in degrees clockwise from north
   */
  public void add(int step, int turbine, double power, double speed, double direction) {
    Objects.checkIndex(step, steps);
    double share = power / curves[turbine].ratedWatts();
    if (!(share >= LEAST_SHARE_OF_RATED
        && share <= MOST_SHARE_OF_RATED
        && speed >= 0
        && speed <= FASTEST)) {
      return;
    }
    if (watts[turbine].length == 0) {
      watts[turbine] = gaps();
      speeds[turbine] = gaps();
      directions[turbine] = gaps();
    }
    if (has(step, turbine)
        && (watts[turbine][step] != (float) power || speeds[turbine][step] != (float) speed)) {
      conflicting.set(step);
    }
    watts[turbine][step] = (float) power;
    speeds[turbine][step] = (float) speed;
    directions[turbine][step] =
        direction >= LEAST_DIRECTION && direction <= MOST_DIRECTION ? (float) direction : Float.NaN;
  }

  Farm farm() {
    return farm;
  }

  int steps() {
    return steps;
  }

  /** Returns the places of the turbines that have any record. */
  int[] recorded() {
    return IntStream.range(0, farm.size()).filter(turbine -> watts[turbine].length > 0).toArray();
  }

  boolean isConflicting(int step) {
    return conflicting.get(step);
  }

  boolean has(int step, int turbine) {
    return !Float.isNaN(watts[turbine][step]);
  }

  double watts(int step, int turbine) {
    return watts[turbine][step];
  }

  double speed(int step, int turbine) {
    return speeds[turbine][step];
  }

  /** Returns NaN for a gap. */
  double direction(int step, int turbine) {
    return directions[turbine][step];
  }

  RisingCurve curve(int turbine) {
    return curves[turbine];
  }

  private float[] gaps() {
    float[] values = new float[steps];
    Arrays.fill(values, Float.NaN);
    return values;
  }
}
