package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.RoseTables;
import org.wakeline.host.input.TableRows;
import org.wakeline.host.input.WindPrecedence;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorTable;
import org.wakeline.host.plant.SiteTurbulence;
import org.wakeline.host.plant.TurbulenceBins;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Header;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TextFile;

/**
 * Reads the ambient intensity with its deviation: from an exchange file, from a table that has
 * both, or from a measured series.
 *
 * @param winds opens a series
 * @param frame of the farm's positions
 * @param notices takes what the user should know
 */
record TurbulenceFiles(WindFiles winds, FarmFrame frame, Consumer<Notice> notices) {
  private static final Column DEVIATION = WindColumns.INTENSITY_DEVIATION;

  private static final Column MEAN =
      Column.number(
              Column.FRACTION,
              "ti",
              "ti_mean",
              "ti_avg",
              "mean_ti",
              "ti_streamwise",
              "turbulence_intensity")
          .as(Column.Kind.NUMBER_OR_GAP);
  private static final Column DIRECTION =
      Column.number(
          Column.DEGREES,
          "direction",
          "wind_direction",
          "wd",
          "dir",
          "sector",
          "sector_centre",
          "sector_center");
  private static final Column SPEED = WindColumns.SPEED.as(Column.Kind.NUMBER);

  /** Even in near calms, a deviation stays below this many times its mean. */
  private static final double MOST_SPREAD = 1.5;

  private static final int MAX_ROWS = 1_000_000;

  SiteTurbulence read(Path path, Farm farm) {
    if (Endings.match(path, ExchangeFile.ENDING)) {
      return new ExchangeFile(path, notices).turbulence(farm);
    }
    if (WindFiles.isTable(path)) {
      TextFile file = ForeignFormats.explaining(path, () -> TextFile.of(path));
      Header header =
          ForeignFormats.explaining(
              path,
              () ->
                  Header.find(file, List.of(DIRECTION, SPEED, MEAN, DEVIATION, WindColumns.TIME)));
      if (header.has(DEVIATION) && !header.has(WindColumns.TIME)) {
        header.require(path, List.of(MEAN, DEVIATION));
        return ofTable(path, Table.read(file, header, MAX_ROWS));
      }
    }
    return ofSeries(path, farm);
  }

  /** Without a column of directions or speeds, the values hold at all of them. */
  private SiteTurbulence ofTable(Path path, Table table) {
    table.notices().forEach(notices);
    double[] directions =
        table.has(DIRECTION) ? table.numbers(DIRECTION) : new double[table.rows()];
    double[] speeds = table.has(SPEED) ? table.numbers(SPEED) : new double[table.rows()];
    RoseTables.requireDegrees(
        new TableRows(table, IntStream.range(0, table.rows()).toArray()), directions);
    List<SectorTable.Entry> means = new ArrayList<>();
    List<SectorTable.Entry> deviations = new ArrayList<>();
    for (int i = 0; i < table.rows(); i++) {
      int row = i;
      double mean = table.numbers(MEAN)[row];
      double deviation = table.numbers(DEVIATION)[row];
      double most =
          table.has(SPEED) && speeds[row] < ExchangeFile.NEAR_CALM ? 1 : Double.POSITIVE_INFINITY;
      // Tools write 0 for a bin that they have no steps in.
      if (Double.isNaN(mean) || mean == 0) {
        continue;
      }
      means.add(
          table.at(
              row,
              () -> new SectorTable.Entry(directions[row], speeds[row], Math.min(most, mean))));
      if (deviation > MOST_SPREAD * mean) {
        throw table.error(
            row,
            "the deviation is %s, of an intensity of %s. It must be a fraction; for per cent, write the header as 'ti_std (%%)'."
                .formatted(Numbers.show(deviation), Numbers.show(mean)));
      }
      if (!Double.isNaN(deviation)) {
        deviations.add(
            table.at(
                row,
                () ->
                    new SectorTable.Entry(
                        directions[row], speeds[row], Math.min(most, deviation))));
      }
    }
    if (means.isEmpty()) {
      throw table.header().error(path, "no row has a ti above 0.");
    }
    if (deviations.isEmpty()) {
      notices.accept(
          new Notice(
              "empty deviation",
              path
                  + ": ti_std holds no value, so the deviation is taken as 0. The representative"
                  + " intensity is then too low."));
      means.forEach(
          mean -> deviations.add(new SectorTable.Entry(mean.direction(), mean.speed(), 0)));
    }
    long bins =
        Arrays.stream(directions).distinct().count() * Arrays.stream(speeds).distinct().count();
    if (deviations.size() < bins) {
      notices.accept(
          new Notice(
              "empty bins",
              "%s: %s of %s bins lack a value, or have an intensity of 0. They take that of the speeds beside them, or of the nearest sector that has any."
                  .formatted(path, bins - deviations.size(), bins)));
    }
    return Located.at(
        path, () -> SiteTurbulence.uniform(new SectorTable(means), new SectorTable(deviations)));
  }

  private SiteTurbulence ofSeries(Path path, Farm farm) {
    WindResource resource =
        new WindPrecedence(
                path + ": ",
                winds.read(path),
                Atmosphere.UNKNOWN,
                Atmosphere.UNKNOWN,
                this::noticeOfSeries)
            .resourceFor(farm, frame);
    WindClimate series = resource.climate();
    if (!series.isSeries()
        || !series.hasIntensity()
        || (resource.times().isEmpty() && isOneRowABin(series))) {
      throw new BadInputException(
          path
              + ": this gives no deviation of the intensity. It must be a table with the columns ti"
              + " and ti_std, a series with an intensity or the speed's deviation, or an exchange"
              + " file of IEC 61400-15-1.");
    }
    TurbulenceBins bins = new TurbulenceBins(series, null);
    notices.accept(bins.notice());
    return SiteTurbulence.uniform(bins.mean(), bins.deviation());
  }

  /** The wind's own notices have the same topics, and its shear does not scale this series. */
  private void noticeOfSeries(Notice notice) {
    notices.accept(
        notice.topic().equals("height")
            ? new Notice(
                "turbulence height",
                "The series of turbulence is not from hub height, and is used there unchanged.")
            : new Notice("turbulence " + notice.topic(), notice.message(), notice.remedy()));
  }

  /** Such rows are a table of means, whose spread is not that of the wind. */
  private static boolean isOneRowABin(WindClimate rows) {
    return rows.size()
        == IntStream.range(0, rows.size()).mapToDouble(rows::direction).distinct().count()
            * IntStream.range(0, rows.size()).mapToDouble(rows::speed).distinct().count();
  }
}
