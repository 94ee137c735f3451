package org.wakeline.api;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A turbine that sheds a wake, and the air that it stands in. Immutable.
 *
 * <p>It holds the state <b>at the rotor</b>, which upstream wakes may have changed, and the
 * undisturbed <b>ambient</b> state at hub height. Each model reads the one that its paper uses. For
 * a turbine that stands alone they are the same.
 */
public final class WakeSource implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The largest thrust coefficient accepted. Real curves pass 1, but per cent is a mistake. */
  public static final double MAX_THRUST_COEFFICIENT = 3;

  /** The largest speed accepted, in m/s. */
  public static final double MAX_SPEED = 200;

  private final double diameter;
  private final double hubHeight;
  private final double thrustCoefficient;
  private final double speed;
  private final TurbulenceIntensity turbulence;
  private final double ambientSpeed;
  private final TurbulenceIntensity ambientTurbulence;
  private final boolean standsAlone;
  private final double yaw;
  private final double crossflow;
  private final BoundaryLayer boundaryLayer;

  private WakeSource(Builder builder, TurbulenceIntensity turbulence) {
    this.diameter = builder.diameter;
    this.hubHeight = builder.hubHeight;
    this.thrustCoefficient = builder.thrustCoefficient;
    this.speed = builder.speed;
    this.turbulence = turbulence;
    this.yaw = builder.yaw;
    this.crossflow = builder.crossflow;
    this.boundaryLayer = builder.boundaryLayer;
    TurbulenceIntensity ambient = builder.ambientTurbulence;
    this.standsAlone = ambient == null;
    this.ambientSpeed = ambient == null ? speed : builder.ambientSpeed;
    this.ambientTurbulence = ambient == null ? turbulence : ambient;
  }

  /**
   * Returns a builder, on which everything but the ambient state, the angles and the boundary layer
   * must be set.
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a builder with this source's values. An ambient state that was set is kept; without one
   * the turbine still stands alone, whatever speed and intensity it is given.
   */
  public Builder toBuilder() {
    Builder copy =
        builder()
            .diameter(diameter)
            .hubHeight(hubHeight)
            .thrustCoefficient(thrustCoefficient)
            .speed(speed)
            .turbulence(turbulence)
            .yaw(yaw)
            .crossflow(crossflow)
            .boundaryLayer(boundaryLayer());
    return standsAlone ? copy : copy.ambient(ambientSpeed, ambientTurbulence);
  }

  /** Returns the rotor diameter in m. */
  public double diameter() {
    return diameter;
  }

  /** Returns the hub's height above flat ground in m, at least half a diameter. */
  public double hubHeight() {
    return hubHeight;
  }

  /** Returns the thrust coefficient CT, relative to {@link #speed}. It may exceed 1. */
  public double thrustCoefficient() {
    return thrustCoefficient;
  }

  /** Returns the speed of the wind that reaches the rotor, in m/s. */
  public double speed() {
    return speed;
  }

  /** Returns the intensity at the rotor, relative to {@link #speed}. */
  public TurbulenceIntensity turbulence() {
    return turbulence;
  }

  /** Returns the undisturbed speed at hub height, in m/s. */
  public double ambientSpeed() {
    return ambientSpeed;
  }

  /** Returns the undisturbed intensity, relative to {@link #ambientSpeed}. */
  public TurbulenceIntensity ambientTurbulence() {
    return ambientTurbulence;
  }

  /**
   * Returns the rotor's angle to the wind, in degrees. A positive one is counter-clockwise seen
   * from above, and moves the wake to the right, looking downstream.
   *
   * @since SPI 3
   */
  public double yaw() {
    return yaw;
  }

  /**
   * Returns the angle in degrees by which the wakes of yawed rotors upstream turn the wind here. A
   * positive one is towards the right.
   *
   * @since SPI 3
   */
  public double crossflow() {
    return crossflow;
  }

  /**
   * Returns what else is known of the undisturbed air.
   *
   * @since SPI 4
   */
  public BoundaryLayer boundaryLayer() {
    // A source that was serialised by an earlier version has none.
    return Objects.requireNonNullElse(boundaryLayer, BoundaryLayer.UNKNOWN);
  }

  /** Tells whether there is a wake at all: there is none without thrust, or without wind. */
  public boolean shedsWake() {
    return thrustCoefficient > 0 && speed > 0;
  }

  /** Sources are equal if all their values are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WakeSource that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    return List.of(
        diameter,
        hubHeight,
        thrustCoefficient,
        speed,
        turbulence,
        ambientSpeed,
        ambientTurbulence,
        yaw,
        crossflow,
        boundaryLayer());
  }

  @Override
  public String toString() {
    return "WakeSource[D %s m, hub %s m, CT %s, %s m/s (%s), ambient %s m/s (%s)%s%s]"
        .formatted(
            diameter,
            hubHeight,
            thrustCoefficient,
            speed,
            turbulence,
            ambientSpeed,
            ambientTurbulence,
            yaw == 0 && crossflow == 0 ? "" : ", yaw " + yaw + ", crossflow " + crossflow,
            boundaryLayer().equals(BoundaryLayer.UNKNOWN) ? "" : ", " + boundaryLayer);
  }

  /**
   * Collects a source's values, and throws {@link BadInputException} at one that is out of range.
   * It can be reused, but not shared among threads.
   */
  public static final class Builder {

    private static final double UNSET = -1;

    private double diameter = UNSET;
    private double hubHeight = UNSET;
    private double thrustCoefficient = UNSET;
    private double speed = UNSET;
    private double ambientSpeed = UNSET;
    private double yaw;
    private double crossflow;
    private BoundaryLayer boundaryLayer = BoundaryLayer.UNKNOWN;
    private @Nullable TurbulenceIntensity turbulence;
    private @Nullable TurbulenceIntensity ambientTurbulence;

    private Builder() {}

    /** Sets the rotor diameter, from 0.001 to 10,000 m. */
    public Builder diameter(double metres) {
      diameter = Checks.within("rotor diameter", metres, 1e-3, 1e4, " m");
      return this;
    }

    /** Sets the hub's height above ground, from half a diameter to 100,000 m. */
    public Builder hubHeight(double metres) {
      hubHeight = Checks.within("hub height", metres, 0, 1e5, " m");
      return this;
    }

    /** Sets CT, from 0 to {@link #MAX_THRUST_COEFFICIENT}. */
    public Builder thrustCoefficient(double value) {
      thrustCoefficient = Checks.fraction("thrust coefficient", value, MAX_THRUST_COEFFICIENT);
      return this;
    }

    /** Sets the speed at the rotor, from 0 to {@link #MAX_SPEED}. */
    public Builder speed(double metresPerSecond) {
      speed = Checks.within("wind speed", metresPerSecond, 0, MAX_SPEED, " m/s");
      return this;
    }

    /** Sets the intensity at the rotor, relative to the speed there. */
    public Builder turbulence(TurbulenceIntensity intensity) {
      turbulence = intensity;
      return this;
    }

    /** Sets the undisturbed state at hub height. Without it the turbine stands alone. */
    public Builder ambient(double metresPerSecond, TurbulenceIntensity intensity) {
      ambientSpeed = Checks.within("ambient wind speed", metresPerSecond, 0, MAX_SPEED, " m/s");
      ambientTurbulence = Objects.requireNonNull(intensity, "ambient intensity");
      return this;
    }

    /**
     * Sets the yaw, above -90 and below 90 degrees. Without it there is none. The thrust
     * coefficient is that of the yawed rotor.
     *
     * @since SPI 3
     */
    public Builder yaw(double degrees) {
      if (!(Math.abs(degrees) < 90)) {
        throw new BadInputException(
            "The yaw is %s degrees, but must lie above -90 and below 90. It is the angle to the wind."
                .formatted(Checks.show(degrees)));
      }
      // Adding 0 turns minus zero into zero, so that equal sources stay equal.
      yaw = degrees + 0.0;
      return this;
    }

    /**
     * Sets the crossflow, from -90 to 90 degrees. Without it there is none.
     *
     * @since SPI 3
     */
    public Builder crossflow(double degrees) {
      crossflow = Checks.within("crossflow", degrees, -90, 90, " degrees") + 0.0;
      return this;
    }

    /**
     * Sets what else is known of the undisturbed air. Without it nothing is.
     *
     * @since SPI 4
     */
    public Builder boundaryLayer(BoundaryLayer layer) {
      boundaryLayer = Objects.requireNonNull(layer, "boundary layer");
      return this;
    }

    /**
     * Returns the source.
     *
     * @throws BadInputException if a value is missing, the rotor reaches below ground, or wind
     *     reaches the rotor in a calm
     */
    public WakeSource build() {
      require(diameter, "diameter");
      require(hubHeight, "hubHeight");
      require(thrustCoefficient, "thrustCoefficient");
      require(speed, "speed");
      if (turbulence == null) {
        throw missing("turbulence");
      }
      if (hubHeight < diameter / 2) {
        throw belowGround();
      }
      if (ambientSpeed == 0 && speed > 0) {
        throw new BadInputException(
            "The ambient speed is 0, so the speed at the rotor must be 0 too.");
      }
      return new WakeSource(this, turbulence);
    }

    private BadInputException belowGround() {
      return new BadInputException(
          "A rotor of diameter %s m at hub height %s m reaches below ground. The hub height must be at least %s m."
              .formatted(Checks.show(diameter), Checks.show(hubHeight), Checks.show(diameter / 2)));
    }

    private static void require(double value, String name) {
      if (value == UNSET) {
        throw missing(name);
      }
    }

    private static BadInputException missing(String name) {
      return new BadInputException("The wake source has no " + name + ". Set it on the builder.");
    }
  }
}
