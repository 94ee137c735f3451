package org.wakeline.host.plant;

import java.io.Serializable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/**
 * One turbine of a farm.
 *
 * @param id what the user calls it
 * @param x east, m
 * @param y north, m
 * @param type its make and hub height
 * @param farm the name of the farm that it belongs to, where the plant has several; otherwise empty
 * @param fixed whether an optimiser must leave it where it is
 */
public record Turbine(String id, double x, double y, TurbineType type, String farm, boolean fixed)
    implements Serializable {

  /** Checks the position. */
  public Turbine {
    if (!(Math.abs(x) <= 1e8 && Math.abs(y) <= 1e8)) {
      throw new BadInputException(
          "Turbine %s stands at (%s, %s), but its position must be finite and within 1e8 m of the origin."
              .formatted(Numbers.quote(id), Numbers.show(x), Numbers.show(y)));
    }
  }

  /** Makes a turbine of the only farm, which may be moved. */
  public Turbine(String id, double x, double y, TurbineType type) {
    this(id, x, y, type, "", false);
  }

  /** Returns the distance to another turbine, in m. */
  public double distanceTo(Turbine other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /**
   * Returns a copy of another make or hub height.
   *
   * @since 0.3.0
   */
  public Turbine withType(TurbineType other) {
    return new Turbine(id, x, y, other, farm, fixed);
  }
}
