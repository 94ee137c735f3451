package org.wakeline.host.solver;

/**
 * Finds the wakes that reach a place where each takes a path of its own. Every wake is asked for
 * its reach.
 */
final class WakesAlongPaths extends WakesAtPlace {

  private final WakePaths paths;

  // Of the place, in the frame of each wake that was found.
  private final double[] along;
  private final double[] beside;

  private double centreY;

  WakesAlongPaths(Wakes wakes, WakePaths paths) {
    super(wakes);
    this.paths = paths;
    along = new double[found.length];
    beside = new double[found.length];
  }

  @Override
  WakesAtPlace find(double downstream, double left, double radius) {
    double elevation = paths.elevation(downstream, left);
    centreY = left;
    count = 0;
    for (int wake = 0; wake < wakes.count && wakes.x[wake] <= downstream - ABREAST; wake++) {
      double behind = downstream - wakes.x[wake];
      double aside = left - wakes.y[wake];
      along[count] = paths.along(wakes.turbines[wake], behind, aside, elevation);
      double fromAxis = paths.beside(wakes.turbines[wake], behind, aside);
      if (along[count] < ABREAST
          || (wakes.isDeflected()
              && Math.abs(fromAxis) - radius > wakes.bound(wake, along[count]))) {
        continue;
      }
      beside[count] = fromAxis - wakes.shift(wake, along[count]);
      if (Math.abs(beside[count]) - radius <= wakes.reach(wake, along[count])) {
        found[count++] = wake;
      }
    }
    return this;
  }

  @Override
  public double x(int wake) {
    return along[wake];
  }

  @Override
  public double y(int wake) {
    return beside[wake] + placeY - centreY;
  }
}
