package org.wakeline.host.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wakeline.host.internal.Numbers;

/**
 * Dates in their common spellings, as seconds since 1970. One with no zone counts as UTC, on any
 * machine.
 */
public final class Timestamps {

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern STAMP =
      Pattern.compile(
          "(?i)(?:[a-z]{3,9},? (?=\\d{1,2} [a-z]|[a-z]))?(\\d{1,4}|[a-z]{3,9})[-/."
              + " ]{1,2}(\\d{1,2}|[a-z]{3,9})[-/., ]{1,2}(\\d{1,4})(?:(?:T|["
              + " ,_]{1,3})(\\d{1,2})[:.](\\d{2})(?:[:.](\\d{2}(?:[.,]\\d{1,9})?))?\\s?([ap]m)?)?"
              + "\\s?(?:Z|UTC|GMT)?([-+]\\d{2}(?::?\\d{2})?)?");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[T _]?(\\d\\d):?(\\d\\d):?(\\d\\d)?Z?");

  private Timestamps() {}

  /**
   * Returns the time, or NaN if the text is none.
   *
   * @param monthFirst how to read a date such as 01/02/2024
   */
  public static double parse(String text, boolean monthFirst) {
    Matcher compact = COMPACT.matcher(text);
    Matcher stamp =
        STAMP.matcher(
            compact.matches()
                ? compact.replaceFirst(
                    compact.group(6) == null ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5:$6")
                : text);
    if (!stamp.matches()) {
      return Numbers.parse(text.replace(',', '.'));
    }
    try {
      int zone = stamp.group(8) == null ? 0 : ZoneOffset.of(stamp.group(8)).getTotalSeconds();
      return 86_400.0
              * date(
                      stamp.group(1),
                      stamp.group(2),
                      stamp.group(3),
                      monthFirst && text.indexOf('.') != stamp.end(1))
                  .toEpochDay()
          + seconds(stamp)
          - zone;
    } catch (DateTimeException | NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static LocalDate date(String first, String second, String third, boolean monthFirst) {
    if (Character.isDigit(first.charAt(0)) && first.length() == 4) {
      return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(third));
    }
    int year = Integer.parseInt(third);
    year += third.length() > 2 ? 0 : year < 70 ? 2000 : 1900;
    boolean swap =
        Character.isLetter(first.charAt(0)) || (monthFirst && Character.isDigit(second.charAt(0)));
    return LocalDate.of(
        year, month(swap ? first : second), Integer.parseInt(swap ? second : first));
  }

  private static int month(String text) {
    return Character.isDigit(text.charAt(0))
        ? Integer.parseInt(text)
        : 1 + MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT));
  }

  private static double seconds(Matcher stamp) {
    if (stamp.group(4) == null) {
      return 0;
    }
    int hour = Integer.parseInt(stamp.group(4));
    int minute = Integer.parseInt(stamp.group(5));
    if (stamp.group(7) != null) {
      hour = hour % 12 + (stamp.group(7).equalsIgnoreCase("pm") ? 12 : 0);
    }
    // Loggers write midnight as 24:00.
    int whole = hour == 24 && minute == 0 ? 86_400 : LocalTime.of(hour, minute).toSecondOfDay();
    return whole + (stamp.group(6) == null ? 0 : Numbers.parse(stamp.group(6).replace(',', '.')));
  }
}
