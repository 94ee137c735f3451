package org.wakeline.host.series;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Heading;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.UnreadColumn;

/** The columns of a table of wind. */
public final class WindColumns {

  public static final Column SPEED =
      Column.number(Column.SPEED, "speed", "wind_speed", "ws", "u", "v", "velocity")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column DIRECTION =
      Column.number(Column.DEGREES, "direction", "wind_direction", "wd", "dir")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column INTENSITY =
      Column.number(Column.FRACTION, "ti_streamwise", "ti", "turbulence_intensity")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column INTENSITY_DEVIATION =
      Column.number(
              Column.FRACTION,
              "ti_std",
              "ti_sd",
              "ti_stdev",
              "ti_std_dev",
              "ti_deviation",
              "ti_streamwise_std",
              "sd_ti",
              "std_ti",
              "sigma_ti",
              "turbulence_intensity_std")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column TIME =
      Column.text("time", "timestamp", "datetime", "date").as(Column.Kind.TIME);

  // A date and a time of day, where they stand in separate columns.
  public static final Column DATE = Column.text("date", "yyyymmdd").as(Column.Kind.DATE);
  public static final Column CLOCK = Column.text("time", "hhmm").as(Column.Kind.CLOCK);

  /** A row's share of the year, which is used as given. */
  public static final Column FREQUENCY =
      Column.number(
          Column.FRACTION,
          "frequency",
          "probability",
          "sector_probability",
          "freq",
          "freq_val",
          "prob",
          "f");

  /** A row's share of the year in any unit, so that the column is scaled to a whole. */
  public static final Column WEIGHT =
      Column.number(
          Map.of("h", 1.0, "hours", 1.0, "min", 1.0, "minutes", 1.0, "s", 1.0, "%", 1.0),
          "weight",
          "weights",
          "duration");

  /** The same, in a table without times. Beside a time, these count a logger's samples. */
  public static final Column COUNT =
      Column.number(Map.of("h", 1.0), "count", "counts", "hours", "occurrences");

  public static final Column HEIGHT =
      Column.number(Column.METRES, "height", "z", "level", "measurement_height", "hub_height");
  public static final Column DENSITY =
      Column.number(Map.of("kgm3", 1.0, "km3", 1.0), "density", "air_density", "rho")
          .as(Column.Kind.NUMBER_OR_GAP);
  public static final Column SHEAR =
      Column.number(Map.of(), "shear", "alpha", "shear_exponent", "wind_shear")
          .as(Column.Kind.NUMBER_OR_GAP);

  /** The parts of the boundary layer that a series may have columns for. */
  public static final Map<LayerPart, Column> OF_LAYER =
      Stream.of(LayerPart.values())
          .filter(part -> !part.fileKey.isEmpty())
          .collect(
              Collectors.toUnmodifiableMap(
                  part -> part,
                  part ->
                      Column.number(
                              Column.METRES,
                              part.fileKey,
                              part.label,
                              part.label + " length",
                              "Monin " + part.label)
                          .as(Column.Kind.NUMBER_OR_INFINITY)));

  private static final Pattern SHARES =
      Pattern.compile("freq\\w*|prob\\w*|weight\\w*|occurr?ences?|share|pdf");
  private static final Pattern SHARES_WITHOUT_TIMES =
      Pattern.compile("(?i)\\W*(n|%|percent\\w*|pct|fraction|samples|hours.*|counts?.*)\\W*");

  /** These go unread when an option replaces them, and might sum to 1 by chance. */
  private static final Pattern REPLACEABLE = Pattern.compile("ti|turbulence|shear|alpha");

  private static final Pattern STATES =
      Pattern.compile("operat\\w+|status|valid|invalid|availab\\w+|curtail\\w*|exclude\\w*");
  private static final Pattern SENSOR_DATA = Pattern.compile("dataavailability|validtime");
  private static final Pattern PLACES =
      Pattern.compile(
          "site|station|mast|location|sensor|turbine|wtg|point|lat|lon|latitude|longitude|height|altitude|elevation|level|member|scenario");

  private WindColumns() {}

  /** Tells whether a length in m is one that loggers write for a gap. */
  public static boolean isMarkerOfLength(double metres) {
    return Step.isMarker(metres, HEIGHT);
  }

  /** Returns the column that says how often each row occurs, if the header has one. */
  public static Optional<Column> occurrence(Header header) {
    return Stream.of(FREQUENCY, WEIGHT, COUNT)
        .filter(
            column ->
                header.has(column)
                    && !(column.equals(COUNT)
                        && (header.has(TIME) || !TimeParts.in(header).isEmpty())))
        .findFirst();
  }

  /**
   * Returns why a column that is not read would change the result, if it would.
   *
   * @param weighted whether a column that is read says how often each row occurs
   * @param timed whether the table has times
   * @param oneRowATime whether it has, and no two rows share one
   */
  public static Optional<String> objectionTo(
      UnreadColumn column, boolean weighted, boolean timed, boolean oneRowATime) {
    if (!column.varies()) {
      return Optional.empty();
    }
    String name = "the column " + Numbers.quote(column.heading());
    boolean likeShares =
        Names.mentions(column.heading(), SHARES)
            || (!timed && SHARES_WITHOUT_TIMES.matcher(column.heading()).matches())
            || (!timed && column.sumsToAWhole() && !Names.mentions(column.heading(), REPLACEABLE));
    if (likeShares && !weighted) {
      return Optional.of(
          name
              + " seems to say how often each row occurs. If so, name it frequency, for shares of"
              + " the year, or weight, for any other unit. If not, remove it.");
    }
    // A lidar reports on the quality of its own data at each height, which marks no row.
    boolean ofSensor =
        Heading.of(column.heading()).height().isPresent()
            || Names.mentions(column.heading(), SENSOR_DATA);
    if (Names.mentions(column.heading(), STATES) && !ofSensor) {
      return Optional.of(
          name
              + " seems to mark rows that should not count, and cannot be used. Remove those rows,"
              + " or the column.");
    }
    if (!oneRowATime && Names.mentions(column.heading(), PLACES)) {
      return Optional.of(
          name
              + " seems to tell several records apart, which would be pooled. Keep the rows of one,"
              + " or remove the column.");
    }
    return Optional.empty();
  }
}
