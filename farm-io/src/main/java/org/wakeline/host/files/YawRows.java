package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.tables.TableTimes;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.text.UnreadColumn;

/**
 * The rows of a table of yaw, with each turbine's angle in a column of its own or all in one list.
 */
final class YawRows {
  static final Column DIRECTION = WindColumns.DIRECTION.as(Column.Kind.NUMBER);
  static final Column SPEED = Column.number(Column.SPEED, "speed", "wind_speed", "ws");
  static final Column INTENSITY = WindColumns.INTENSITY.as(Column.Kind.NUMBER);
  static final String PREFIX = "yaw_";

  /** FLORIS's optimisers save all angles of a row as one array. */
  private static final Column LIST = Column.text("yaw_angles_opt", "yaw_angles");

  private static final List<Column> COLUMNS =
      List.of(
          DIRECTION, SPEED, INTENSITY, LIST, WindColumns.TIME, WindColumns.DATE, WindColumns.CLOCK);

  /** A column of numbers with one of these words tells what came of the angles, and sets none. */
  private static final Pattern RESULTS =
      Pattern.compile("power|energy|aep|gain|uplift|freq\\w*|probability|index|unnamed");

  /** A turbine's id, perhaps after that prefix, and perhaps with its unit. */
  private static final Pattern HEADING =
      Pattern.compile("(?is)(?:yaw[ _]?)?(.+?)(?: ?[(\\[](?:deg\\w*|°)[)\\]])?");

  private static final int MAX_ROWS = 1_000_000;

  final Table table;
  final TableTimes times;
  private final Path path;
  private final Farm farm;
  private final TurbineIds ids;
  private final Map<Integer, Column> byTurbine = new TreeMap<>();

  /** By turbine and row: the angles of those that have a column. */
  private final double[] @Nullable [] columns;

  YawRows(Path path, Farm farm, ColumnChoices choices, Consumer<Notice> notices) {
    this.path = path;
    this.farm = farm;
    ids = new TurbineIds(farm);
    TextFile file = TextFile.of(path);
    Header found =
        Header.find(
                path,
                new TopLines(file),
                COLUMNS,
                headings ->
                    (int) headings.stream().filter(heading -> idIn(heading).isPresent()).count())
            .withChoices(path, Map.of(), choices)
            .settling(WindColumns.TIME);
    times = TableTimes.in(found);
    List<Column> read = new ArrayList<>(List.of(DIRECTION, SPEED, INTENSITY, LIST));
    read.addAll(times.columns());
    // A turbine may be called TI.
    read.removeIf(
        column ->
            column.equals(INTENSITY)
                && found.has(column)
                && ids.has(found.headings().get(found.positions().getOrDefault(column, 0))));
    Header header = withTurbines(found.only(read, 0));
    table = Table.read(file, header, MAX_ROWS);
    table.unread().forEach(this::refuseIfMistyped);
    if (byTurbine.isEmpty() != header.has(LIST)) {
      throw header.error(
          path,
          header.has(LIST)
              ? "the angles are there both as a list and by turbine. Keep one."
              : "the header names no turbine. Give each yawed one a column, such as "
                  + PREFIX
                  + farm.turbine(0).id()
                  + ".");
    }
    columns = new double[farm.size()][];
    byTurbine.forEach((turbine, column) -> columns[turbine] = table.numbers(column));
    table.notices().forEach(notices);
    byTurbine
        .values()
        .forEach(column -> table.noticeOfGapWords(column, "no yaw").ifPresent(notices));
    if (header.has(LIST)) {
      notices.accept(
          new Notice(
              "yaw list", path + ": each list of angles is taken in the order of the layout."));
    }
  }

  /** Returns a row's angles in the farm's order. An empty cell is no yaw. */
  double[] angles(int row) {
    return table.at(
        row,
        () -> {
          double[] angles =
              table.has(LIST) ? listed(table.texts(LIST).get(row)) : new double[farm.size()];
          for (int turbine = 0; turbine < angles.length; turbine++) {
            double[] given = columns[turbine];
            if (given != null && !Double.isNaN(given[row])) {
              angles[turbine] = given[row];
            }
          }
          return YawTable.everywhere(angles).at(0, 0);
        });
  }

  private double[] listed(String cell) {
    // NumPy prints its scalars as np.float64(20.0).
    double[] angles =
        Arrays.stream(cell.replaceAll("np\\.\\w+|array|[\\[\\](),;]", " ").strip().split("\\s+"))
            .mapToDouble(Numbers::parse)
            .toArray();
    if (angles.length != farm.size() || Arrays.stream(angles).anyMatch(Double::isNaN)) {
      throw new BadInputException(
          "the angles are %s, but must be a list of %s numbers, one for each turbine."
              .formatted(Numbers.quote(cell), farm.size()));
    }
    return angles;
  }

  private Header withTurbines(Header found) {
    Header header = found;
    for (int position = 0; position < found.headings().size(); position++) {
      String heading = found.headings().get(position);
      Optional<String> id = idIn(heading);
      if (id.isEmpty()
          || found.positions().containsValue(position)
          || found.ignored().contains(position)) {
        continue;
      }
      int place = Located.at(placeOf(found, heading), () -> ids.placeOf(id.get()));
      Column column = new Column(Column.Kind.NUMBER_OR_GAP, List.of(heading), Column.DEGREES);
      if (byTurbine.put(place, column) != null) {
        throw found.error(
            path,
            "turbine " + Numbers.quote(farm.turbine(place).id()) + " has two columns. Keep one.");
      }
      header = header.with(column, position);
    }
    return header;
  }

  /** Any other column of numbers may be the angles of a turbine whose id is misspelt. */
  private void refuseIfMistyped(UnreadColumn column) {
    if (column.holdsNumbers() && !Names.mentions(column.heading(), RESULTS)) {
      try {
        ids.placeOf(column.heading().replaceFirst("(?i)^yaw[ _]?", ""));
      } catch (BadInputException e) {
        throw new BadInputException(
                placeOf(table.header(), column.heading()) + ": " + e.getMessage(), e)
            .advising("%s", column.adviceToIgnore());
      }
    }
  }

  private String placeOf(Header header, String heading) {
    return path + ", line " + header.line() + ", column " + Numbers.quote(heading);
  }

  private Optional<String> idIn(String heading) {
    Matcher parts = HEADING.matcher(heading);
    return Stream.of(
            heading.startsWith(PREFIX) ? heading.substring(PREFIX.length()) : heading,
            heading,
            parts.matches() ? parts.group(1) : heading)
        .filter(ids::has)
        .findFirst();
  }
}
