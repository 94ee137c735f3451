package org.wakeline.host.tables;

import static org.wakeline.host.tables.LayoutHeader.DIAMETER;
import static org.wakeline.host.tables.LayoutHeader.ELEVATION;
import static org.wakeline.host.tables.LayoutHeader.FARM;
import static org.wakeline.host.tables.LayoutHeader.FIXED;
import static org.wakeline.host.tables.LayoutHeader.HUB_HEIGHT;
import static org.wakeline.host.tables.LayoutHeader.ID;
import static org.wakeline.host.tables.LayoutHeader.TYPE;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.PlacedTurbines;
import org.wakeline.host.input.Places;
import org.wakeline.host.input.PlausibilityChecks;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.PositionColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.UnreadColumn;

/** Reads a layout from a table. */
public final class LayoutFiles {

  private static final Pattern LOSSES =
      Pattern.compile("efficiency|availability|loss|losses|curtail\\w*|derat\\w+|speedup");
  private static final Pattern STATES =
      Pattern.compile(
          "operating|status|active|online|enabled|pinned|locked|frozen|existing|movable");
  private static final Pattern SIZES = Pattern.compile("rated|capacity|mw|kw|type|model");
  private static final Pattern HEIGHTS =
      Pattern.compile("(?i)(hub|tower).*|.*hub.?height.*|height.*");

  /** A layout's diameter may be rounded, or measured with the blades coned. */
  private static final double DIAMETER_SLACK = 0.02;

  private final Path path;
  private final Table table;
  private final Map<String, TurbineType> types;
  private final boolean oneType;
  private final Map<String, String> farms = new HashMap<>();

  /** Turbines of one make and height share a type. */
  private final Map<List<Object>, TurbineType> raised = new HashMap<>();

  /** Whether the column of fixed turbines is read. */
  private boolean readsFixed = true;

  private LayoutFiles(Path path, Table table, Map<String, TurbineType> types) {
    this.path = path;
    this.table = table;
    this.types = types;
    oneType =
        types.values().stream().distinct().count() == 1
            && typeNames().stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
                <= 1;
  }

