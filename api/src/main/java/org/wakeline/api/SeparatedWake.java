package org.wakeline.api;

/**
 * A model's {@linkplain WakeField#rotorAverage means over a disc} as a short sum of products. Each
 * product has one factor for the source and one for the place, so a host finds the first once for
 * each turbine and speed, the second once for each pair and direction, and a mean by one dot
 * product.
 *
 * <p>The sum is an added TKE in m²/s², or a deficit times the speed at its turbine, in m/s. The
 * disc has the size and the height of the rotor that sheds the wake, and lengths are in its
 * diameters. Both factors are continuous, so that a host can difference them, with steps of up to
 * 0.1 % past what they cover. Their errors must average out over a wind rose. An implementation is
 * immutable.
 *
 * @since SPI 2
 */
public interface SeparatedWake {

  /** Turbines that shed wakes, by their place from 0. A host may reuse the object. */
  interface Sources {

    /** Returns how many there are. */
    int count();

    /** Returns a turbine's CT. */
    double thrustCoefficient(int source);

    /** Returns the speed at its rotor, in m/s. */
    double speed(int source);

    /**
     * Returns the total intensity at its rotor. It is covered, and in the neutral ratio to the
     * streamwise one.
     */
    double totalIntensity(int source);

    /** Returns the undisturbed TKE at its hub, in m²/s². */
    double ambientTke(int source);
  }

  /** Returns the number of products. */
  int terms();

  /**
   * Tells whether the factors hold at a total intensity at the rotor, for any thrust. Elsewhere a
   * host asks {@link WakeModel#wakeOf}.
   */
  boolean coversIntensity(double totalIntensity);

  /** Tells whether they hold at a distance downstream. */
  boolean coversDistance(double x);

  /**
   * Returns the offset from which the mean is negligible, at any positive x, for sources up to a
   * covered total intensity. It is continuous, and never shrinks as either grows.
   */
  double reach(double totalIntensity, double x);

  /**
   * Writes the factors of several sources, which costs less than one by one. Those of source i
   * start at {@code from + i * stride}. A source without thrust has factors of 0.
   */
  void ofSources(Sources sources, float[] factors, int from, int stride);

  /**
   * Writes the factors of a disc whose centre lies some way downstream, and at an offset of 0 or
   * more to either side.
   */
  void ofPlace(double x, double offset, float[] factors, int from);
}
