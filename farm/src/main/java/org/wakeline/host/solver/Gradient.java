package org.wakeline.host.solver;

import java.util.Arrays;
import org.wakeline.api.Internal;

/** A figure of a layout, and how it changes for each metre that a turbine moves. Immutable. */
public final class Gradient {

  private final double value;
  private final double[] east;
  private final double[] north;

  Gradient(double value, double[] east, double[] north) {
    this.value = value;
    this.east = east;
    this.north = north;
  }

  /** Returns the figure itself. */
  public double value() {
    return value;
  }

  /** Returns its derivative by each turbine's x, in the farm's order. */
  public double[] east() {
    return east.clone();
  }

  /** Returns its derivative by each turbine's y. */
  public double[] north() {
    return north.clone();
  }

  /** Returns the same derivatives for a figure that differs by a constant. */
  @Internal
  public Gradient withValue(double other) {
    return new Gradient(other, east, north);
  }

  /** Returns a copy with more added to the derivatives. */
  @Internal
  public Gradient plus(double[] moreEast, double[] moreNorth) {
    Gradient sum = new Gradient(value, east(), north());
    Arrays.setAll(sum.east, turbine -> east[turbine] + moreEast[turbine]);
    Arrays.setAll(sum.north, turbine -> north[turbine] + moreNorth[turbine]);
    return sum;
  }
}
