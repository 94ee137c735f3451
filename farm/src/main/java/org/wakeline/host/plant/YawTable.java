package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;

/**
 * Each turbine's yaw by the direction and speed of a flow case. An entry holds within half of the
 * table's smallest step, or within 0.5 if there is only one value. A speed between two entries has
 * the nearer one. Elsewhere there is no yaw, as in a gap between directions. Angles are not
 * interpolated, since they change sign between neighbours. Immutable.
 */
public final class YawTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One axis of the table. With no values, its one place holds everywhere. */
  private static final class Axis implements Serializable {
    private static final long serialVersionUID = 1L;

    final double[] values;
    private final double period;
    private final double step;
    private final double reach;

    Axis(double[] given, double period) {
      this.period = period;
      values = given.clone();
      double least = Double.POSITIVE_INFINITY;
      for (int i = 1; i < values.length; i++) {
        least =
            Math.min(least, Math.min(values[i] - values[i - 1], values[0] + period - values[i]));
      }
      step = least;
      if (!(step > 0)) {
        throw new BadInputException(
            "The directions and the speeds of a table of yaw must rise, and each be there once.");
      }
      reach = (values.length < 2 ? 1 : step) / 2 + 1e-9;
    }

    int size() {
      return Math.max(1, values.length);
    }

    /** Returns the nearest place, the upper one in a tie, or -1 if none is within reach. */
    int placeOf(double value) {
      if (values.length == 0) {
        return 0;
      }
      int found = Arrays.binarySearch(values, value);
      int above = (found >= 0 ? found : -found - 1) % values.length;
      int below = Math.floorMod(above - 1, values.length);
      int nearest = distance(below, value) < distance(above, value) ? below : above;
      boolean betweenSpeeds = Double.isInfinite(period) && above > 0;
      return betweenSpeeds || distance(nearest, value) <= reach ? nearest : -1;
    }

    private double distance(int place, double value) {
      double apart = Math.abs(values[place] - value);
      return Math.min(apart, period - apart);
    }
  }

  private final Axis directions;
  private final Axis speeds;
  private final int turbines;

  /** By direction and then speed. A cell without any yaw is empty. */
  private final double[][] cells;

  /**
   * Makes a table.
   *
   * @param directions rising, from 0 to below 360 degrees; or none for all
   * @param speeds rising, in m/s; or none for all
   * @param angles in degrees and in the farm's order, by the place of the direction and of the
   *     speed
   */
  public YawTable(
      double[] directions,
      double[] speeds,
      int turbines,
      BiFunction<Integer, Integer, double[]> angles) {
    Arrays.stream(directions)
        .forEach(
            direction ->
                Require.within("direction", direction, 0, Math.nextDown(360.0), " degrees"));
    Arrays.stream(speeds).forEach(speed -> Wind.check(0, speed));
    this.directions = new Axis(directions, 360);
    this.speeds = new Axis(speeds, Double.POSITIVE_INFINITY);
    this.turbines = turbines;
    WindClimate.requireSize((long) this.directions.size() * this.speeds.size());
    cells = new double[this.directions.size() * this.speeds.size()][];
    Arrays.setAll(
        cells,
        cell ->
            Yaw.checked(
                angles.apply(cell / this.speeds.size(), cell % this.speeds.size()), turbines));
  }

  /** Returns a table with the same angles in every wind, in degrees and in the farm's order. */
  public static YawTable everywhere(double... angles) {
    return new YawTable(new double[0], new double[0], angles.length, (direction, speed) -> angles);
  }

  /** Returns its directions in degrees, or none if it holds in all. */
  public double[] directions() {
    return directions.values.clone();
  }

  /** Returns its speeds in m/s, or none if it holds at all. */
  public double[] speeds() {
    return speeds.values.clone();
  }

  /** Returns each turbine's yaw in degrees, in a wind in degrees and m/s. */
  public double[] at(double direction, double speed) {
    return Arrays.copyOf(cell(direction, speed), turbines);
  }

  /** Tells whether a wind lies within reach of an entry. */
  public boolean covers(double direction, double speed) {
    return directions.placeOf(Sectors.normalised(direction)) >= 0 && speeds.placeOf(speed) >= 0;
  }

  /** Returns the smallest step between its directions in degrees, which is infinite without two. */
  double directionStep() {
    return directions.step;
  }

  /** Returns the table's own array, which is empty if no turbine is yawed. */
  double[] cell(double direction, double speed) {
    int row = directions.placeOf(Sectors.normalised(direction));
    int column = speeds.placeOf(speed);
    return row < 0 || column < 0 ? Yaw.NO_ANGLES : cells[row * speeds.size() + column];
  }
}
