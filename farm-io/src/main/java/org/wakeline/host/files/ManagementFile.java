package org.wakeline.host.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Csv;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.text.UnreadColumn;

/**
 * Reads and writes a table of sector management: in each row some turbines, a range of wind, and
 * the most power that they may make in it.
 */
public final class ManagementFile {

  private static final Column TURBINES = TurbineIds.COLUMN;
  private static final Column FROM_DIRECTION =
      end(Column.DEGREES, "direction wd dir sector", "from min start");
  private static final Column TO_DIRECTION =
      end(Column.DEGREES, "direction wd dir sector", "to max end");
  private static final Column FROM_SPEED =
      end(Column.SPEED, "speed ws wind_speed", "from min start");
  private static final Column TO_SPEED = end(Column.SPEED, "speed ws wind_speed", "to max end");
  private static final Column MAX_POWER =
      Column.number(
              Column.WATTS,
              "max_power",
              "power_max",
              "p_max",
              "max_p",
              "power_limit",
              "power_cap",
              "power")
          .as(Column.Kind.NUMBER_OR_GAP);
  private static final Column ACTION = Column.text("action", "mode");
  private static final Column COMMENT =
      Column.text(
          "comment", "comments", "note", "notes", "remark", "remarks", "reason", "description");
  private static final List<Column> LIMITS =
      List.of(FROM_DIRECTION, TO_DIRECTION, FROM_SPEED, TO_SPEED, MAX_POWER);
  private static final List<Column> COLUMNS =
      Stream.concat(LIMITS.stream(), Stream.of(TURBINES, ACTION, COMMENT)).toList();
  private static final Pattern OF_TIME =
      Pattern.compile("seasons?|months?|days?|nights?|hours?|times?|dates?|period|active|enabled");
  private static final int MAX_ROWS = 100_000;

  private static final String STOP = "(?i)stop|off|shut ?down";

  /** A cap below this share of the rated power is in the wrong unit. */
  private static final double LEAST_CAP = 0.002;

  private final Table table;
  private final Farm farm;
  private final TurbineIds ids;

  private ManagementFile(Table table, Farm farm) {
    this.table = table;
    this.farm = farm;
    this.ids = new TurbineIds(farm);
  }

  static SectorManagement read(
      Path path, Farm farm, ColumnChoices choices, Consumer<Notice> notices) {
    TextFile text = TextFile.of(path);
    Header header = Header.find(text, COLUMNS, Map.of(), choices).settling(TURBINES, COMMENT);
    header.require(path, List.of(TURBINES, FROM_DIRECTION, TO_DIRECTION));
    Table table = Table.read(text, header, MAX_ROWS);
    for (UnreadColumn column : table.unread()) {
      // A limit that went unread would make a rule hold in more winds than were meant.
      if (column.holdsNumbers()
          || Names.mentions(column.heading(), OF_TIME)
          || Names.nearMiss(
                  column.heading(),
                  COLUMNS.stream()
                      .filter(each -> !each.equals(COMMENT) && !table.has(each))
                      .map(Column::name)
                      .toList())
              .isPresent()) {
        throw header
            .error(
                path,
                "the column %s is not known. The columns are turbine, direction_from, direction_to, speed_from, speed_to, max_power, action and comment."
                    .formatted(Numbers.quote(column.heading())))
            .advising("%s", column.adviceToIgnore());
      }
    }
    table.notices().forEach(notices);
    ManagementFile file = new ManagementFile(table, farm);
    return new SectorManagement(
        IntStream.range(0, table.rows())
            .mapToObj(row -> table.at(row, () -> file.rules(row)))
            .flatMap(List::stream)
            .toList());
  }

