package org.wakeline.host.observations;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Heading;

/**
 * What a column of turbine records holds, and how exports name it. Names are matched without case
 * and punctuation.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its map and its list cannot be changed.
enum RecordRole {
  POWER(
      "power",
      Column.WATTS,
      "(active)?power|pow|p",
      "(act(ive)?|real|grid)?(power|pwr)(output|production)?|patv"),
  SPEED("speed", Column.SPEED, Words.SPEED, Words.OTHER_SPEED),
  DEVIATION("speed-std", Column.SPEED, Words.SPEED, Words.OTHER_SPEED),
  DIRECTION(
      "direction",
      Column.DEGREES,
      "(wind)?direction|wd|dir",
      "(abs(olute)?)?w(ind)?dir(ection)?(abs(olute)?)?|wa"),
  /** It serves as the direction where that is missing. */
  HEADING(
      "heading",
      Column.DEGREES,
      "nac(el(le)?)?(pos(ition)?|dir(ection)?|heading|angle|orientation)|heading",
      "(nacelle)?yaw(pos(ition)?|dir(ection)?|angle|heading)?|ya|ndir"),
  /** The wind's direction less the nacelle's heading. */
  VANE(
      "vane",
      Column.DEGREES,
      "(wind)?vane(pos(ition)?|angle|dir(ection)?)?(12)?|va",
      "rel(ative)?w(ind)?dir(ection)?|w(ind)?dir(ection)?rel(ative)?|yaw(error|misalignment)"),
  STATUS(
      "status",
      "(turbine|wtg|operat(ing|ion(al)?))?(status|state)(code|text|id)?|operat(ing|ion(al)?)mode"),
  CURTAILMENT("curtailment", "(?!.*(setpoint|limit|level|factor)).*(curtail|derat).*"),
  SHUTDOWN("shutdown", ".*(shutdown|downtime).*|(is)?stop(ped)?(time|duration|flag)?");

  /**
   * A heading that names a role.
   *
   * @param role what it holds
   * @param rank 0 for a usual name, and more for one that yields to it
   * @param unit as written, which may be empty or unknown
   */
  record Match(RecordRole role, int rank, String unit) {}

  /** An enum's constants cannot use its own fields. */
  private static final class Words {
    static final String SPEED = "(nacelle)?(wind)?speed|ws";
    static final String OTHER_SPEED = "(nac(elle)?|amb(ient)?|ac)?w(ind)?(speed|spd|sp)(nacelle)?";
    static final String MEAN = "(10m(in)?)?(avg|ave|average|mean)?";
    static final String DEVIATION = "(std|stdd?ev|sd|sigma|(standard)?dev(iation)?)";
    static final Pattern LAST_BRACKETS = Pattern.compile("(.*)[(\\[](.*)[)\\]]\\W*");
  }

  private final String key;
  private final Map<String, Double> units;
  private final List<Pattern> names;

  RecordRole(String key, Map<String, Double> units, String... names) {
    this.key = key;
    this.units = units;
    String form =
        key.endsWith("std")
            ? "(wtc)?(%3$s(of)?(%1$s)|(%1$s)%2$s%3$s)(?<unit>%4$s|)"
            : "(wtc)?%2$s(%1$s)%2$s(?<unit>%4$s|)%2$s";
    this.names =
        Arrays.stream(names)
            .map(
                name ->
                    Pattern.compile(
                        String.format(
                            Locale.ROOT,
                            form,
                            name,
                            Words.MEAN,
                            Words.DEVIATION,
                            String.join("|", units.keySet()))))
            .toList();
  }

  RecordRole(String key, String name) {
    this(key, Map.of(), name);
  }

  /** Returns the role that a heading names, if any. */
  static Optional<Match> in(String heading) {
    Matcher brackets = Words.LAST_BRACKETS.matcher(heading);
    return heading.length() >= 100
        ? Optional.empty()
        : named(heading)
            .or(
                () ->
                    brackets.matches()
                            && !Heading.STATISTIC.matcher(Column.key(brackets.group(2))).matches()
                        ? named(brackets.group(1))
                            .map(match -> new Match(match.role, match.rank + 2, brackets.group(2)))
                        : Optional.empty());
  }

  /** Returns the name by which the user chooses its column. */
  String key() {
    return key;
  }

  /** Tells whether it marks records, which any number of columns may do. */
  boolean isMark() {
    return units.isEmpty();
  }

  /** Returns its column under a heading at a position. */
  Column column(String heading, int position) {
    return new Column(
        isMark() ? Column.Kind.TEXT : Column.Kind.NUMBER_OR_GAP,
        List.of(heading, "column " + position),
        units);
  }

  private static Optional<Match> named(String heading) {
    String written = Column.key(heading);
    for (RecordRole role : values()) {
      for (int rank = 0; rank < role.names.size(); rank++) {
        Matcher name = role.names.get(rank).matcher(written);
        if (name.matches()) {
          return Optional.of(new Match(role, rank, name.group("unit")));
        }
      }
    }
    return Optional.empty();
  }
}
