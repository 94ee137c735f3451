package org.wakeline.api;

import java.util.List;

/**
 * How a rotor slows the wind before it, and speeds it up beside its wake. Immutable and safe across
 * threads.
 *
 * @since SPI 3
 */
@FunctionalInterface
public interface BlockageModel {
  /**
   * Does the per-turbine work once, and returns its field. It accepts every source. The field is
   * zero everywhere unless the source {@linkplain WakeSource#shedsWake sheds a wake}.
   */
  InductionField inductionOf(WakeSource source);

  /**
   * Tells whether a host should add the field of an equal rotor mirrored below the ground. By
   * default it should.
   */
  default boolean isMirrored() {
    return true;
  }

  /** Returns what the model changes in this source before it uses it, such as a clamped CT. */
  default List<Notice> notices(WakeSource source) {
    return List.of();
  }
}
