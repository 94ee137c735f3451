package org.wakeline.host.solver;

/** Adds up a gradient over flow cases. Each thread fills its own. */
final class GradientSum {

  double value;

  // By turbine, per m.
  final double[] east;
  final double[] north;

  /** By the ground's elevation under each turbine. */
  final double[] elevation;

  GradientSum(int turbines) {
    east = new double[turbines];
    north = new double[turbines];
    elevation = new double[turbines];
  }

  /** Takes in the derivatives by how far one turbine stands behind another and to its left. */
  void addPair(Alignment alignment, int source, int target, double byBehind, double byAside) {
    double byEast = alignment.eastward(byBehind, byAside);
    double byNorth = alignment.northward(byBehind, byAside);
    east[target] += byEast;
    north[target] += byNorth;
    east[source] -= byEast;
    north[source] -= byNorth;
  }

  void merge(GradientSum other) {
    value += other.value;
    for (int turbine = 0; turbine < east.length; turbine++) {
      east[turbine] += other.east[turbine];
      north[turbine] += other.north[turbine];
      elevation[turbine] += other.elevation[turbine];
    }
  }
}
