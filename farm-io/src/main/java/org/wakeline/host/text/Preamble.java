package org.wakeline.host.text;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;

/** What the lines above a table's header say of its values. */
public final class Preamble {

  private static final Pattern SPEED_UNIT =
      Pattern.compile("(?i)(?<![a-z])(m/s|km/h|kph|mph|mi/h|miles per hour|knots|kts)(?![a-z])");
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(?i)(?:hub|measurement)[-_"
              + " ]?height\\W{0,4}(?:\\(m\\)\\W{0,4})?(\\d+(?:\\.\\d+)?)(?![\\d.]|\\s*f)");
  private static final Pattern DENSITY =
      Pattern.compile("(?i)density[^\\d\\n]{0,12}(?:m\\^?3\\W{0,4})?([01][.,]\\d+)");

  private final Path path;
  private final String text;

  /** Takes the lines above the one of some number. */
  public Preamble(Path path, TopLines top, int line) {
    this.path = path;
    this.text = top.above(line);
  }

  /**
   * Returns the factor to m/s for speeds that have no unit of their own, and refuses a preamble
   * that names several.
   */
  public double toMetresASecond(Consumer<Notice> notices) {
    List<String> units = SPEED_UNIT.matcher(text).results().map(MatchResult::group).toList();
    List<Double> factors =
        units.stream()
            .map(unit -> Column.SPEED.getOrDefault(Column.key(unit), 1.0))
            .distinct()
            .toList();
    if (factors.size() > 1) {
      throw new BadInputException(
          path
              + ": the lines above the header name several units of speed, and the table has none."
              + " Write it into the heading, as in 'speed (m/s)'.");
    }
    if (factors.isEmpty() || factors.get(0) == 1) {
      return 1;
    }
    notices.accept(
        new Notice(
            "preamble's unit",
            path
                + ": the speeds are read in "
                + units.get(0)
                + ", as the lines above the header say."));
    return factors.get(0);
  }

  /** Returns the height in m, if it states just one. */
  public OptionalDouble height() {
    return only(HEIGHT, 1, 1000);
  }

  /** Returns the air's density in kg/m³, if it states just one. */
  public OptionalDouble density() {
    return only(DENSITY, 0.5, 1.7);
  }

  private OptionalDouble only(Pattern stated, double least, double most) {
    double[] values =
        stated
            .matcher(text)
            .results()
            .mapToDouble(match -> Numbers.parse(match.group(1).replace(',', '.')))
            .filter(value -> value >= least && value <= most)
            .distinct()
            .toArray();
    return values.length == 1 ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
  }
}
