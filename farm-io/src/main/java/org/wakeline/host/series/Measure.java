package org.wakeline.host.series;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.host.text.Column;

/** What a column of a wind record may hold, at one height or another. */
public enum Measure {
  SPEED("speed", WindColumns.SPEED),
  DIRECTION("direction", WindColumns.DIRECTION),
  /** The standard deviation of the speed. */
  DEVIATION("speed-std", Column.number(Column.SPEED, "speed_std")),
  INTENSITY("ti", WindColumns.INTENSITY),
  /** The component towards the east. */
  EASTWARD("u", Column.number(Column.SPEED, "u")),
  /** The component towards the north. */
  NORTHWARD("v", Column.number(Column.SPEED, "v")),
  DENSITY("density", WindColumns.DENSITY),
  // The values of these three show their units, but for Fahrenheit.
  TEMPERATURE("temperature", unscaled("temperature", "c degc celsius k kelvin f degf fahrenheit")),
  PRESSURE("pressure", unscaled("pressure", "pa hpa kpa mb mbar atm")),
  HUMIDITY("humidity", unscaled("humidity", "% rh percent fraction"));

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // A column holds only unmodifiable collections.
  private final Column column;

  Measure(String key, Column column) {
    this.key = key;
    this.column = column.as(Column.Kind.NUMBER_OR_GAP);
  }

  /** Returns the key by which the user names its column. */
  public String key() {
    return key;
  }

  /** Returns its plain names and its units. */
  public Column column() {
    return column;
  }

  /**
   * Tells whether a value was measured, and is neither a gap, nor a marker of one, nor out of
   * range.
   */
  public boolean isSound(double value) {
    return switch (this) {
      case SPEED -> value >= 0 && isSoundSpeed(value);
      case EASTWARD, NORTHWARD -> isSoundSpeed(value);
      case DIRECTION ->
          value >= -360 && value <= 720 && (value >= 0 || !Step.isMarker(value, column));
      case DEVIATION ->
          value >= 0
              && value < Step.FASTEST_WITH_NINES
              && (value < 9 || !Step.isMarker(value, column));
      case INTENSITY ->
          value >= 0
              && (value <= Step.HIGHEST_INTENSITY_WITH_NINES || !Step.isMarker(value, column));
      case DENSITY -> value >= MoistAir.LEAST_DENSITY && value <= MoistAir.MOST_DENSITY;
      case TEMPERATURE, PRESSURE, HUMIDITY -> !Double.isNaN(value);
    };
  }

  /**
   * Returns the value at a share of the way from one to another. If either is not sound it is
   * returned, to be judged with its step.
   */
  public double between(double first, double second, double share) {
    if (!isSound(first) || !isSound(second)) {
      return isSound(first) ? second : first;
    }
    return this == DIRECTION && first != second
        ? (first + share * Math.IEEEremainder(second - first, 360) + 720) % 360
        : first + share * (second - first);
  }

  private boolean isSoundSpeed(double value) {
    return Math.abs(value) <= Step.FASTEST_WITH_NINES
        || (Math.abs(value) <= Step.FASTEST_WIND && !Step.isMarker(value, column));
  }

  private static Column unscaled(String name, String units) {
    return Column.number(
        Stream.of(units.split(" "))
            .collect(Collectors.toUnmodifiableMap(unit -> unit, unit -> 1.0)),
        name);
  }
}
