package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.Internal;

/** A figure of a layout, and how it changes for each metre that a turbine moves. Immutable. */
public final class Gradient {

  /**
   * What else a gradient can be taken by.
   *
   * @since 0.3.0
   */
  public enum By {
    /** Each turbine's hub height. */
    HUB_HEIGHT,
    /** Each turbine's yaw, as an angle that is added to its own in every flow case. */
    YAW
  }

  private final double value;
  private final double[] east;
  private final double[] north;
  private final Map<By, double[]> more;

  Gradient(double value, double[] east, double[] north, Map<By, double[]> more) {
    this.value = value;
    this.east = east;
    this.north = north;
    this.more = more;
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

  /**
   * Returns its derivative by each turbine's hub height in m or yaw in degrees, if that was asked
   * for.
   *
   * @since 0.3.0
   */
  public Optional<double[]> by(By variable) {
    return Optional.ofNullable(more.get(variable)).map(double[]::clone);
  }

  /** Returns the same derivatives for a figure that differs by a constant. */
  @Internal
  public Gradient withValue(double other) {
    return new Gradient(other, east, north, more);
  }

  /** Returns a copy with more added to the derivatives. */
  @Internal
  public Gradient plus(double[] moreEast, double[] moreNorth) {
    Gradient sum = new Gradient(value, east(), north(), more);
    Arrays.setAll(sum.east, turbine -> east[turbine] + moreEast[turbine]);
    Arrays.setAll(sum.north, turbine -> north[turbine] + moreNorth[turbine]);
    return sum;
  }
}
