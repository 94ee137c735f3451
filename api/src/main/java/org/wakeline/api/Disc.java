package org.wakeline.api;

import java.util.stream.IntStream;

/**
 * Means over a rotor disc, for models to share. Lengths are in any one unit, {@code offset} is the
 * distance from the wake's axis to the disc's centre, and a radius of 0 gives the value there.
 * Nothing here allocates.
 */
public final class Disc {

  private static final int MAX_RINGS = 10;
  private static final PolarRule[] POLAR =
      IntStream.rangeClosed(1, MAX_RINGS).mapToObj(PolarRule::new).toArray(PolarRule[]::new);

  /** For rings that cross the rim. Cosine spacing removes the arc length's square-root ends. */
  private static final GaussRule ACROSS_RIM = new GaussRule(16).cosineSpaced();

  private Disc() {}

  /** Returns the mean of any field over a disc centred at (x, y, z), from 400 points. */
  public static double mean(WakeField field, double x, double y, double z, double radius) {
    return POLAR[MAX_RINGS - 1].mean(field, x, y, z, radius);
  }

  /**
   * Returns the mean over a disc from fewer points, for a field that has no feature narrower than a
   * Gaussian of this σ.
   */
  public static double mean(
      WakeField field, double x, double y, double z, double radius, double sigma) {
    return POLAR[(int) Math.min(MAX_RINGS - 1, 1 + radius / sigma)].mean(field, x, y, z, radius);
  }

  /** Returns the share of the disc that lies within {@code wakeRadius} of the axis. It is exact. */
  public static double overlap(double offset, double radius, double wakeRadius) {
    if (offset >= radius + wakeRadius) {
      return 0;
    }
    if (offset + radius <= wakeRadius) {
      return 1;
    }
    double ratio = wakeRadius / radius;
    if (offset + wakeRadius <= radius) {
      return ratio * ratio;
    }
    double discAngle = halfAngleInside(radius, offset, wakeRadius);
    double wakeAngle = halfAngleInside(wakeRadius, offset, radius);
    double share = (segment(discAngle) + ratio * ratio * segment(wakeAngle)) / Math.PI;
    return Math.min(1, share);
  }

  /** Returns the mean of {@code exp(-r² / (2 σ²))}, to 2e-4, from a table. */
  public static double meanOfGaussian(double offset, double radius, double sigma) {
    double perSigma = 1 / sigma;
    return GaussianDiscTable.mean(offset * perSigma, radius * perSigma);
  }

  /** Integrates ring by ring around the axis, weighting each by its arc inside the disc. */
  static double meanOfProfile(AxisymmetricProfile profile, double x, double offset, double radius) {
    if (radius <= 1e-9 * (1 + offset)) {
      return profile.at(x, offset);
    }
    double reach = profile.reach(x);
    double sum = 0;
    double whole = Math.min(radius - offset, reach);
    for (int i = 0; whole > 0 && i < ACROSS_RIM.size(); i++) {
      double r = whole * ACROSS_RIM.node(i);
      sum += whole * ACROSS_RIM.weight(i) * r * Math.PI * profile.at(x, r);
    }
    double inner = Math.abs(radius - offset);
    double span = Math.min(radius + offset, reach) - inner;
    for (int i = 0; span > 0 && i < ACROSS_RIM.size(); i++) {
      double r = inner + span * ACROSS_RIM.node(i);
      sum +=
          span * ACROSS_RIM.weight(i) * r * halfAngleInside(r, offset, radius) * profile.at(x, r);
    }
    return 2 * sum / (Math.PI * radius * radius);
  }

  /** Half the angle of a circle that lies inside another, whose centre is some distance off. */
  private static double halfAngleInside(double radius, double distance, double otherRadius) {
    double cosine =
        (radius * radius + distance * distance - otherRadius * otherRadius)
            / (2 * radius * distance);
    if (!(cosine < 1)) {
      return 0;
    }
    // The arc cosine, by way of the arc tangent, which is several times faster on Java 17.
    return cosine <= -1 ? Math.PI : 2 * Math.atan(Math.sqrt((1 - cosine) / (1 + cosine)));
  }

  /** The area of a segment of the unit circle. */
  private static double segment(double halfAngle) {
    return halfAngle - 0.5 * Math.sin(2 * halfAngle);
  }
}
