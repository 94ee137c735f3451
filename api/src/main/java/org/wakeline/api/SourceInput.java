package org.wakeline.api;

/**
 * A part of a {@link WakeSource}'s state that a model may read. Later versions add theirs at the
 * end.
 */
public enum SourceInput {
  /** The size of {@link WakeSource#thrustCoefficient}. */
  THRUST_COEFFICIENT,
  /** The size of {@link WakeSource#speed}. */
  SPEED,
  /** {@link WakeSource#turbulence}. */
  TURBULENCE,
  /** {@link WakeSource#ambientSpeed}. */
  AMBIENT_SPEED,
  /** {@link WakeSource#ambientTurbulence}. */
  AMBIENT_TURBULENCE,
  /**
   * {@link WakeSource#yaw}. A model that reads it shapes the wake about its own axis; the host
   * still shifts it.
   *
   * @since SPI 3
   */
  YAW,
  /**
   * {@link WakeSource#crossflow}.
   *
   * @since SPI 3
   */
  CROSSFLOW,
  /**
   * {@link BoundaryLayer#veer}. A model that reads it adds what the veer does to the wake's
   * strength; the host still shears the wake sideways.
   *
   * @since SPI 4
   */
  VEER,
  /**
   * {@link BoundaryLayer#obukhovLength}, with any {@linkplain BoundaryLayer#roughness roughness}.
   * The host gives every model the speeds of its profile.
   *
   * @since SPI 4
   */
  STABILITY
}
