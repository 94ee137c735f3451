package org.wakeline.api;

/**
 * Means over a rotor disc, for models to share. Lengths are in any one unit, {@code offset} is the
 * distance from the wake's axis to the disc's centre, and a radius of 0 gives the value there.
 * Nothing here allocates.
 */
public final class Disc {

  private static final GaussRule RADIAL = new GaussRule(10);
  private static final int SPOKES = 36;
  private static final double[] SPOKE_Y = new double[SPOKES];
  private static final double[] SPOKE_Z = new double[SPOKES];

  /** For rings that cross the rim. Cosine spacing removes the arc length's square-root ends. */
  private static final GaussRule ACROSS_RIM = new GaussRule(16).cosineSpaced();

  static {
    for (int i = 0; i < SPOKES; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / SPOKES;
      SPOKE_Y[i] = Math.cos(angle);
      SPOKE_Z[i] = Math.sin(angle);
    }
  }

  private Disc() {}

  /** Returns the mean of any field over a disc centred at (x, y, z), from 360 points. */
  public static double mean(WakeField field, double x, double y, double z, double radius) {
    double sum = 0;
    for (int ring = 0; ring < RADIAL.size(); ring++) {
      double r = radius * RADIAL.node(ring);
      double ringSum = 0;
      for (int i = 0; i < SPOKES; i++) {
        ringSum += field.at(x, y + r * SPOKE_Y[i], z + r * SPOKE_Z[i]);
      }
      sum += 2 * RADIAL.node(ring) * RADIAL.weight(ring) * ringSum;
    }
    return sum / SPOKES;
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
