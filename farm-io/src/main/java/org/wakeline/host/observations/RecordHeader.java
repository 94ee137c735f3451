package org.wakeline.host.observations;

import static org.wakeline.host.series.WindColumns.CLOCK;
import static org.wakeline.host.series.WindColumns.DATE;
import static org.wakeline.host.series.WindColumns.TIME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.tables.TableTimes;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Heading;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;
import org.wakeline.host.text.TurbineIds;

/**
 * The header of one file of records. A long table has a column of turbines. A wide one has their
 * ids in its headings. Any other file is one turbine's.
 */
final class RecordHeader {
  static final Column TURBINE =
      Column.text(
          Stream.concat(
                  TurbineIds.COLUMN.names().stream(),
                  Stream.of("station_id", "device_id", "device_name"))
              .toArray(String[]::new));

  /** Stands for the turbine of the columns that name none. */
  static final int OF_ROW = -1;

  /**
   * A column that is read.
   *
   * @param column to ask the table for
   * @param position in a row
   * @param match its role, and its unit
   */
  record Field(Column column, int position, RecordRole.Match match) {
    double factor() {
      return match.role().isMark() ? 1 : column.factorOf(column.name(), match.unit());
    }
  }

  final TextFile file;
  final TableTimes times;

  /** By turbine, or {@link #OF_ROW}, and then by role. */
  final Map<Integer, Map<RecordRole, List<Field>>> fields = new TreeMap<>();

  private final Header header;
  private final Farm farm;

  RecordHeader(TextFile file, Farm farm, IdsInNames ids, ColumnChoices choices) {
    this.file = file;
    this.farm = farm;
    TopLines top = new TopLines(file);
    Header found =
        Header.find(
            file.path(),
            top,
            Stream.concat(TableTimes.COLUMNS.stream(), Stream.of(TURBINE)).toList(),
            headings ->
                choices.countIn(headings)
                    + (int)
                        headings.stream()
                            .flatMap(heading -> RecordRole.in(heading).stream())
                            .count());
    header =
        TableTimes.withTime(
                found.withChoices(file.path(), Map.of("time", TIME, "turbine", TURBINE), choices),
                choices)
            .settling(TIME, DATE, CLOCK, TURBINE);
    times = TableTimes.in(header);
    if (!times.areGiven()) {
      throw missing("time", "");
    }
    List<String> names = header.headings();
    Map<Integer, List<String>> byTurbine =
        header.has(TURBINE) ? Map.of() : splitByTurbine(ids, choices);
    if (byTurbine.isEmpty()) {
      Map<RecordRole, List<Field>> own = rolesIn(names, choices, true);
      int turbine =
          header.has(TURBINE)
              ? OF_ROW
              : ids.ofFile(file.path(), top.above(header.line())).orElseThrow(this::noTurbine);
      require(own, "");
      fields.put(turbine, own);
      return;
    }
    Map<RecordRole, List<Field>> shared = rolesIn(names, choices, false);
    byTurbine.forEach(
        (turbine, rests) -> {
          Map<RecordRole, List<Field>> own = rolesIn(rests, choices, false);
          // A direction without an id serves every turbine that has none of its own.
          if (!own.containsKey(RecordRole.HEADING) && shared.containsKey(RecordRole.DIRECTION)) {
            own.putIfAbsent(RecordRole.DIRECTION, shared.get(RecordRole.DIRECTION));
          }
          fields.put(turbine, own);
        });
    fields.forEach((turbine, own) -> require(own, farm.turbine(turbine).id()));
    if (fields.values().stream().noneMatch(RecordHeader::hasDirection)) {
      throw header
          .error(
              file.path(),
              "the header has no direction. Add one for the farm, or one for each turbine.")
          .advising("%s", ColumnChoices.adviceFor("direction"));
    }
  }

  /** Reads the rows. */
  Table read(int maxRows) {
    Header chosen =
        header.only(Stream.concat(times.columns().stream(), Stream.of(TURBINE)).toList(), 0);
    for (Field field : allFields().toList()) {
      Located.at(file.path() + ", line " + header.line(), field::factor);
      chosen = chosen.with(field.column, field.position);
    }
    return Table.read(file, chosen, maxRows);
  }

  /** Says which columns are read, unless each has the plain name of its role. */
  Optional<String> describe() {
    List<Field> first =
        fields.values().iterator().next().values().stream().flatMap(List::stream).toList();
    return first.stream()
            .allMatch(
                field ->
                    Column.key(field.column.name()).contains(Column.key(field.match.role().key())))
        ? Optional.empty()
        : Optional.of(
            first.stream()
                .map(
                    field -> Numbers.quote(field.column.name()) + " as " + field.match.role().key())
                .collect(Collectors.joining(", ", "the records are read from ", ".")));
  }

  private Stream<Field> allFields() {
    return fields.values().stream().flatMap(own -> own.values().stream()).flatMap(List::stream);
  }

