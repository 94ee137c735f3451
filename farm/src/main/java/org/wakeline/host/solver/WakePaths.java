package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;

/**
 * The way that each turbine's wake takes in one flow case: straight along the direction at its own
 * hub, and up and down the slope.
 */
final class WakePaths {

  private final WindFrame frame;
  private final @Nullable Terrain terrain;
  private final double[] sines;
  private final double[] cosines;

  /** In m, by turbine. */
  final double[] elevations;

  WakePaths(Farm farm, WindFrame frame, Ambient ambient) {
    this(farm, frame, ambient, WindFrame.turn(frame.direction, ambient.direction));
  }

  /** Takes the case's direction to lie some degrees clockwise of the frame's. */
  WakePaths(Farm farm, WindFrame frame, Ambient ambient, double turn) {
    this.frame = frame;
    terrain = ambient.terrain;
    sines = new double[farm.size()];
    cosines = new double[farm.size()];
    elevations = new double[farm.size()];
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      double turning = Math.toRadians(turn + ambient.turning(turbine));
      sines[turbine] = Math.sin(turning);
      cosines[turbine] = Math.cos(turning);
      elevations[turbine] =
          terrain == null
              ? 0
              : terrain.elevation(farm.turbine(turbine).x(), farm.turbine(turbine).y());
    }
  }

  /** Returns the elevation of a place in the frame of the case's wind. */
  double elevation(double downstream, double left) {
    return terrain == null
        ? 0
        : terrain.elevation(frame.east(downstream, left), frame.north(downstream, left));
  }

  /**
   * Returns how far along a turbine's wake a place lies, from its offsets in the frame of the
   * case's wind.
   */
  double along(int turbine, double downstream, double left, double elevation) {
    double onMap = downstream * cosines[turbine] - left * sines[turbine];
    double rise = elevation - elevations[turbine];
    return rise == 0
        ? onMap
        : onMap * Math.sqrt(1 + rise * rise / (downstream * downstream + left * left));
  }

  /** Returns how far to the left of that wake it lies. */
  double beside(int turbine, double downstream, double left) {
    return downstream * sines[turbine] + left * cosines[turbine];
  }

  /**
   * Turns derivatives by the distances along and beside a turbine's wake into those by both
   * turbines' places, and adds them to a sum. It returns the derivative by the wake's turning, per
   * radian.
   */
  double addPair(
      GradientSum sum,
      int source,
      int target,
      double downstream,
      double left,
      double byAlong,
      double byBeside) {
    double onMap = downstream * cosines[source] - left * sines[source];
    double rise = elevations[target] - elevations[source];
    double squared = downstream * downstream + left * left;
    double stretch = Math.sqrt(1 + rise * rise / squared);
    double byRise = byAlong * onMap * rise / (squared * stretch);
    double byOnMap = byAlong * stretch;
    sum.addPair(
        frame,
        source,
        target,
        byOnMap * cosines[source] + byBeside * sines[source] - byRise * rise * downstream / squared,
        byBeside * cosines[source] - byOnMap * sines[source] - byRise * rise * left / squared);
    sum.elevation[target] += byRise;
    sum.elevation[source] -= byRise;
    return byBeside * onMap - byOnMap * beside(source, downstream, left);
  }
}
