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
  AMBIENT_TURBULENCE
}
