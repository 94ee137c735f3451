package org.wakeline.host.internal;

import java.util.stream.IntStream;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A wake whose every level follows its own wind: f(x, y + x tan(v z / 100), z), after Abkar,
 * Sørensen and Porté-Agel (2018).
 */
public final class VeeredField implements WakeField {
  // The narrowest feature of a wake is taken to be this share of the diameter near the rotor, and
  // this share of the distance far from it.
  private static final double FEATURE = 0.25;
  private static final double GROWTH = 0.03;

  /**
   * A disc that is sheared by less than this share of a feature has the mean of a plain disc, to
   * about 0.1 %.
   */
  private static final double FAINT_SHEAR = 0.02;

  private static final int LEAST_CHORDS = 3;
  private static final int MOST_CHORDS = 64;

  /**
   * A chord is halved until two rules agree to this share of the wake's size. The finer rule is far
   * better than that.
   */
  private static final double TOLERANCE = 6e-3;

  /** So many halvings place the edge of a top hat well enough for a gradient. */
  private static final int MOST_HALVINGS = 20;

  /** A point at this share of the reach is within it, in spite of rounding. */
  private static final double INSIDE = 1 - 1e-9;

  private static final ChordRule[] RULES =
      IntStream.rangeClosed(0, MOST_CHORDS).mapToObj(ChordRule::new).toArray(ChordRule[]::new);

  private final WakeField field;
  private final WakeSource source;

  private VeeredField(WakeField field, WakeSource source) {
    this.field = field;
    this.source = source;
  }

  /** Returns a source's wake in its veer. Without one, that is the same field. */
  public static WakeField of(WakeField field, WakeSource source) {
    return source.boundaryLayer().veer() == 0 || field.equals(WakeField.none())
        ? field
        : new VeeredField(field, source);
  }

  /**
   * Returns how far to the right the level at a height above the hub moves for each m downstream.
   * It is infinite where the wind has turned by a right angle.
   */
  public static double slope(double veer, double above) {
    double degrees = veer * above / 100;
    return Math.abs(degrees) < 90
        ? Math.tan(Math.toRadians(degrees))
        : Math.copySign(Double.POSITIVE_INFINITY, degrees);
  }

  @Override
  public double at(double x, double y, double z) {
    WakeField.requireFinite(x, y, z);
    double aside = y + x * slope(z);
    return Double.isFinite(aside) ? field.at(x, aside, z) : 0;
  }

  /** Sums horizontal chords of the disc, each of which lies in one level of the wake. */
  @Override
  public double rotorAverage(double x, double y, double z, double diameter) {
    WakeField.requireDisc(x, y, z, diameter);
    if (x <= 0 || diameter == 0) {
      return at(x, y, z);
    }
    double radius = diameter / 2;
    double top = y + x * slope(z + radius);
    double bottom = y + x * slope(z - radius);
    double reach = field.reach(x);
    if (Math.min(top, bottom) >= reach + radius || Math.max(top, bottom) <= -reach - radius) {
      return 0;
    }
    // The rule does not change with the place, so that the mean has no jump for a gradient to meet.
    double shear = Math.toRadians(Math.abs(source.boundaryLayer().veer()) * radius / 100) / GROWTH;
    if (shear < FAINT_SHEAR) {
      return field.rotorAverage(x, (top + bottom) / 2, z, diameter);
    }
    double features = Math.hypot(radius / (FEATURE * source.diameter()), shear);
    ChordRule rule = RULES[(int) Math.min(MOST_CHORDS, LEAST_CHORDS + 1.7 * features)];
    double size =
        Math.max(Math.abs(field.at(x, 0, 0)), Math.abs(field.at(x, 0, source.diameter() / 2)));
    double mean = 0;
    for (int chord = 0; chord < rule.size(); chord++) {
      double level = z + radius * rule.height(chord);
      double middle = y + x * slope(level);
      double half = radius * rule.halfLength(chord);
      // A top hat's edge lies at its reach, and need not be searched for if the chord ends there.
      double within = INSIDE * Math.sqrt(Math.max(0, reach * reach - level * level));
      double from = Math.max(middle - half, -within);
      double to = Math.min(middle + half, within);
      if (from < to) {
        mean +=
            rule.weight(chord)
                * (to - from)
                / (2 * half)
                * meanAlong(x, level, (from + to) / 2, (to - from) / 2, size);
      }
    }
    // Rounding must not take a deficit of 1 past that.
    return mean * (1 - 1e-14);
  }

  /**
   * The slope grows faster than the height, so the sheared circle of the wake's reach lies within
   * an ellipse.
   */
  @Override
  public double reach(double x) {
    double own = field.reach(x);
    return x <= 0 ? own : Math.hypot(own, x * slope(own));
  }

  private double slope(double above) {
    return slope(source.boundaryLayer().veer(), above);
  }

  private double meanAlong(double x, double z, double middle, double half, double size) {
    return new Level(field, x, z, size)
        .mean(
            middle,
            half,
            field.at(x, middle - half, z),
            field.at(x, middle, z),
            field.at(x, middle + half, z),
            0);
  }

  /** One horizontal line across the unsheared wake, whose largest value is about some size. */
  private record Level(WakeField field, double x, double z, double size) {
    /**
     * Returns the mean over an interval by Boole's rule, from the values at its ends and its
     * middle.
     */
    double mean(
        double middle, double half, double first, double centre, double last, int halvings) {
      double before = field.at(x, middle - half / 2, z);
      double after = field.at(x, middle + half / 2, z);
      double coarse = (first + 4 * centre + last) / 6;
      double fine = (first + 4 * before + 2 * centre + 4 * after + last) / 12;
      double whole = (7 * (first + last) + 32 * (before + after) + 12 * centre) / 90;
      double excess = Math.abs(fine - coarse) / (TOLERANCE * Math.max(size, Math.abs(fine))) - 1;
      if (halvings == MOST_HALVINGS || !(excess > 0)) {
        return whole;
      }
      double halves =
          (mean(middle - half / 2, half / 2, first, before, centre, halvings + 1)
                  + mean(middle + half / 2, half / 2, centre, after, last, halvings + 1))
              / 2;
      // The halves take over by degrees, which keeps the mean continuous.
      return whole + Math.min(1, excess) * (halves - whole);
    }
  }
}
