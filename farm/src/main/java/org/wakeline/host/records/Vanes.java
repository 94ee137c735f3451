package org.wakeline.host.records;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The direction that all turbines agree on, and each one's offset from it through time. What all
 * vanes have in common cannot be seen here, and is left to {@link FarmNorth}.
 */
final class Vanes {
  /** In degrees. A vane that is further from the others is stuck, or its turbine is parked. */
  private static final double OUTLIER = 30;

  /** In degrees. Wakes and terrain turn the wind at a turbine by less. */
  private static final double SURE_JUMP = 10;

  /** A jump must be borne out by so many windows. */
  private static final double WINDOWS_A_JUMP = 4;

  private final TurbineRecords records;
  private final int[] turbines;
  private final Offsets[] offsets;

  /** By step, in degrees, with NaN where no vane works. */
  private final double[] shared;

  Vanes(TurbineRecords records) {
    this.records = records;
    turbines = records.recorded();
    offsets = new Offsets[records.farm().size()];
    shared = new double[records.steps()];
    track();
    // The second pass has the steadier direction of vanes that are aligned.
    for (int pass = 0; pass < 2; pass++) {
      for (int turbine : turbines) {
        offsets[turbine] = Offsets.find(records, new OwnVane(turbine));
      }
      double usual =
          Robust.medianAngle(
              Arrays.stream(turbines)
                  .mapToDouble(turbine -> offsets[turbine].longest(shared.length))
                  .toArray());
      float[][] bySteps = new float[offsets.length][];
      for (int turbine : turbines) {
        offsets[turbine]
            .degrees()
            .replaceAll((from, offset) -> Double.isNaN(offset) ? 0 : Robust.turn(offset - usual));
        bySteps[turbine] = offsets[turbine].bySteps(shared.length);
      }
      Arrays.setAll(shared, step -> agreed(step, turbine -> bySteps[turbine][step]));
    }
  }

  /** Returns the direction in degrees that the vanes agree on, or NaN if there is none. */
  double direction(int step) {
    return shared[step];
  }

  /** Returns a recorded turbine's direction less that one. */
  Offsets offsets(int turbine) {
    return offsets[turbine];
  }

  /**
   * Follows the vanes through time, for a first shared direction. Over years most of them jump, but
   * few at once, so the median of one window carries over to the next.
   */
  private void track() {
    double[] held = new double[offsets.length];
    int window = records.stepsIn(Offsets.WINDOW_HOURS);
    for (int from = 0; from < shared.length; from += window) {
      int to = Math.min(shared.length, from + window);
      boolean moved = true;
      for (int round = 0; moved && round < 3; round++) {
        for (int step = from; step < to; step++) {
          shared[step] = agreed(step, turbine -> held[turbine]);
        }
        moved = false;
        for (int turbine : turbines) {
          double offset = new OwnVane(turbine).offset(from, to);
          if (Math.abs(Robust.turn(offset - held[turbine])) > (from == 0 ? 0 : SURE_JUMP)) {
            held[turbine] = offset;
            moved = true;
          }
        }
      }
    }
  }

  /** Returns the mean of the aligned vanes that lie near their median. */
  private double agreed(int step, IntToDoubleFunction offsetOf) {
    double[] angles = new double[turbines.length];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = records.direction(step, turbines[i]) - offsetOf.applyAsDouble(turbines[i]);
    }
    double median = Robust.medianAngle(angles);
    double sum = 0;
    int count = 0;
    for (double angle : angles) {
      double turn = Robust.turn(angle - median);
      if (Math.abs(turn) <= SURE_JUMP) {
        sum += turn;
        count++;
      }
    }
    return median + sum / Math.max(1, count);
  }

  /** One vane against the shared direction. */
  private final class OwnVane implements Offsets.Evidence {
    private final int turbine;

    OwnVane(int turbine) {
      this.turbine = turbine;
    }

    @Override
    public double[] misfits(int from, int to) {
      double offset = offset(from, to);
      double[] misfits = new double[LossPattern.DEGREES];
      // Only the degrees near the window's offset gain, so a stuck vane proves nothing.
      for (int near = (int) -SURE_JUMP; near <= SURE_JUMP && !Double.isNaN(offset); near++) {
        long degree = Math.round(offset) + near;
        misfits[Math.floorMod(degree, misfits.length)] =
            Math.min(0, Math.abs(degree - offset) / SURE_JUMP - 1) / WINDOWS_A_JUMP;
      }
      return misfits;
    }

    @Override
    public double misfit(int step, double offset) {
      double apart =
          Math.abs(Robust.turn(records.direction(step, turbine) - shared[step] - offset));
      return Double.isNaN(apart) ? 0 : Math.min(apart, OUTLIER);
    }

    @Override
    public double offset(int from, int to) {
      double[] differences = new double[to - from];
      for (int step = from; step < to; step++) {
        differences[step - from] = records.direction(step, turbine) - shared[step];
      }
      return Robust.turn(Robust.medianAngle(differences));
    }
  }
}
