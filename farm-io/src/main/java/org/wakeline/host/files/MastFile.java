package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.cases.PointFiles;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Area;
import org.wakeline.host.study.FlowStudy;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.PositionColumns;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;

/** Reads a table of points in a farm, such as its masts. */
final class MastFile {
  private static final Column HEIGHT = Column.number(Column.METRES, "z", "height");
  private static final List<Column> COLUMNS =
      Stream.concat(PositionColumns.ALL.stream(), Stream.of(HEIGHT)).toList();

  private MastFile() {}

  static List<FlowStudy.Point> read(Path path, FarmFrame frame) {
    TextFile file = TextFile.of(path);
    PositionColumns columns =
        new PositionColumns(path, Header.find(file, COLUMNS), " Add a header such as x,y,z.");
    List<Column> read = Stream.concat(columns.both().stream(), Stream.of(HEIGHT)).toList();
    columns.header().require(path, read);
    Table table = Table.read(file, columns.header().only(read, 0), PointFiles.MAX_POINTS);
    Places places = Places.of(columns.points(table), columns.inDegrees());
    UnaryOperator<Area.Point> toFarm =
        columns.inDegrees() ? Located.at(path, () -> frame.route(places)) : frame::fromMap;
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                table.at(
                    row,
                    () ->
                        point(toFarm.apply(places.points().get(row)), table.numbers(HEIGHT)[row])))
        .toList();
  }

  private static FlowStudy.Point point(Area.Point place, double height) {
    return new FlowStudy.Point(
        place.x(), place.y(), Require.within("height above ground", height, 1e-3, 1e4, " m"));
  }
}
