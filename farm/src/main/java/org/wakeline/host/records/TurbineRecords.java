package org.wakeline.host.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;

/**
 * Power, speed and direction of a farm's turbines, at time steps that are numbered in their order.
 * Each record takes 13 bytes, or 17 with the deviation of its speed. Fill it on one thread, and
 * then hand it to {@link ObservedFarm#of}.
 */
public final class TurbineRecords {
  // Values beyond these are a logger's marks for a gap, such as -999 or 9999.
  private static final double FASTEST = 75;
  private static final double MOST_DEVIATION = 15;
  private static final double LEAST_SHARE_OF_RATED = -0.1;
  private static final double MOST_SHARE_OF_RATED = 1.5;

  /** In degrees. A nacelle counts the turns of its cables, which are two or so either way. */
  private static final double FARTHEST_HEADING = 900;

  /** In seconds. It is taken for steps that have no times. */
  private static final double USUAL_STEP = 600;

  private final Farm farm;
  private final int steps;
  private final double stepSeconds;
  private final RisingCurve[] curves;

  // By turbine and step, with NaN for a gap. A turbine without records has empty arrays.
  private final float[][] watts;
  private final float[][] speeds;
  private final float[][] directions;
  private final float[][] deviations;
  private final byte[][] states;

  /** Starts with a gap at every turbine and step. The steps last ten minutes. */
  public TurbineRecords(Farm farm, int steps) {
    this(farm, steps, USUAL_STEP);
  }

  /**
   * Starts with a gap at every turbine and step, each of which lasts so many seconds.
   *
   * @since 0.3.0
   */
  public TurbineRecords(Farm farm, int steps, double stepSeconds) {
    this.farm = farm;
    this.steps = (int) Require.within("number of time steps", steps, 1, Integer.MAX_VALUE, "");
    this.stepSeconds = Require.within("length of a time step", stepSeconds, 1e-3, 1e12, " s");
    Map<TurbineType, RisingCurve> byType = new HashMap<>();
    curves =
        farm.turbines().stream()
            .map(turbine -> byType.computeIfAbsent(turbine.type(), RisingCurve::new))
            .toArray(RisingCurve[]::new);
    watts = new float[farm.size()][0];
    speeds = new float[farm.size()][0];
    directions = new float[farm.size()][0];
    deviations = new float[farm.size()][0];
    states = new byte[farm.size()][0];
  }

  /**
   * Returns a turbine of usual efficiency and high rating, with a rotor and a hub height in m. It
   * stands in for one whose curves are {@linkplain Binning#withDerivedCurves to be derived}.
   *
   * @since 0.3.0
   */
  public static TurbineType standIn(double diameter, double hubHeight) {
    return DerivedCurves.standIn(diameter, hubHeight);
  }

  /**
   * Adds one turbine's means over one step. NaN, or a value that no turbine could log, is a gap.
   * Without power or speed the whole record is one. A second record that differs spoils both.
   *
   * @param turbine its place in the farm
   * @param power in W
   * @param speed at its nacelle, in m/s
   * @param direction where the wind comes from, or the nacelle's heading, in degrees clockwise from
   *     north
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
      states[turbine] = new byte[steps];
    }
    if (state(step, turbine) == State.MISSING) {
      set(step, turbine, State.RUNNING);
    } else if (watts[turbine][step] != (float) power || speeds[turbine][step] != (float) speed) {
      set(step, turbine, State.CONFLICTING);
    }
    watts[turbine][step] = (float) power;
    speeds[turbine][step] = (float) speed;
    directions[turbine][step] =
        Math.abs(direction) <= FARTHEST_HEADING ? (float) direction : Float.NaN;
  }

  /**
   * Adds the standard deviation of a turbine's speed within one step, in m/s. NaN, 0, or a value
   * that no wind has, is a gap.
   *
   * @since 0.3.0
   */
  public void addDeviation(int step, int turbine, double deviation) {
    if (deviation > 0 && deviation <= MOST_DEVIATION) {
      if (deviations[turbine].length == 0) {
        deviations[turbine] = gaps();
      }
      deviations[turbine][step] = (float) deviation;
    }
  }

  /**
   * Says of a record that was added that the turbine stood still for some of its step.
   *
   * @since 0.3.0
   */
  public void markStopped(int step, int turbine) {
    mark(step, turbine, State.STOPPED);
  }

  /**
   * Says of a record that was added that the turbine did not run as its curves have it.
   *
   * @since 0.3.0
   */
  public void markCurtailed(int step, int turbine) {
    mark(step, turbine, State.CURTAILED);
  }

  /** Returns the same records of another farm's turbines, with states that can be marked apart. */
  TurbineRecords of(Farm other) {
    TurbineRecords copy = new TurbineRecords(other, steps, stepSeconds);
    for (int turbine = 0; turbine < watts.length; turbine++) {
      copy.watts[turbine] = watts[turbine];
      copy.speeds[turbine] = speeds[turbine];
      copy.directions[turbine] = directions[turbine];
      copy.deviations[turbine] = deviations[turbine];
      copy.states[turbine] = states[turbine].clone();
    }
    return copy;
  }

  Farm farm() {
    return farm;
  }

  int steps() {
    return steps;
  }

  /** Returns the number of steps in so many hours, which is at least 1. */
  int stepsIn(double hours) {
    return (int) Math.max(1, Math.round(hours * 3600 / stepSeconds));
  }

  /** Returns the places of the turbines that have any record. */
  int[] recorded() {
    return IntStream.range(0, farm.size()).filter(this::isRecorded).toArray();
  }

  boolean isRecorded(int turbine) {
    return watts[turbine].length > 0;
  }

  State state(int step, int turbine) {
    return State.of(states[turbine][step]);
  }

  /** Tells whether a recorded turbine runs freely. */
  boolean runs(int step, int turbine) {
    return state(step, turbine) == State.RUNNING;
  }

  double watts(int step, int turbine) {
    return watts[turbine][step];
  }

  double speed(int step, int turbine) {
    return speeds[turbine][step];
  }

  /** Returns NaN for a gap, or for a turbine that may not face the wind. */
  double direction(int step, int turbine) {
    return state(step, turbine).turns() ? directions[turbine][step] : Double.NaN;
  }

  /** Returns NaN for a gap. */
  double deviation(int step, int turbine) {
    return deviations[turbine].length == 0 ? Double.NaN : deviations[turbine][step];
  }

  RisingCurve curve(int turbine) {
    return curves[turbine];
  }

  private void mark(int step, int turbine, State state) {
    if (isRecorded(turbine) && state(step, turbine).turns()) {
      set(step, turbine, state);
    }
  }

  private void set(int step, int turbine, State state) {
    states[turbine][step] = state.code();
  }

  private float[] gaps() {
    float[] values = new float[steps];
    Arrays.fill(values, Float.NaN);
    return values;
  }
}
