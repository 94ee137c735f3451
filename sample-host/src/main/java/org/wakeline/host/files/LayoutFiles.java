package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.Table;

/** Reads a layout from a table. */
final class LayoutFiles {

  static final Column HUB_HEIGHT =
      Column.number(Column.METRES, "hub_height", "hh").as(Column.Kind.NUMBER_OR_GAP);

  private static final Column ID =
      Column.text("id", "name", "turbine", "turbine_id", "label", "wtg");
  private static final Column X = Column.number(Column.METRES, "x", "easting", "east", "utm_x");
  private static final Column Y = Column.number(Column.METRES, "y", "northing", "north", "utm_y");
  private static final Column TYPE = Column.text("type", "turbine_type", "model");
  private static final Column LATITUDE = Column.number(Column.DEGREES, "latitude", "lat");

  private LayoutFiles() {}

  /** Reads the turbines, whose types are looked up by name. */
  static List<Turbine> read(Path path, Map<String, TurbineType> types, Consumer<Notice> notices) {
    Header header = Header.find(path, List.of(ID, X, Y, LATITUDE));
    if (header.positions().containsKey(LATITUDE) && !header.positions().containsKey(Y)) {
      throw header.error(
          path,
          "the positions are degrees of latitude and longitude. Project them to metres, as UTM"
              + " does, in columns x and y.");
    }
    Table table = Table.read(path, List.of(X, Y), List.of(ID, TYPE, HUB_HEIGHT), Farm.MAX_TURBINES);
    table.notices().forEach(notices);

    boolean oneType =
        types.values().stream().distinct().count() == 1
            && (!table.has(TYPE)
                || table.texts(TYPE).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                    <= 1);
    if (!oneType && !table.has(TYPE)) {
      throw header.error(
          path,
          "there are several turbine types, so the header needs a column type, with one of: "
              + String.join(", ", types.keySet())
              + ".");
    }
    if (oneType && table.has(TYPE)) {
      table.texts(TYPE).stream()
          .filter(
              name -> !name.isEmpty() && types.keySet().stream().noneMatch(name::equalsIgnoreCase))
          .findFirst()
          .ifPresent(
              name ->
                  notices.accept(
                      new Notice(
                          "type",
                          "%s: the type %s is taken to be the only one given, %s."
                              .formatted(
                                  path,
                                  Numbers.quote(name),
                                  Numbers.quote(types.values().iterator().next().name())))));
    }
    Map<List<Object>, TurbineType> raised = new HashMap<>();
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                table.at(
                    row,
                    () -> {
                      TurbineType make =
                          oneType
                              ? types.values().iterator().next()
                              : named(table.texts(TYPE).get(row), types);
                      double height =
                          table.has(HUB_HEIGHT) ? table.numbers(HUB_HEIGHT)[row] : Double.NaN;
                      TurbineType type =
                          Double.isNaN(height) || height == make.hubHeight()
                              ? make
                              : raised.computeIfAbsent(
                                  List.of(make, height), key -> make.withHubHeight(height));
                      String id =
                          table.has(ID) && !table.texts(ID).get(row).isEmpty()
                              ? table.texts(ID).get(row)
                              : String.valueOf(row + 1);
                      if (id.matches("(?i)(grand )?totals?|sum|mean|average")) {
                        throw new BadInputException(
                            Numbers.quote(id)
                                + " looks like a spreadsheet's summary row, not a turbine. Remove"
                                + " the row, or rename the turbine.");
                      }
                      return new Turbine(id, table.numbers(X)[row], table.numbers(Y)[row], type);
                    }))
        .toList();
  }

  private static TurbineType named(String name, Map<String, TurbineType> types) {
    return types.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the type is %s, but must be one of: %s. Give each type's file with --turbine."
                        .formatted(Numbers.quote(name), String.join(", ", types.keySet()))));
  }
}
