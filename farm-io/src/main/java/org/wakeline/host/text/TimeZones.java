package org.wakeline.host.text;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The zones that headings and times name: an offset from UTC, an abbreviation or a region. */
public final class TimeZones {
  /** In hours east of UTC. An abbreviation is a fixed offset, whatever the date. */
  private static final Map<String, Double> ABBREVIATIONS =
      Arrays.stream(
              ("UTC=0 GMT=0 WET=0 WEST=1 BST=1 CET=1 CEST=2 MEZ=1 MESZ=2 EET=2 EEST=3 MSK=3 SAST=2"
                   + " IST=5.5 AWST=8 JST=9 KST=9 ACST=9.5 ACDT=10.5 AEST=10 AEDT=11 NZST=12"
                   + " NZDT=13 BRT=-3 NST=-3.5 NDT=-2.5 AST=-4 ADT=-3 EST=-5 EDT=-4 CST=-6 CDT=-5"
                   + " MST=-7 MDT=-6 PST=-8 PDT=-7 AKST=-9 AKDT=-8 HST=-10")
                  .split(" "))
          .map(pair -> pair.split("=", 2))
          .collect(
              Collectors.toUnmodifiableMap(pair -> pair[0], pair -> Double.parseDouble(pair[1])));

  private static final String ABBREVIATION =
      "(?i:" + String.join("|", ABBREVIATIONS.keySet()) + ")";
  private static final String OFFSET =
      "(?<sign>[-+\u2212]) ?(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d)|(?<part>\\.\\d+))?h?";
  private static final Pattern ZONE =
      Pattern.compile(
          "(?<![a-zA-Z/])(?:(?<region>(?:Africa|America|Asia|Atlantic|Australia|Canada|Etc|Europe|Indian|Pacific|US)/[\\w/+-]+|[CEW]ET(?=/[CEW]EST))(?:/[CEW]EST)?|(?:(?i:UTC|GMT)"
              + " ?|(?<=[ (\\[]))"
              + OFFSET
              + "|(?<name>"
              + ABBREVIATION
              + "))(?![a-zA-Z\\d])");
  private static final Pattern AFTER_CLOCK =
      Pattern.compile("(?::\\d\\d|T\\d{4})[\\d.,:]*+(?: ?[AaPp][Mm])?+ ?+[-+(\\[a-zA-Z]");
  private static final Pattern EMPTY_BRACKETS = Pattern.compile("[(\\[]\\s*[)\\]]");

  private static final Pattern AMBIGUOUS = Pattern.compile("(?<![A-Z])[ABCI]ST(?![A-Z])");

  private TimeZones() {}

  /** Returns the zone that a heading or a time names, if there is such a zone. */
  public static Optional<ZoneId> in(String text) {
    Matcher zone = ZONE.matcher(text);
    try {
      return zone.find() ? Optional.of(zoneOf(zone)) : Optional.empty();
    } catch (DateTimeException noSuchZone) {
      return Optional.empty();
    }
  }

  /**
   * Returns the seconds since 1970 at which the clocks of a zone show a time that was read as UTC.
   */
  public static double toUtc(double seconds, ZoneId zone) {
    if (Double.isNaN(seconds)) {
      return seconds;
    }
    LocalDateTime shown =
        LocalDateTime.ofEpochSecond((long) Math.floor(seconds), 0, ZoneOffset.UTC);
    return seconds - zone.getRules().getOffset(shown).getTotalSeconds();
  }

  /** Tells whether a time ends in its zone. */
  public static boolean endsTime(String time) {
    return AFTER_CLOCK.matcher(time).find();
  }

  /** Says how an abbreviation with several meanings is read, if a text has one. */
  static Optional<String> doubtIn(String text) {
    return AMBIGUOUS
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .map(
            name ->
                "%s is read as UTC%s. If it stands for another zone, write that one's offset."
                    .formatted(name, in(name).orElseThrow()));
  }

  /** Returns a text without its zone. */
  public static String without(String text) {
    return EMPTY_BRACKETS.matcher(ZONE.matcher(text).replaceAll("")).replaceAll("").strip();
  }

  private static ZoneId zoneOf(Matcher zone) {
    if (zone.group("region") != null) {
      return ZoneId.of(zone.group("region"));
    }
    double hours;
    if (zone.group("name") != null) {
      hours =
          Objects.requireNonNull(ABBREVIATIONS.get(zone.group("name").toUpperCase(Locale.ROOT)));
    } else {
      hours =
          Double.parseDouble(zone.group("hours") + Objects.toString(zone.group("part"), ""))
              + Double.parseDouble(Objects.toString(zone.group("minutes"), "0")) / 60;
      hours *= zone.group("sign").equals("+") ? 1 : -1;
    }
    return ZoneOffset.ofTotalSeconds((int) Math.round(3600 * hours));
  }
}
