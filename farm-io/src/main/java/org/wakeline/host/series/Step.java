package org.wakeline.host.series;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.wakeline.api.BadInputException;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.text.Column;

/**
 * One step of a measured series, after its gaps and gap markers are judged.
 *
 * @param kind what it was found to be
 * @param direction degrees, or NaN unless it is kept and has one
 * @param speed m/s
 * @param intensity streamwise; likewise
 */
record Step(Kind kind, double direction, double speed, double intensity) {

  /** What a step can be. */
  enum Kind {
    /** It has all its values. */
    WHOLE,
    /** It is nearly calm, and its intensity is held at 1. */
    CAPPED,
    /** It lacks a direction or an intensity, but needs none, since no turbine runs in it. */
    IDLE,
    /** A value is missing. */
    GAP,
    /** A value is a logger's marker for a gap, such as 99.0 or -9999. */
    MARKED,
    /** Its speed is beyond any wind, though no marker that we know. */
    TOO_FAST,
    /** It repeats an earlier step, time and all. */
    COPY;

    /** Tells whether such a step counts towards the year. */
    boolean isKept() {
      return this == WHOLE || this == CAPPED || this == IDLE;
    }
  }

  /** In m/s. Below it a mast's intensity often passes 1, and no turbine runs. */
  static final double NEAR_CALM = 2;

  /** In m/s. No ten-minute mean at a wind farm comes near it. */
  static final double FASTEST_WIND = 75;

  /** In m/s: 99 knots lie above it and count as a marker, and 99 km/h lie below. */
  static final double FASTEST_WITH_NINES = 45;

  static final double HIGHEST_INTENSITY_WITH_NINES = 0.9;

  /** Runs of nines, and what Campbell loggers and 16-bit fields write for a missing value. */
  private static final Pattern MARKER = Pattern.compile("-?(9[9.]*9|[67]999|3276[78]|65535)|-9");

  /** NetCDF's default fill value and its kin lie beyond this. */
  private static final double FILL = 1e10;

  /**
   * Judges a step's values, in which NaN marks a gap.
   *
   * @param idle tells whether no turbine runs at a speed
   * @param signedDirections whether directions run from -180 to 180 degrees, so that -99 is one
   * @throws BadInputException if a value is out of range and no marker
   */
  static Step of(
      double direction,
      double speed,
      double intensity,
      DoublePredicate idle,
      boolean signedDirections) {
    boolean speedMarked =
        (speed < 0 || speed > FASTEST_WITH_NINES) && isMarker(speed, WindColumns.SPEED);
    if (speedMarked
        || Double.isNaN(speed)
        || (speed > FASTEST_WIND && speed <= WakeSource.MAX_SPEED)) {
      return dropped(
          speedMarked ? Kind.MARKED : Double.isNaN(speed) ? Kind.GAP : Kind.TOO_FAST, speed);
    }
    boolean directionMarked =
        (direction < (signedDirections ? -360 : 0) || direction > 720)
            && isMarker(direction, WindColumns.DIRECTION);
    boolean intensityMarked =
        (intensity < 0 || intensity > HIGHEST_INTENSITY_WITH_NINES)
            && isMarker(intensity, WindColumns.INTENSITY);
    double degrees = directionMarked ? Double.NaN : direction;
    double fraction =
        intensityMarked ? Double.NaN : speed < NEAR_CALM ? Math.min(1, intensity) : intensity;
    boolean whole = !Double.isNaN(degrees + fraction);
    if (!whole && speed >= 0 && !idle.test(speed)) {
      return dropped(directionMarked || intensityMarked ? Kind.MARKED : Kind.GAP, speed);
    }
    try {
      new Wind(Double.isNaN(degrees) ? 0 : degrees, speed, Double.isNaN(fraction) ? 0 : fraction);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + " To mark a gap, leave the value empty.", e);
    }
    return new Step(
        !whole ? Kind.IDLE : fraction < intensity ? Kind.CAPPED : Kind.WHOLE,
        degrees,
        speed,
        fraction);
  }

  /** Tells whether any of these directions is negative, and no marker. */
  static boolean areSigned(double[] directions) {
    return Arrays.stream(directions)
        .anyMatch(direction -> direction < 0 && !isMarker(direction, WindColumns.DIRECTION));
  }

  private static Step dropped(Kind kind, double speed) {
    return new Step(kind, Double.NaN, speed, Double.NaN);
  }

  /** The value has been converted, so it is tried in each unit that the column takes. */
  static boolean isMarker(double value, Column column) {
    return Math.abs(value) > FILL
        || column.units().values().stream()
            .distinct()
            .anyMatch(factor -> MARKER.matcher(Numbers.show(value / factor, 6)).matches());
  }
}
