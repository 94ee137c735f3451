package org.wakeline.host.text;

import java.util.Locale;
import java.util.Set;

/** The columns of a wind time series. */
public final class SeriesColumns {

  public static final Column SPEED =
      Column.number(Column.SPEED, "speed", "wind_speed", "ws", "u", "v", "velocity")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column DIRECTION =
      Column.number(Column.DEGREES, "direction", "wind_direction", "wd", "dir")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column INTENSITY =
      Column.number(Column.FRACTION, "ti_streamwise", "ti", "turbulence_intensity")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column TIME =
      Column.text("time", "timestamp", "datetime", "date").as(Column.Kind.TIME);

  /** In m/s. Below it a mast's intensity often passes 1, and no turbine runs. */
  public static final double NEAR_CALM = 2;

  private static final Set<String> GAPS =
      Set.of("", "-", "nan", "na", "n/a", "#n/a", "null", "none");

  private SeriesColumns() {}

  /** Tells whether a cell marks a missing value. */
  public static boolean isGap(String cell) {
    return GAPS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns the intensity that a step is solved with. */
  public static double usableIntensity(double speed, double intensity) {
    return speed < NEAR_CALM ? Math.min(1, intensity) : intensity;
  }
}
