package org.wakeline.host.files;

import static org.wakeline.host.text.SeriesColumns.DIRECTION;
import static org.wakeline.host.text.SeriesColumns.INTENSITY;
import static org.wakeline.host.text.SeriesColumns.SPEED;
import static org.wakeline.host.text.SeriesColumns.TIME;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.YamlReader;

/**
 * Reads a wind climate from a WAsP, windIO or CSV file. A CSV holds Weibull sectors or a time
 * series, as its header shows.
 */
final class WindFiles {

  private static final Column CENTRE = DIRECTION.as(Column.Kind.NUMBER);
  private static final Column SECTOR =
      Column.number(Column.DEGREES, "sector", "sector_centre", "sector_center");
  private static final Column FREQUENCY =
      Column.number(Column.FRACTION, "frequency", "probability", "sector_probability", "freq", "f");
  private static final Column SCALE = Column.number(Column.SPEED, "weibull_a", "a", "scale");
  private static final Column SHAPE = Column.number(Map.of(), "weibull_k", "k", "shape");

  private WindFiles() {}

  /** An intensity that will be replaced is not read, so that its faults and gaps do not count. */
  static Resource read(
      Path path, YamlReader yaml, boolean withIntensity, Consumer<Notice> notices) {
    if (TurbineFiles.endsIn(path, "tab")) {
      return WaspClimate.read(path, notices);
    }
    if (TurbineFiles.endsIn(path, "ya?ml")) {
      Node root = yaml.read(path);
      return WindIoResource.read(
          root.find("site").map(site -> site.get("energy_resource")).orElse(root),
          withIntensity,
          notices);
    }
    if (TurbineFiles.endsIn(path, "nc")) {
      return WindIoResource.read(
          new Node(path, 0, "", Map.of("wind_resource", yaml.read(path))), withIntensity, notices);
    }
    Header header = Header.find(path, List.of(SPEED, DIRECTION, SECTOR, FREQUENCY, SCALE, SHAPE));
    if (header.positions().containsKey(SCALE) || header.positions().containsKey(FREQUENCY)) {
      return weibull(
          path,
          header.positions().containsKey(SECTOR) && !header.positions().containsKey(DIRECTION)
              ? SECTOR
              : CENTRE,
          withIntensity,
          notices);
    }
    // The times only serve to count gaps, so a date and a time in separate columns are left unread.
    boolean oneTime =
        header.headings().stream().filter(heading -> heading.matches("(?i)date|time")).count() < 2;
    List<Column> optional =
        Stream.of(TIME, INTENSITY)
            .filter(column -> column.equals(TIME) ? oneTime : withIntensity)
            .toList();
    Table table = Table.read(path, List.of(SPEED, DIRECTION), optional, WindClimate.MAX_CASES);
    table.notices().forEach(notices);
    Optional<double[]> times = Optional.of(TIME).filter(table::has).map(table::numbers);
    return new TimeSeries(path.toString(), table::error, notices)
        .read(
            times,
            table.has(TIME) && table.holdsDates(TIME),
            table.numbers(DIRECTION),
            table.numbers(SPEED),
            Optional.of(INTENSITY).filter(table::has).map(table::numbers));
  }

  private static Resource weibull(
      Path path, Column centre, boolean withIntensity, Consumer<Notice> notices) {
    Column intensity = INTENSITY.as(Column.Kind.NUMBER);
    Table table =
        Table.read(
            path,
            List.of(centre, FREQUENCY, SCALE, SHAPE),
            withIntensity ? List.of(intensity) : List.of(),
            3600);
    table.notices().forEach(notices);
    double[] centres = table.numbers(centre);
    if (centres.length > 1
        && centres.length < 300
        && Arrays.stream(centres)
            .allMatch(direction -> direction >= 0 && direction <= centres.length)) {
      throw table.error(
          0,
          "the directions look like sector numbers or radians. Give each sector's centre in"
              + " degrees.");
    }
    for (int row = 0; row < centres.length; row++) {
      if (table.numbers(FREQUENCY)[row] > 1) {
        throw table.error(
            row,
            "the frequency is "
                + Numbers.show(table.numbers(FREQUENCY)[row])
                + ", but must be a fraction. For per cent, write the header as 'frequency (%)'.");
      }
    }
    List<WeibullSector> sectors =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    table.at(
                        row,
                        () ->
                            new WeibullSector(
                                centres[row],
                                table.numbers(FREQUENCY)[row],
                                table.numbers(SCALE)[row],
                                table.numbers(SHAPE)[row])))
            .toList();
    WindClimate climate = Slips.in(path, () -> WindClimate.weibull(sectors));
    return Resource.of(
        !table.has(intensity)
            ? climate
            : WindIoResource.bySector(
                climate,
                centres,
                IntStream.range(0, table.rows())
                    .<DoubleUnaryOperator>mapToObj(
                        row -> {
                          double value =
                              table
                                  .at(
                                      row,
                                      () ->
                                          TurbulenceIntensity.streamwise(
                                              table.numbers(intensity)[row]))
                                  .streamwise();
                          return speed -> value;
                        })
                    .toList()),
        sectors);
  }
}
