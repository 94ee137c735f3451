package org.wakeline.host.text;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;

/**
 * Dates in their common spellings, as seconds since 1970. One with no zone counts as UTC, on any
 * machine.
 */
public final class Timestamps {
  /** Any of the marks that part a date. */
  private static final String MARK = "[-][/][.][,][ ][ ]";

  // The usual forms are tried first. They have few optional parts, since each one is slow.
  private static final List<DateTimeFormatter> USUAL_DAY_FIRST = usual("d/M/uuuu");
  private static final List<DateTimeFormatter> USUAL_MONTH_FIRST = usual("M/d/uuuu");

  private static final DateTimeFormatter COMPACT =
      pattern("")
          .appendValue(YEAR, 4)
          .appendPattern("MMdd['T'][ ][_]HH[:]mm[:][ss]['Z']")
          .toFormatter(Locale.ROOT);
  private static final DateTimeFormatter YEAR_FIRST =
      withTime(pattern("").appendValue(YEAR, 4).appendPattern(MARK + "[M][MMM]" + MARK + "d"));
  private static final DateTimeFormatter DAY_FIRST = endingInYear("d" + MARK + "[M][MMM]" + MARK);
  private static final DateTimeFormatter MONTH_FIRST = endingInYear("M[-][/][ ][ ]d" + MARK);
  private static final DateTimeFormatter NAME_FIRST = endingInYear("MMM" + MARK + "d" + MARK);

  private static final Pattern COMPACT_START = Pattern.compile("(19|20)\\d{6}[T _]?\\d\\d:?\\d\\d");
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^[a-z]{3,9},? (?=\\d{1,2} [a-z]|[a-z])");

  /** Three letters tell a month, in English and in most of its neighbours. */
  private static final Pattern REST_OF_A_NAME = Pattern.compile("(?i)(?<=[a-z]{3})[a-z]{1,6}");

  private Timestamps() {}

  /**
   * Returns the time, or the number if the text is one, or else NaN.
   *
   * @param monthFirst how to read a date such as 01/02/2024. One with points always has the day
   *     first
   */
  public static double parse(String text, boolean monthFirst) {
    for (DateTimeFormatter formatter : monthFirst ? USUAL_MONTH_FIRST : USUAL_DAY_FIRST) {
      double time = read(text, formatter);
      if (!Double.isNaN(time)) {
        return time;
      }
    }
    double time = COMPACT_START.matcher(text).lookingAt() ? read(text, COMPACT) : Double.NaN;
    if (Double.isNaN(time)) {
      time = Numbers.parse(text.replace(',', '.'));
    }
    return Double.isNaN(time) ? readSpeltOut(text, monthFirst) : time;
  }

  private static double readSpeltOut(String text, boolean monthFirst) {
    String brief = REST_OF_A_NAME.matcher(WEEKDAY.matcher(text).replaceFirst("")).replaceAll("");
    double time = read(brief, formatterFor(brief, monthFirst));
    Optional<ZoneId> zone = Double.isNaN(time) ? TimeZones.in(text) : Optional.empty();
    String rest = zone.isEmpty() ? "" : TimeZones.without(text);
    if (!rest.contains(":")) {
      return time;
    }
    // An offset beside the name is the surer of the two.
    return TimeZones.endsTime(rest)
        ? parse(rest, monthFirst)
        : TimeZones.toUtc(parse(rest, monthFirst), zone.orElseThrow());
  }

  private static DateTimeFormatter formatterFor(String text, boolean monthFirst) {
    int digits = (int) text.chars().takeWhile(Character::isDigit).count();
    if (digits == 0 || digits == 4) {
      return digits == 0 ? NAME_FIRST : YEAR_FIRST;
    }
    boolean named = text.chars().skip(digits).limit(3).anyMatch(Character::isLetter);
    return monthFirst && !named && !text.startsWith(".", digits) ? MONTH_FIRST : DAY_FIRST;
  }

  private static double read(String text, DateTimeFormatter formatter) {
    ParsePosition position = new ParsePosition(0);
    try {
      TemporalAccessor fields = formatter.parseUnresolved(text, position);
      if (fields == null || position.getIndex() < text.length()) {
        return Double.NaN;
      }
      LocalDate date =
          LocalDate.of(get(fields, YEAR), get(fields, MONTH_OF_YEAR), get(fields, DAY_OF_MONTH));
      return 86_400.0 * date.toEpochDay()
          + secondOfDay(fields)
          - ZoneOffset.ofTotalSeconds(get(fields, OFFSET_SECONDS)).getTotalSeconds();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double secondOfDay(TemporalAccessor fields) {
    int hour = get(fields, HOUR_OF_DAY);
    int minute = get(fields, MINUTE_OF_HOUR);
    if (fields.isSupported(AMPM_OF_DAY)) {
      hour = hour % 12 + 12 * get(fields, AMPM_OF_DAY);
    }
    // Loggers write midnight as 24:00.
    int whole = hour == 24 && minute == 0 ? 86_400 : LocalTime.of(hour, minute).toSecondOfDay();
    return whole + get(fields, SECOND_OF_MINUTE) + get(fields, NANO_OF_SECOND) / 1e9;
  }

  private static int get(TemporalAccessor fields, ChronoField field) {
    return fields.isSupported(field) ? (int) fields.getLong(field) : 0;
  }

  private static List<DateTimeFormatter> usual(String withSlashes) {
    return Stream.of(
            "uuuu-MM-dd HH:mm[:ss]",
            "uuuu-MM-dd'T'HH:mm[:ss][XXX]",
            withSlashes + " H:mm[:ss]",
            "d.M.uuuu H:mm[:ss]")
        .map(form -> DateTimeFormatter.ofPattern(form, Locale.ROOT))
        .toList();
  }

  private static DateTimeFormatterBuilder pattern(String pattern) {
    return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
  }

  /** A year of two digits lies from 1970 to 2069. */
  private static DateTimeFormatter endingInYear(String start) {
    return withTime(pattern(start).appendValueReduced(YEAR, 2, 4, 1970));
  }

  private static DateTimeFormatter withTime(DateTimeFormatterBuilder date) {
    return date.appendPattern("[['T'][,][_][ ][ ][ ]H[:][.]mm[[:][.]ss[[.][,]")
        .appendFraction(NANO_OF_SECOND, 1, 9, false)
        .appendPattern("]][[ ]a]][ ]['Z']['UTC']['GMT'][xxx][x]")
        .toFormatter(Locale.US);
  }
}