  /**
   * Writes rules as {@link PlantReader#sectorManagement} reads them, each group with its comment.
   */
  public static void write(
      List<Map.Entry<String, List<SectorManagement.Rule>>> groups, Farm farm, Writer out)
      throws IOException {
    TurbineIds ids = new TurbineIds(farm);
    Csv csv =
        new Csv(
            out, "turbine,direction_from,direction_to,speed_from,speed_to,max_power_kW,comment");
    for (Map.Entry<String, List<SectorManagement.Rule>> group : groups) {
      for (SectorManagement.Rule rule : group.getValue()) {
        csv.row(
            ids.textOf(List.of(rule.turbine())),
            rule.fromDirection(),
            rule.toDirection(),
            rule.fromSpeed(),
            Double.isFinite(rule.toSpeed()) ? rule.toSpeed() : "",
            rule.maxWatts() > 0 ? rule.maxWatts() / 1000 : "",
            group.getKey());
      }
    }
  }

  private List<SectorManagement.Rule> rules(int row) {
    for (Column column : LIMITS) {
      if (table.holdsGapWord(column, row)
          && !(column.equals(MAX_POWER) && action(row).matches(STOP))) {
        throw new BadInputException(
            "%s must be a number. Leave it empty for %s."
                .formatted(column.name(), column.equals(MAX_POWER) ? "a stop" : "no limit"));
      }
    }
    String named = table.texts(TURBINES).get(row);
    boolean all =
        named.matches("(?i)all|\\*")
            && farm.turbines().stream().noneMatch(turbine -> turbine.id().equalsIgnoreCase(named));
    List<Integer> places =
        all ? IntStream.range(0, farm.size()).boxed().toList() : ids.placesOf(named);
    if (places.isEmpty()) {
      throw new BadInputException(
          "the row names no turbine. Give ids with spaces between, or all.");
    }
    if (Double.isNaN(table.numbers(FROM_DIRECTION)[row])
        != Double.isNaN(table.numbers(TO_DIRECTION)[row])) {
      throw new BadInputException(
          "the row has only one of its directions. Give both, or neither for the whole circle.");
    }
    return places.stream()
        .map(
            place ->
                new SectorManagement.Rule(
                    place,
                    number(FROM_DIRECTION, row, 0),
                    number(TO_DIRECTION, row, 360),
                    number(FROM_SPEED, row, 0),
                    number(TO_SPEED, row, Double.POSITIVE_INFINITY),
                    maxWatts(row, farm.turbine(place).type())))
        .toList();
  }

  private double maxWatts(int row, TurbineType type) {
    double watts = number(MAX_POWER, row, 0);
    String action = action(row);
    if (!action.matches(watts > 0 ? "(?i)|derate|curtail|limit" : "|" + STOP)) {
      throw new BadInputException(
          "the action is %s, but must be stop without a max_power, or derate with one."
              .formatted(Numbers.quote(action)));
    }
    double rated = type.watts(type.ratedSpeed());
    if (watts > 0 && watts < LEAST_CAP * rated) {
      throw new BadInputException(
          "the most power is %s W, of a turbine that makes %s W. For kW, write the header as max_power_kW."
              .formatted(Numbers.show(watts), Numbers.show(rated, 2)));
    }
    return watts;
  }

  private String action(int row) {
    return table.has(ACTION) ? table.texts(ACTION).get(row) : "";
  }

  private double number(Column column, int row, double ifEmpty) {
    return table.has(column) && !Double.isNaN(table.numbers(column)[row])
        ? table.numbers(column)[row]
        : ifEmpty;
  }

  /**
   * Declares the column of a range's end, by any name of the quantity with any word for that end
   * before or after it.
   */
  private static Column end(Map<String, Double> units, String quantities, String ends) {
    List<String> names = new ArrayList<>();
    for (String quantity : quantities.split(" ", -1)) {
      for (String end : ends.split(" ", -1)) {
        names.addAll(List.of(quantity + "_" + end, end + "_" + quantity));
      }
    }
    return new Column(Column.Kind.NUMBER_OR_GAP, names, units);
  }
}
