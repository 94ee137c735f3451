package org.wakeline.host.solver;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** Adds up a gradient over flow cases. Each thread fills its own. */
final class GradientSum {

  double value;

  // By turbine, per m.
  final double[] east;
  final double[] north;

  /** By the ground's elevation under each turbine. */
  final double[] elevation;

  /** By turbine, per m. There are none unless they are asked for. */
  final double[] height;

  /** By turbine, per degree. There are none unless they are asked for. */
  final double[] yaw;

  GradientSum(int turbines, Set<Gradient.By> more) {
    height = new double[more.contains(Gradient.By.HUB_HEIGHT) ? turbines : 0];
    yaw = new double[more.contains(Gradient.By.YAW) ? turbines : 0];
    east = new double[turbines];
    north = new double[turbines];
    elevation = new double[turbines];
  }

  /** Takes in the derivatives by how far one turbine stands behind another and to its left. */
  void addPair(WindFrame frame, int source, int target, double byBehind, double byAside) {
    addOffset(
        source, target, frame.eastward(byBehind, byAside), frame.northward(byBehind, byAside));
  }

  /** Takes in the derivatives by how far one turbine stands east and north of another. */
  void addOffset(int source, int target, double byEast, double byNorth) {
    east[target] += byEast;
    north[target] += byNorth;
    east[source] -= byEast;
    north[source] -= byNorth;
  }

  /** Takes in the derivative by how far one turbine stands above another. */
  void addAbove(int source, int target, double byAbove) {
    height[target] += byAbove;
    height[source] -= byAbove;
  }

  boolean hasHeight() {
    return height.length > 0;
  }

  boolean hasYaw() {
    return yaw.length > 0;
  }

  void merge(GradientSum other) {
    value += other.value;
    add(other.east, east);
    add(other.north, north);
    add(other.elevation, elevation);
    add(other.height, height);
    add(other.yaw, yaw);
  }

  Gradient toGradient() {
    Map<Gradient.By, double[]> more =
        new EnumMap<>(Map.of(Gradient.By.HUB_HEIGHT, height, Gradient.By.YAW, yaw));
    more.values().removeIf(slopes -> slopes.length == 0);
    return new Gradient(value, east, north, more);
  }

  static void add(double[] values, double[] sums) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += values[at];
    }
  }
}