  /**
   * Returns for each turbine of a wide table the headings without its id, and empty ones for the
   * columns of others.
   */
  private Map<Integer, List<String>> splitByTurbine(IdsInNames ids, ColumnChoices choices) {
    List<String> names = header.headings();
    Map<Integer, List<String>> byTurbine = new TreeMap<>();
    for (int position = 0; position < names.size(); position++) {
      Optional<IdsInNames.Found> found =
          ids.in(names.get(position)).stream()
              .filter(
                  each ->
                      RecordRole.in(each.rest()).isPresent()
                          || choices.countIn(List.of(each.rest())) > 0)
              .findFirst();
      if (found.isPresent()) {
        byTurbine
            .computeIfAbsent(
                found.get().turbine(),
                key -> new ArrayList<>(Collections.nCopies(names.size(), "")))
            .set(position, found.get().rest());
      }
    }
    // In one turbine's file, a number in a heading counts sensors.
    boolean ownPower =
        names.stream()
            .flatMap(name -> RecordRole.in(name).stream())
            .anyMatch(match -> match.role() == RecordRole.POWER);
    return ownPower
            && byTurbine.values().stream()
                .noneMatch(rests -> rolesIn(rests, choices, false).containsKey(RecordRole.POWER))
        ? Map.of()
        : byTurbine;
  }

  /**
   * Finds each role among some names, one for each column. A name that the user gave may have to be
   * there.
   */
  private Map<RecordRole, List<Field>> rolesIn(
      List<String> names, ColumnChoices choices, boolean strict) {
    Map<Integer, RecordRole.Match> matches = new TreeMap<>();
    for (int position = 0; position < names.size(); position++) {
      int at = position;
      if (!header.ignored().contains(at) && !header.positions().containsValue(at)) {
        RecordRole.in(names.get(at)).ifPresent(match -> matches.put(at, match));
      }
    }
    for (RecordRole role : RecordRole.values()) {
      if (strict || choices.isAmong(role.key(), names)) {
        for (int position :
            choices.positionsOf(role.key(), names, message -> header.error(file.path(), message))) {
          matches.put(position, chosen(role, names.get(position), choices));
        }
      }
    }
    Map<RecordRole, List<Field>> own = new EnumMap<>(RecordRole.class);
    matches.forEach(
        (position, match) -> {
          if (matches.values().stream()
              .noneMatch(
                  other ->
                      other.role() == match.role()
                          && other.rank() < match.rank()
                          && (!match.role().isMark() || other.rank() < 0))) {
            own.computeIfAbsent(match.role(), role -> new ArrayList<>())
                .add(
                    new Field(
                        match.role().column(header.headings().get(position), position),
                        position,
                        match));
          }
        });
    if (choices.has("vane")
        || choices.has("heading")
        || own.getOrDefault(RecordRole.HEADING, List.of()).stream()
            .anyMatch(field -> field.match.rank() < 0)) {
      own.remove(RecordRole.DIRECTION);
    }
    own.forEach(this::requireOne);
    return own;
  }

  /**
   * A chosen direction is the nacelle's heading if its name says so, or a vane is chosen with it.
   */
  private static RecordRole.Match chosen(RecordRole role, String name, ColumnChoices choices) {
    RecordRole byName = RecordRole.in(name).map(RecordRole.Match::role).orElse(role);
    RecordRole meant =
        switch (role) {
          case DIRECTION ->
              byName == RecordRole.HEADING || choices.has("vane") ? RecordRole.HEADING : role;
          case STATUS -> byName.isMark() ? byName : role;
          default -> role;
        };
    return new RecordRole.Match(meant, -1, Heading.of(name).unit(role.column(name, 0)));
  }

  private void requireOne(RecordRole role, List<Field> found) {
    if (found.size() > 1 && !role.isMark()) {
      throw header
          .error(
              file.path(),
              "%s and %s are the same turbine's %s."
                  .formatted(
                      Numbers.quote(found.get(0).column.name()),
                      Numbers.quote(found.get(1).column.name()),
                      role.key()))
          .advising("Remove one, or choose with %s.", ColumnChoices.advice(role.key(), "NAME"));
    }
  }

  /** A turbine of a wide table, whose id is given, may take its direction from the others. */
  private void require(Map<RecordRole, List<Field>> own, String id) {
    for (RecordRole role : List.of(RecordRole.POWER, RecordRole.SPEED)) {
      if (!own.containsKey(role)) {
        throw id.isEmpty()
            ? missing(role.key(), "")
            : header
                .error(
                    file.path(),
                    "the turbine %s needs both a power and a speed. Add %s."
                        .formatted(Numbers.quote(id), Numbers.quote(id + "_" + role.key())))
                .advising("%s", ColumnChoices.adviceFor(role.key()));
      }
    }
    if (id.isEmpty() && !hasDirection(own)) {
      throw missing("direction", " The nacelle's heading serves too.");
    }
  }

  private static boolean hasDirection(Map<RecordRole, List<Field>> own) {
    return own.containsKey(RecordRole.DIRECTION) || own.containsKey(RecordRole.HEADING);
  }

  private BadInputException noTurbine() {
    String id = farm.turbine(0).id();
    return missing(
        "turbine",
        " A wide table has headings with the farm's ids, such as %s, and one turbine's file has one id in its name, such as %s."
            .formatted(Numbers.quote(id + "_power"), Numbers.quote(id + ".csv")));
  }

  private BadInputException missing(String key, String advice) {
    return header
        .error(
            file.path(),
            "the header has no column %s. Its columns are %s."
                .formatted(key, ColumnChoices.list(header.headings())))
        .advising("%s%s", ColumnChoices.adviceFor(key), advice);
  }
}
