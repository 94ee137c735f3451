package org.wakeline.host.solver;

import java.util.Arrays;
import org.wakeline.host.plant.Farm;

/**
 * A farm turned to face one wind direction, and sorted from upstream to downstream. All speeds
 * share it.
 */
final class WindFrame {

  /** In m. Sorting rounds positions to this, so that each fits into one long with its index. */
  private static final double SORT_STEP = 1e-7;

  private static final int INDEX_BITS =
      Integer.SIZE - Integer.numberOfLeadingZeros(Farm.MAX_TURBINES - 1);

  final double direction;
  final int[] order;

  private final double originX;
  private final double originY;
  private final double sine;
  private final double cosine;

  WindFrame(double[] east, double[] north, double direction) {
    this.direction = direction;
    // Map coordinates run to millions of metres; turning about a turbine keeps their precision.
    originX = east[0];
    originY = north[0];
    sine = Math.sin(Math.toRadians(direction));
    cosine = Math.cos(Math.toRadians(direction));
    long[] keys = new long[east.length];
    Arrays.setAll(keys, i -> (long) (downstream(east[i], north[i]) / SORT_STEP) << INDEX_BITS | i);
    Arrays.sort(keys);
    order = new int[keys.length];
    Arrays.setAll(order, rank -> (int) (keys[rank] & ((1 << INDEX_BITS) - 1)));
  }

  /** Returns by how many degrees one direction lies clockwise of another. */
  static double turn(double from, double to) {
    double turn = to - from;
    return Math.abs(turn) < 180 ? turn : Math.IEEEremainder(turn, 360);
  }

  double downstream(double east, double north) {
    return -(east - originX) * sine - (north - originY) * cosine;
  }

  double left(double east, double north) {
    return (east - originX) * cosine - (north - originY) * sine;
  }

  double east(double downstream, double left) {
    return originX - downstream * sine + left * cosine;
  }

  double north(double downstream, double left) {
    return originY - downstream * cosine - left * sine;
  }

  /** Returns the part of a vector that points east. */
  double eastward(double downstream, double left) {
    return left * cosine - downstream * sine;
  }

  double northward(double downstream, double left) {
    return -downstream * cosine - left * sine;
  }
}
