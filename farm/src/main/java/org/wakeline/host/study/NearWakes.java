package org.wakeline.host.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.solver.FarmFlow;

/**
 * Finds the rotors that stand in a wake nearer than the turbulence model was validated for. The
 * test is one of geometry, since such a model may well say that nothing reaches them.
 */
final class NearWakes {
  /** The radius of a near wake grows by at most this share of the distance. */
  private static final double GROWTH = 0.1;

  /** In diameters. An optimiser leaves pairs on the least spacing, to within this. */
  private static final double ROUNDING = 1e-4;

  /** In diameters of the rotor that sheds the wake. */
  final double leastDistance;

  private final Farm farm;

  /** By turbine, those that stand too near to it. */
  private final int[][] sources;

  NearWakes(Farm farm, double leastDistance) {
    this.farm = farm;
    this.leastDistance = leastDistance;
    sources = new int[farm.size()][0];
    double limit = leastDistance - ROUNDING;
    if (limit > 0 && !farm.pairCloserThan(limit * farm.largestDiameter()).isEmpty()) {
      Arrays.setAll(
          sources,
          turbine ->
              IntStream.range(0, farm.size())
                  .filter(
                      other ->
                          other != turbine
                              && farm.turbine(other).distanceTo(farm.turbine(turbine))
                                  < limit * farm.turbine(other).type().diameter())
                  .toArray());
    }
  }

  /** Tells whether such a wake of a running turbine touches a rotor in a flow. */
  boolean reach(FarmFlow flow, int turbine) {
    for (int source : sources[turbine]) {
      Turbine from = farm.turbine(source);
      Turbine to = farm.turbine(turbine);
      double direction = Math.toRadians(flow.ambientDirection(source));
      double east = from.x() - to.x();
      double north = from.y() - to.y();
      double downstream = east * Math.sin(direction) + north * Math.cos(direction);
      double aside = east * Math.cos(direction) - north * Math.sin(direction);
      double offset = Math.hypot(aside, from.type().hubHeight() - to.type().hubHeight());
      if (flow.watts(source) > 0
          && downstream > 0
          && offset < (from.type().diameter() + to.type().diameter()) / 2 + GROWTH * downstream) {
        return true;
      }
    }
    return false;
  }
}
