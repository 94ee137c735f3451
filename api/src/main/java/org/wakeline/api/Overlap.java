package org.wakeline.api;

import java.util.List;

/**
 * The wakes that meet at one place, a point or a rotor, in no set order. A host may leave out those
 * that do not {@linkplain WakeField#reach reach} it, and may reuse the object: a rule must not keep
 * it.
 */
public interface Overlap {

  /** Returns the number of wakes, which may be 0. */
  int count();

  /** Returns a wake's deficit (a fraction) or added TKE (m²/s²) at the place. */
  double value(int wake);

  /** Returns the turbine that sheds a wake. */
  WakeSource source(int wake);

  /** Returns the whole wake, for a rule that looks beyond the place. */
  WakeField field(int wake);

  /** Returns the place's distance downstream in a wake's frame, in m. */
  double x(int wake);

  /** Returns the place's distance to the left in a wake's frame, in m. */
  double y(int wake);

  /** Returns the place's height above the hub in a wake's frame, in m. */
  double z(int wake);

  /**
   * Returns a fixed overlap, for a host that does not implement this interface on its own arrays.
   */
  static Overlap of(List<Wake> wakes) {
    return new ListedOverlap(List.copyOf(wakes));
  }

  /**
   * One wake at the place, whose position is given in that wake's frame.
   *
   * @param source the turbine
   * @param field its deficit or added TKE
   * @param x downstream, m
   * @param y to the left, m
   * @param z above the hub, m
   * @param diameter of the rotor to average over, in m, or 0 for a point
   */
  record Wake(WakeSource source, WakeField field, double x, double y, double z, double diameter) {}
}
