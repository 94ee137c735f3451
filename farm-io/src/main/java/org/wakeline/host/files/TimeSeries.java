package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.MeasuredSeries;

/** Makes a climate of a measured series, and tells what became of its steps. */
final class TimeSeries {

  /** With more steps than this, directions that all lie below 2π are likely to be radians. */
  private static final int STEPS_THAT_SHOW_RADIANS = 20;

  private final MeasuredSeries.Rows rows;
  private final MeasuredSeries series;
  private final int[] kept;

  /** The function gives the error for a row and a reason. */
  TimeSeries(
      MeasuredSeries.Rows rows,
      Farm farm,
      Shear shear,
      BiFunction<Integer, String, BadInputException> errorAt) {
    this.rows = rows;
    this.series = new MeasuredSeries(rows, farm, shear, errorAt);
    this.kept = series.kept();
    Optional<String> objection = series.summary().objection();
    if (objection.isPresent()) {
      throw errorAt.apply(0, objection.get());
    }
  }

  /** Returns the row that a case of the climate came from. */
  int row(int flowCase) {
    return kept[flowCase];
  }

  boolean sharesTimes() {
    return series.summary().sharesTimes();
  }

  /** Weights that are shares of the year already keep their total. */
  WindResource resource(boolean weightsAreShares, Path file, Consumer<Notice> notices) {
    double[] directions = ofKept(series::direction);
    List<String> remarks = new ArrayList<>(series.summary().remarks());
    DoubleSummaryStatistics range = Arrays.stream(directions).map(Math::abs).summaryStatistics();
    if (kept.length > STEPS_THAT_SHOW_RADIANS
        && range.getMax() < 6.3
        && range.getMin() < range.getMax()) {
      remarks.add(
          "every direction is below 6.3. They are read as degrees; if they are radians, convert"
              + " them.");
    }
    remarks.forEach(remark -> notices.accept(new Notice(remark, file + ": " + remark)));

    double[] speeds = ofKept(row -> rows.speeds()[row]);
    boolean even =
        !weightsAreShares
            && Arrays.stream(kept).allMatch(row -> series.weight(row) == series.weight(kept[0]));
    double toShare = series.summary().toShare(weightsAreShares);
    WindClimate climate =
        Located.at(
            file,
            () ->
                even
                    ? WindClimate.series(directions, speeds)
                    : WindClimate.series(
                        directions, speeds, ofKept(row -> toShare * series.weight(row))));
    return new WindResource(
        rows.intensities().isPresent()
            ? climate.withIntensity(i -> series.intensity(kept[i]))
            : climate,
        List.of(),
        rows.times().map(times -> ofKept(row -> times[row])),
        rows.dated(),
        OptionalDouble.empty());
  }

  private double[] ofKept(IntToDoubleFunction byRow) {
    return Arrays.stream(kept).mapToDouble(byRow).toArray();
  }
}
