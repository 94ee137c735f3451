package org.wakeline.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of the air besides the wind's speed, direction and turbulence. Each part may be
 * unknown. Immutable: each {@code with} method returns a copy.
 *
 * @since SPI 4
 */
public final class BoundaryLayer implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Nothing is known, so the wind has one direction at all heights. */
  public static final BoundaryLayer UNKNOWN = new BoundaryLayer();

  // They are set only in a new copy. NaN stands for unknown, and never leaves this class.
  private double veer;
  private double directionHeight = Double.NaN;

  private BoundaryLayer() {}

  /**
   * Sets the veer, from -90 to 90 degrees for 100 m of height. It is positive where the wind turns
   * clockwise going up.
   */
  public BoundaryLayer withVeer(double degreesPer100Metres) {
    BoundaryLayer copy = copy();
    copy.veer = Checks.within("veer", degreesPer100Metres, -90, 90, " degrees for 100 m") + 0.0;
    return copy;
  }

  /**
   * Sets the height above ground at which a wind's stated direction holds, in m. Without one it
   * holds at each hub.
   */
  public BoundaryLayer withDirectionHeight(double metres) {
    BoundaryLayer copy = copy();
    copy.directionHeight = Checks.within("height of the direction", metres, 0, 1e5, " m");
    return copy;
  }

  /** Returns the veer in degrees for 100 m, which is 0 if it is unknown. */
  public double veer() {
    return veer;
  }

  /**
   * Returns by how many degrees the wind at a hub's height in m lies clockwise of its stated
   * direction.
   */
  public double turningAt(double hubHeight) {
    return Double.isNaN(directionHeight) ? 0 : veer * (hubHeight - directionHeight) / 100;
  }

  /** Returns the inputs that it gives a model. */
  public Set<SourceInput> inputs() {
    Set<SourceInput> inputs = EnumSet.noneOf(SourceInput.class);
    if (veer != 0) {
      inputs.add(SourceInput.VEER);
    }
    return inputs;
  }

  /** Layers are equal if all their values are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundaryLayer that && Arrays.equals(values(), that.values());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values());
  }

  @Override
  public String toString() {
    return "BoundaryLayer[veer %s, direction at %s]".formatted(veer, show(directionHeight));
  }

  private static String show(double metres) {
    return Double.isNaN(metres) ? "unknown" : metres + " m";
  }

  private double[] values() {
    return new double[] {veer, directionHeight};
  }

  private BoundaryLayer copy() {
    BoundaryLayer copy = new BoundaryLayer();
    copy.veer = veer;
    copy.directionHeight = directionHeight;
    return copy;
  }
}
