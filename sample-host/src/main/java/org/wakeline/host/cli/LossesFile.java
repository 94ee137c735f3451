package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.study.NetYield;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.Table;

/** Reads a table of the losses that Wakeline does not model, and of uncertainties. */
final class LossesFile {
  private static final Column NAME = Column.text("name", "item", "category");
  private static final Column LOSS =
      Column.number(Column.FRACTION, "loss", "losses").as(Column.Kind.NUMBER_OR_GAP);
  private static final Column UNCERTAINTY =
      Column.number(Column.FRACTION, "uncertainty", "uncertainties").as(Column.Kind.NUMBER_OR_GAP);
  private static final Pattern UNIT = Pattern.compile("(?i)%|percent|pct|fraction");
  private static final Pattern TOTAL = Pattern.compile("(?i)\\W*((sub|grand )?totals?|sum)\\b.*");
  private static final Pattern MODELLED = Pattern.compile("wakes?|blockage");
  private static final int MAX_ROWS = 1000;

  private LossesFile() {}

  /** Reads the columns name, loss_percent and uncertainty_percent. An empty cell is none. */
  static List<NetYield.Item> read(Path path, Consumer<Notice> notices) {
    Table table = Table.read(path, List.of(NAME, LOSS, UNCERTAINTY), List.of(), MAX_ROWS);
    for (Column column : List.of(LOSS, UNCERTAINTY)) {
      // 0.5 would be a likely value in per cent, and a possible one as a fraction.
      if (!table.hasUnitRow() && !UNIT.matcher(table.description(column)).find()) {
        throw table
            .header()
            .error(
                path,
                "the column %1$s has no unit. Call it %1$s_percent.".formatted(column.name()));
      }
    }
    table.notices().forEach(notices);
    List<NetYield.Item> items =
        IntStream.range(0, table.rows())
            .mapToObj(row -> table.at(row, () -> item(table, row)))
            .filter(item -> item.lossPercent() != 0 || item.uncertaintyPercent() != 0)
            .toList();
    List<String> twice =
        items.stream()
            .filter(item -> item.lossPercent() != 0 && Names.mentions(item.name(), MODELLED))
            .map(NetYield.Item::name)
            .toList();
    if (!twice.isEmpty()) {
      notices.accept(
          new Notice(
              "losses twice",
              "%s: these losses are taken on top of the modelled ones, so make sure that they are not counted twice: %s."
                  .formatted(path, Numbers.firstFew(twice))));
    }
    return Located.at(path.toString(), () -> new NetYield(0, items)).items();
  }

  private static NetYield.Item item(Table table, int row) {
    String name = table.texts(NAME).get(row);
    if (name.isBlank() || TOTAL.matcher(name).matches()) {
      throw new BadInputException(
          name.isBlank()
              ? "the row has no name."
              : "a total would count the other rows twice. Remove it.");
    }
    return new NetYield.Item(name, percent(table, LOSS, row), percent(table, UNCERTAINTY, row));
  }

  private static double percent(Table table, Column column, int row) {
    if (table.holdsGapWord(column, row)) {
      throw new BadInputException(
          "the %s must be a number. Leave it empty for none.".formatted(column.name()));
    }
    return Double.isNaN(table.numbers(column)[row])
        ? 0
        : Math.rint(1e12 * table.numbers(column)[row]) / 1e10;
  }
}
