package org.wakeline.host.text;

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

  private SeriesColumns() {}
}
