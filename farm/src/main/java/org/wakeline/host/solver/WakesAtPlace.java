package org.wakeline.host.solver;

import org.wakeline.api.Overlap;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * Finds and evaluates the wakes that reach one place after another. It is reused, so each thread
 * needs its own.
 *
 * <p>A wake's reach never shrinks downstream, so all are asked for their reach at a horizon some
 * way ahead, which bounds it until the places pass that horizon. That leaves one comparison for
 * most pairs.
 */
sealed class WakesAtPlace implements Overlap permits WakesAlongPaths {

  /** In m. Rounding must not put one of two turbines that stand abreast behind the other. */
  static final double ABREAST = 1e-6;

  /** In diameters. */
  private static final double LOOK_AHEAD = 16;

  final Wakes wakes;

  /** The first {@link #count} are the wakes that were found. */
  final int[] found;

  int count;
  double placeY;

  private final double[] reach;
  private final double[] values;
  private double horizon = Double.NEGATIVE_INFINITY;

  /** How many wakes have been asked for their reach at the present horizon. */
  private int asked;

  private double placeX;
  private double height;

  WakesAtPlace(Wakes wakes) {
    this.wakes = wakes;
    reach = new double[wakes.x.length];

    found = new int[reach.length];
    values = new double[reach.length];
  }

  /** Finds the wakes that may come within a radius of a place. */
  WakesAtPlace find(double downstream, double left, double radius) {
    double[] xs = wakes.x;
    double[] ys = wakes.y;
    int upstream = wakes.count;
    while (upstream > 0 && xs[upstream - 1] > downstream - ABREAST) {
      upstream--;
    }
    if (downstream > horizon && upstream > 0) {
      horizon = downstream + LOOK_AHEAD * wakes.sources[0].diameter();
      asked = 0;
    }
    for (; asked < upstream; asked++) {
      reach[asked] = wakes.bound(asked, horizon - xs[asked]);
    }
    int hits = 0;
    for (int j = 0; j < upstream; j++) {
      if (Math.abs(left - ys[j]) - radius <= reach[j]) {
        found[hits++] = j;
      }
    }
    count = hits;
    placeX = downstream;
    return this;
  }

  /** Evaluates the wakes found: over a disc of some diameter, or with 0 at a point. */
  WakesAtPlace evaluate(double left, double aboveGround, double diameter) {
    placeY = left;
    height = aboveGround;
    for (int i = 0; i < count; i++) {
      values[i] = wakes.valueOf(field(i), x(i), y(i), z(i), diameter);
    }
    return this;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double value(int wake) {
    return values[wake];
  }

  @Override
  public WakeSource source(int wake) {
    return wakes.sources[found[wake]];
  }

  @Override
  public WakeField field(int wake) {
    return wakes.fields[found[wake]];
  }

  @Override
  public double x(int wake) {
    return placeX - wakes.x[found[wake]];
  }

  @Override
  public double y(int wake) {
    return placeY - wakes.y[found[wake]] - wakes.shift(found[wake], x(wake));
  }

  @Override
  public double z(int wake) {
    return height - source(wake).hubHeight();
  }
}
