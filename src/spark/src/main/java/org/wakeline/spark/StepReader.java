package org.wakeline.spark;

import static org.wakeline.host.text.SeriesColumns.DIRECTION;
import static org.wakeline.host.text.SeriesColumns.INTENSITY;
import static org.wakeline.host.text.SeriesColumns.SPEED;
import static org.wakeline.host.text.SeriesColumns.TIME;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.SeriesColumns;

/**
 * Turns a row into a wind, by the column names and units of the local reader.
 *
 * @param origin for messages
 * @param speed where it stands
 * @param direction where it stands
 * @param intensity where it stands, or null if it is given
 * @param givenIntensity the value for all steps, otherwise
 * @param time the position of the time, or -1
 */
record StepReader(
    String origin,
    Place speed,
    Place direction,
    @Nullable Place intensity,
    double givenIntensity,
    int time)
    implements Serializable {

  record Place(String name, int position, double factor) implements Serializable {}

  static StepReader of(String origin, String[] headings, Optional<Double> givenIntensity) {
    Path path = Path.of(origin);
    Header header =
        Header.of(1, ',', List.of(headings), List.of(SPEED, DIRECTION, INTENSITY, TIME));
    header.require(path, List.of(SPEED, DIRECTION));
    if (givenIntensity.isEmpty() && !header.positions().containsKey(INTENSITY)) {
      throw new BadInputException(
          origin
              + ": the wind has no turbulence intensity. Give it as a fraction, such as"
              + " --ti-streamwise 0.08.");
    }
    Function<Column, Place> place =
        column ->
            new Place(
                column.name(),
                header.positions().getOrDefault(column, -1),
                header.factor(path, column));
    return new StepReader(
        origin,
        place.apply(SPEED),
        place.apply(DIRECTION),
        givenIntensity.isPresent() ? null : place.apply(INTENSITY),
        givenIntensity.orElse(0.0),
        header.positions().getOrDefault(TIME, -1));
  }

  /** Returns the row's wind, or nothing if it has a gap. */
  Optional<Wind> wind(Row row, Shear shear) {
    try {
      double metresPerSecond = number(row, speed);
      double degrees = number(row, direction);
      double fraction =
          intensity == null
              ? givenIntensity
              : SeriesColumns.usableIntensity(metresPerSecond, number(row, intensity));
      return Double.isNaN(metresPerSecond + degrees + fraction)
          ? Optional.empty()
          : Optional.of(new Wind(degrees, metresPerSecond, fraction, shear));
    } catch (BadInputException e) {
      throw new BadInputException(
          origin + ", the row " + Numbers.quote(row.mkString(",")) + ": " + e.getMessage(), e);
    }
  }

  /** Tells whether a row's intensity is above 1, and so was capped or refused. */
  boolean hasHighIntensity(Row row) {
    return intensity != null && number(row, intensity) > 1;
  }

  private static double number(Row row, Place place) {
    Object cell = row.get(place.position());
    if (cell instanceof Number number) {
      return place.factor() * number.doubleValue();
    }
    String text = cell == null ? "" : cell.toString().strip();
    double value = Numbers.parse(text);
    if (Double.isNaN(value) && !SeriesColumns.isGap(text)) {
      throw new BadInputException(
          place.name()
              + " is "
              + Numbers.quote(text)
              + ", but must be a number with a decimal point.");
    }
    return place.factor() * value;
  }
}
