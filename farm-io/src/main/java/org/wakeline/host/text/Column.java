package org.wakeline.host.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/**
 * A column that a reader looks for. Names and units match in any letter case and with any
 * punctuation.
 *
 * @param kind what its cells hold
 * @param names what it may be called, the usual name first
 * @param units the factor to our unit, for each unit that a header may give
 */
public record Column(Kind kind, List<String> names, Map<String, Double> units) {

  /** What a column's cells hold. */
  public enum Kind {
    NUMBER,
    /** A number or a gap, which is read as NaN. */
    NUMBER_OR_GAP,
    /** The same, or a word such as inf. */
    NUMBER_OR_INFINITY,
    /** A plain number. Anything else is NaN. */
    NUMBER_OR_ANY,
    TEXT,
    /** A date and time, read as seconds since 1970 in UTC, or a plain number. */
    TIME,
    /** The same, but eight digits are a date, as in 20240131. */
    DATE,
    /** A time of day, read as seconds since midnight. Anything else is NaN. */
    CLOCK
  }

  /** In m/s. */
  private static final double KNOT = 1852 / 3600.0;

  public static final Map<String, Double> METRES =
      Map.of(
          "m", 1.0, "metres", 1.0, "meters", 1.0, "km", 1e3, "ft", 0.3048, "masl", 1.0, "magl",
          1.0);
  public static final Map<String, Double> SPEED =
      Map.ofEntries(
          Map.entry("ms", 1.0),
          Map.entry("ms1", 1.0),
          Map.entry("mps", 1.0),
          Map.entry("msec", 1.0),
          Map.entry("meterssecond", 1.0),
          Map.entry("metressecond", 1.0),
          Map.entry("meterspersecond", 1.0),
          Map.entry("metrespersecond", 1.0),
          Map.entry("kmhr", 1 / 3.6),
          Map.entry("mpers", 1.0),
          Map.entry("kmperh", 1 / 3.6),
          Map.entry("kmperhour", 1 / 3.6),
          Map.entry("mih", 0.44704),
          Map.entry("milesperhour", 0.44704),
          Map.entry("mileshour", 0.44704),
          Map.entry("kmh", 1 / 3.6),
          Map.entry("kmh1", 1 / 3.6),
          Map.entry("kph", 1 / 3.6),
          Map.entry("cms", 0.01),
          Map.entry("cms1", 0.01),
          Map.entry("mph", 0.44704),
          Map.entry("kn", KNOT),
          Map.entry("kt", KNOT),
          Map.entry("kts", KNOT),
          Map.entry("knot", KNOT),
          Map.entry("knots", KNOT));
  public static final Map<String, Double> DEGREES =
      Map.ofEntries(
          Map.entry("deg", 1.0),
          Map.entry("degree", 1.0),
          Map.entry("degrees", 1.0),
          Map.entry("degn", 1.0),
          Map.entry("degt", 1.0),
          Map.entry("degtrue", 1.0),
          Map.entry("degreestrue", 1.0),
          Map.entry("degreesnorth", 1.0),
          Map.entry("degreeseast", 1.0),
          Map.entry("degreesfromnorth", 1.0),
          Map.entry("rad", 180 / Math.PI),
          Map.entry("radian", 180 / Math.PI),
          Map.entry("radians", 180 / Math.PI));
  public static final Map<String, Double> FRACTION =
      Map.of("%", 0.01, "percent", 0.01, "pct", 0.01, "fraction", 1.0);
  public static final Map<String, Double> WATTS = Map.of("w", 1.0, "kw", 1e3, "mw", 1e6);

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}%]");
  private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[](.*)[)\\]]\\W*");

  /** Declares a column of numbers. */
  public static Column number(Map<String, Double> units, String... names) {
    return new Column(Kind.NUMBER, List.of(names), units);
  }

  /** Declares a column of text. */
  public static Column text(String... names) {
    return new Column(Kind.TEXT, List.of(names), Map.of());
  }

  /** Returns this column with another kind of cell. */
  public Column as(Kind other) {
    return new Column(other, names, units);
  }

  /** Tells whether the cells are numbers, which may have a unit. */
  boolean isNumeric() {
    return kind == Kind.NUMBER || kind == Kind.NUMBER_OR_GAP || kind == Kind.NUMBER_OR_INFINITY;
  }

  boolean isTime() {
    return kind == Kind.TIME || kind == Kind.DATE;
  }

  /** Tells whether the cells are times or times of day, which may have a zone. */
  boolean isOfTime() {
    return isTime() || kind == Kind.CLOCK;
  }

  /** Returns the usual name. */
  public String name() {
    return names.get(0);
  }

  /** If a heading names this column, returns its unit, which may be empty or unknown. */
  public Optional<String> unitIn(String written) {
    String heading = isOfTime() ? TimeZones.without(written) : written;
    Matcher bracketed = BRACKETED.matcher(heading);
    String whole = key(heading);
    for (String name : names) {
      String key = key(name);
      if (whole.startsWith(key) && factor(whole.substring(key.length())).isPresent()) {
        return Optional.of(whole.substring(key.length()));
      }
      if (bracketed.matches() && key(bracketed.group(1)).equals(key)) {
        return Optional.of(bracketed.group(2));
      }
    }
    return Optional.empty();
  }

  /** Returns the factor from a unit to ours, if this column takes it. No unit means ours. */
  public Optional<Double> factor(String unit) {
    return key(unit).isEmpty() ? Optional.of(1.0) : Optional.ofNullable(units.get(key(unit)));
  }

  /**
   * Returns the factor from the unit in a heading to ours, and refuses a unit that this column does
   * not take.
   */
  public double factorOf(String heading, String unit) {
    return factor(unit)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the unit of %s is not one that this column takes. %s"
                        .formatted(
                            Numbers.quote(heading),
                            units.isEmpty()
                                ? "It takes none."
                                : "Use one of: "
                                    + String.join(", ", new TreeSet<>(units.keySet()))
                                    + ".")));
  }

  /** Returns a name or a unit in the form in which it is compared. */
  public static String key(String text) {
    return PUNCTUATION
        .matcher(
            java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT))
        .replaceAll("");
  }
}
