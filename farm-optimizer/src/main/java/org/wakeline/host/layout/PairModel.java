package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The energy of each turbine as a function of a sum over the others, so that moving one costs a
 * pass over them. Every wake is frozen at one typical inflow. {@link PairModels} builds them.
 */
final class PairModel {

  static final int NODES = 1024;

  /** The way that each wind blows. */
  final double[] downEast;

  final double[] downNorth;
  final int[] typeOf;

  /** By the type that sheds the wake, then the type that feels it. */
  final PairKernel[][] kernels;

  /** From a sum to a share, from 0 to 1, of the way along a table. */
  private final DoubleUnaryOperator toShare;

  /** By direction, type and node. */
  private final double[][][] tables;

  PairModel(
      double[] directions,
      int[] typeOf,
      PairKernel[][] kernels,
      DoubleUnaryOperator toShare,
      double[][][] tables) {
    this.downEast =
        Arrays.stream(directions).map(direction -> -Math.sin(Math.toRadians(direction))).toArray();
    this.downNorth =
        Arrays.stream(directions).map(direction -> -Math.cos(Math.toRadians(direction))).toArray();
    this.typeOf = typeOf;
    this.kernels = kernels;
    this.toShare = toShare;
    this.tables = tables;
  }

  /** Returns what one direction adds to a turbine's energy, under a sum of terms. */
  double value(int direction, int turbine, double sum) {
    double[] table = tables[direction][typeOf[turbine]];
    double position = NODES * toShare.applyAsDouble(sum > 0 ? sum : 0);
    int node = (int) position;
    return table[node] + (position - node) * (table[node + 1] - table[node]);
  }
}
