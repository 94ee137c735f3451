package org.wakeline.api;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turbulence intensity, in both of its meanings. Immutable.
 *
 * <ul>
 *   <li><b>Streamwise</b>, {@code Iu = σu / U}: what masts, site data, windIO and PyWake give.
 *   <li><b>Total</b>, {@code TI = sqrt(2k/3) / U}: from the TKE {@code k} of all three components.
 * </ul>
 *
 * <p>Given one, the other follows from {@code Iu = 1.28 TI}, which holds in neutral air. A given
 * value must be from 0 to 1; anything else is a {@link BadInputException}.
 */
public final class TurbulenceIntensity implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Streamwise over total intensity in a neutral boundary layer (Du et al. 2025). */
  public static final double STREAMWISE_OVER_TOTAL = 1.28;

  private final double total;
  private final double streamwise;

  private TurbulenceIntensity(double total, double streamwise) {
    this.total = total;
    this.streamwise = streamwise;
  }

  /** Returns the intensity with this streamwise value, a fraction. */
  public static TurbulenceIntensity streamwise(double fraction) {
    Checks.fraction("streamwise turbulence intensity", fraction, 1);
    return new TurbulenceIntensity(fraction / STREAMWISE_OVER_TOTAL, fraction);
  }

  /** Returns the streamwise intensity, a fraction. */
  public double streamwise() {
    return streamwise;
  }

  /** Returns the intensity with this total value, a fraction. */
  public static TurbulenceIntensity total(double fraction) {
    Checks.fraction("total turbulence intensity", fraction, 1);
    return new TurbulenceIntensity(fraction, fraction * STREAMWISE_OVER_TOTAL);
  }

  /** Returns the total intensity, a fraction. */
  public double total() {
    return total;
  }

  /**
   * Returns an intensity of which both values are known.
   *
   * @throws BadInputException if the streamwise component alone would hold more than all the TKE
   */
  public static TurbulenceIntensity totalAndStreamwise(double total, double streamwise) {
    Checks.fraction("total turbulence intensity", total, 1);
    Checks.fraction("streamwise turbulence intensity", streamwise, 1);
    if (streamwise > Math.sqrt(3) * total) {
      throw new BadInputException(
          "A streamwise intensity of %s cannot go with a total intensity of %s: it is at most 1.73 times the total. Correct one, or give only one."
              .formatted(Checks.show(streamwise), Checks.show(total)));
    }
    return new TurbulenceIntensity(total, streamwise);
  }

  /** Returns the TKE, in m²/s², of this intensity at a speed in m/s. */
  public double tke(double speed) {
    double deviation = total * speed;
    return 1.5 * deviation * deviation;
  }

  /**
   * Converts a streamwise intensity at a speed in m/s to TKE in m²/s², {@code 1.5 (Iu U / 1.28)²}.
   * The sign is kept, so it serves for added turbulence too.
   */
  public static double streamwiseToTke(double streamwise, double speed) {
    double deviation = streamwise * speed * (1 / STREAMWISE_OVER_TOTAL);
    return 1.5 * deviation * Math.abs(deviation);
  }

  /**
   * The inverse of {@link #streamwiseToTke}, which keeps the sign too.
   *
   * @throws BadInputException unless the speed is positive
   */
  public static double tkeToStreamwise(double tke, double speed) {
    if (!(speed > 0)) {
      throw new BadInputException(
          "An intensity needs a positive speed, not " + Checks.show(speed) + " m/s.");
    }
    return Math.copySign(STREAMWISE_OVER_TOTAL * Math.sqrt(Math.abs(tke) / 1.5) / speed, tke);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TurbulenceIntensity that
        && Double.compare(total, that.total) == 0
        && Double.compare(streamwise, that.streamwise) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(total, streamwise);
  }

  @Override
  public String toString() {
    return "total " + Checks.show(total) + ", streamwise " + Checks.show(streamwise);
  }
}
