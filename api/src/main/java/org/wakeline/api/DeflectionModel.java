package org.wakeline.api;

import java.util.List;

/**
 * Where the wake of a yawed rotor goes. A host shifts the deficit and the added TKE along the
 * centre line, so their models need know nothing of yaw. Immutable and safe across threads.
 *
 * @since SPI 3
 */
@FunctionalInterface
public interface DeflectionModel {
  /**
   * Returns a wake's centre line. It accepts every source. The line is straight unless the source
   * sheds a wake and has a {@linkplain WakeSource#yaw yaw} or a {@linkplain WakeSource#crossflow
   * crossflow}.
   *
   * @param source whose thrust coefficient is that of the yawed rotor
   * @param deficit of the wake, before it is shifted
   */
  CentreLine centreLineOf(WakeSource source, WakeField deficit);

  /**
   * Returns the total intensity, from 0 to 1, that a skewed wake's vortices are worth. A host adds
   * it in quadrature to the source's own, before it builds the wake. By default there is none.
   */
  default double mixingIntensity(WakeSource source) {
    return 0;
  }

  /** Returns what the model changes in this source before it uses it, such as a clamped CT. */
  default List<Notice> notices(WakeSource source) {
    return List.of();
  }
}