  /** Reads the turbines, whose types are looked up by name, for a job that may move them. */
  public static PlacedTurbines read(
      Path path,
      Map<String, TurbineType> types,
      FarmFrame frame,
      ColumnChoices choices,
      boolean moves,
      Consumer<Notice> notices) {
    LayoutHeader header =
        ForeignFormats.explaining(path, () -> LayoutHeader.of(path, choices, notices));
    Table table = header.read(notices);
    table.notices().forEach(notices);
    LayoutFiles layout = new LayoutFiles(path, table, types);
    layout.checkTypes(notices);
    table.noticeOfGapWords(HUB_HEIGHT, "that of the turbine's type").ifPresent(notices);
    layout.refuseUnread();
    if (!moves
        && table.has(FIXED)
        && !table.texts(FIXED).stream().allMatch(PlacedTurbines.MARK.asMatchPredicate())) {
      layout.readsFixed = false;
      notices.accept(
          new Notice(
              "fixed",
              path
                  + ": the column of fixed turbines is not all yes or no. It is not needed here,"
                  + " and is left out."));
    }
    Places places = header.places(table);
    UnaryOperator<Area.Point> toFarm =
        Located.at(
            path,
            () -> {
              frame.settle(List.of(places));
              return frame.route(places);
            });
    List<Turbine> turbines =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    table.at(
                        row, () -> layout.turbine(row, toFarm.apply(places.points().get(row)))))
            .toList();
    if (!header.positions().inDegrees()) {
      layout.checkPoints(turbines, notices);
    }
    return new PlacedTurbines(
        turbines,
        IntStream.range(0, table.rows())
            .mapToObj(row -> table.has(ELEVATION) ? table.numbers(ELEVATION)[row] : Double.NaN)
            .toList(),
        IntStream.range(0, table.rows()).noneMatch(row -> layout.text(ID, row).isEmpty()));
  }

  private Turbine turbine(int row, Area.Point place) {
    String id = text(ID, row).isEmpty() ? String.valueOf(row + 1) : text(ID, row);
    if (id.matches("(?i)(grand )?totals?|sum|mean|average")) {
      throw new BadInputException(
          Numbers.quote(id)
              + " looks like a spreadsheet's summary row, not a turbine. Remove the row, or rename"
              + " the turbine.");
    }
    TurbineType make = oneType ? types.values().iterator().next() : named(text(TYPE, row));
    if (table.has(DIAMETER)
        && Math.abs(table.numbers(DIAMETER)[row] / make.diameter() - 1) > DIAMETER_SLACK) {
      throw new BadInputException(
          "the diameter is %s m, but that of %s is %s m. Give this turbine its own type, or remove the column."
              .formatted(
                  Numbers.show(table.numbers(DIAMETER)[row]),
                  Numbers.quote(make.name()),
                  Numbers.show(make.diameter())));
    }
    double height = table.has(HUB_HEIGHT) ? table.numbers(HUB_HEIGHT)[row] : Double.NaN;
    TurbineType type =
        Double.isNaN(height) || height == make.hubHeight()
            ? make
            : raised.computeIfAbsent(List.of(make, height), key -> make.withHubHeight(height));
    return new Turbine(
        id,
        place.x(),
        place.y(),
        type,
        farmName(text(FARM, row)),
        readsFixed && PlacedTurbines.isYes(text(FIXED, row)));
  }

  private void checkTypes(Consumer<Notice> notices) {
    if (!oneType && !table.has(TYPE)) {
      throw table
          .header()
          .error(
              path,
              "there are several turbine types, so the header needs a column type, with one of: "
                  + String.join(", ", types.keySet())
                  + ".");
    }
    List<String> names = typeNames();
    if (oneType
        && !names.isEmpty()
        && types.keySet().stream().noneMatch(names.get(0)::equalsIgnoreCase)) {
      notices.accept(
          new Notice(
              "type",
              "%s: the type %s is taken to be the only one given, %s."
                  .formatted(
                      path,
                      Numbers.quote(names.get(0)),
                      Numbers.quote(types.values().iterator().next().name()))));
    }
  }

  private void refuseUnread() {
    PlausibilityChecks.refuseUnread(path, table, LOSSES);
    for (UnreadColumn column : table.unread()) {
      String name = "the column " + Numbers.quote(column.heading());
      String remedy = "";
      if (column.varies() && Names.mentions(column.heading(), STATES)) {
        remedy =
            " seems to set some turbines apart, and cannot be used. Remove those that do not run,"
                + " and pin turbines with a column fixed.";
      } else if (column.varies() && !table.has(TYPE) && Names.mentions(column.heading(), SIZES)) {
        remedy = " shows that the turbines differ, but all would get one type. Add a column type.";
      } else if (!table.has(HUB_HEIGHT) && HEIGHTS.matcher(column.heading()).matches()) {
        remedy =
            " could be the hub height. If so, name it hub_height; if it is the ground's,"
                + " elevation.";
      }
      if (!remedy.isEmpty()) {
        throw table.header().error(path, name + remedy).advising("%s", column.adviceToIgnore());
      }
    }
  }

  /** 1.430 is 1430 to half of Europe. Overlapping rotors settle which is meant. */
  private void checkPoints(List<Turbine> turbines, Consumer<Notice> notices) {
    if (!table.pointsMayGroup(PositionColumns.X) && !table.pointsMayGroup(PositionColumns.Y)) {
      return;
    }
    String doubt =
        "a point such as that of 1.430 is read as a decimal point, but could group thousands";
    Farm farm = Located.at(path, () -> new Farm(turbines));
    if (!farm.pairCloserThan(
            farm.types().stream().mapToDouble(TurbineType::diameter).min().orElseThrow())
        .isEmpty()) {
      throw new BadInputException(
          path
              + ": "
              + doubt
              + ", and rotors then overlap. Save the file without grouping, or with more"
              + " decimals.");
    }
    notices.accept(
        new Notice(doubt, path + ": " + doubt + ". If it does, save the file without grouping."));
  }

  /** Names that differ only in case are one farm, spelt as it was at first. */
  private String farmName(String written) {
    return farms.computeIfAbsent(written.toLowerCase(Locale.ROOT), key -> written);
  }

  private List<String> typeNames() {
    return table.has(TYPE)
        ? table.texts(TYPE).stream().filter(name -> !name.isEmpty()).toList()
        : List.of();
  }

  private String text(Column column, int row) {
    return table.has(column) ? table.texts(column).get(row) : "";
  }

  private TurbineType named(String name) {
    for (Map.Entry<String, TurbineType> entry : types.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return entry.getValue();
      }
    }
    throw new BadInputException(
            "the type is %s, but must be one of: %s."
                .formatted(Numbers.quote(name), String.join(", ", types.keySet())))
        .advising("Give each type's file with %s.", Setter.TURBINE);
  }
}
