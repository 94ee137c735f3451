package org.wakeline.host.solver;

import java.util.Arrays;
import org.wakeline.api.Overlap;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.work.Blame;

/**
 * Finds and evaluates the wakes that reach one place after another. It is reused, so each thread
 * needs its own.
 *
 * <p>A wake's reach never shrinks downstream, so one that was asked a little further on bounds it
 * here. That leaves two comparisons for most pairs.
 */
final class WakesAtPlace implements Overlap {

  /** In m. Rounding must not put one of two turbines that stand abreast behind the other. */
  private static final double ABREAST = 1e-6;

  private static final double LOOK_AHEAD = 1.3;

  private final Wakes wakes;
  private final double[] reach;

  /** The downstream position up to which each reach holds. */
  private final double[] reachHoldsTo;

  private final int[] found;
  private final double[] values;
  private int count;
  private double placeX;
  private double placeY;
  private double height;

  WakesAtPlace(Wakes wakes) {
    this.wakes = wakes;
    reach = new double[wakes.x.length];
    reachHoldsTo = new double[reach.length];
    Arrays.fill(reachHoldsTo, Double.NEGATIVE_INFINITY);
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
    int hits = 0;
    for (int j = 0; j < upstream; j++) {
      if (downstream > reachHoldsTo[j]) {
        extendReach(j, (downstream - xs[j]) * LOOK_AHEAD + wakes.sources[j].diameter());
      }
      found[hits] = j;
      hits += Math.abs(left - ys[j]) - radius <= reach[j] ? 1 : 0;
    }
    count = hits;
    placeX = downstream;
    return this;
  }

  /** Evaluates the wakes found: over a disc of some diameter, or with 0 at a point. */
  WakesAtPlace evaluate(double left, double aboveGround, double diameter) {
    placeY = left;
    height = aboveGround;
    try {
      for (int i = 0; i < count; i++) {
        WakeField field = field(i);
        double value =
            diameter == 0
                ? field.at(x(i), y(i), z(i))
                : field.rotorAverage(x(i), y(i), z(i), diameter);
        if (!(value >= wakes.least && value <= wakes.most)) {
          throw Blame.outOfRange(wakes.model, value);
        }
        values[i] = value;
      }
    } catch (RuntimeException | LinkageError e) {
      throw Blame.of(wakes.model, e);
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
    return placeY - wakes.y[found[wake]];
  }

  @Override
  public double z(int wake) {
    return height - source(wake).hubHeight();
  }

  private void extendReach(int wake, double distance) {
    try {
      reach[wake] = wakes.fields[wake].reach(distance);
    } catch (RuntimeException | LinkageError e) {
      throw Blame.of(wakes.model, e);
    }
    if (!(reach[wake] >= 0)) {
      throw Blame.outOfRange(wakes.model, reach[wake]);
    }
    reachHoldsTo[wake] = wakes.x[wake] + distance;
  }
}
