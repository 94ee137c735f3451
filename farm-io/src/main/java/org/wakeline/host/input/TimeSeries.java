package org.wakeline.host.input;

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
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.resource.SeriesFields;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.MeasuredSeries;

/** Makes a climate of a measured series, and tells what became of its steps. */
public final class TimeSeries {

  /** With more steps than this, directions that all lie below 2π are likely to be radians. */
  private static final int STEPS_THAT_SHOW_RADIANS = 20;

  /**
   * What a series has besides its wind.
   *
   * @param count of steps
   * @param times in any unit, but seconds if dated
   * @param kind of the times
   * @param weights in any unit
   * @param errorAt gives the error for a step and a reason
   */
  public record Steps(
      int count,
      Optional<double[]> times,
      TimeKind kind,
      Optional<double[]> weights,
      BiFunction<Integer, String, BadInputException> errorAt) {
    /** Joins the values of each step with its time and weight. */
    public MeasuredSeries.Rows rows(
        double[] directions, double[] speeds, Optional<double[]> intensities) {
      return new MeasuredSeries.Rows(
          directions, speeds, intensities, times, kind.isDated(), weights);
    }
  }

  private final MeasuredSeries.Rows rows;
  private final MeasuredSeries series;
  private final Optional<SeriesFields> fields;
  private final int[] kept;
  private final TimeKind kind;

  /** The rows are the reference's, if there are fields that vary over the site. */
  public TimeSeries(
      MeasuredSeries.Rows rows,
      WindInput.Request request,
      Steps steps,
      Optional<SeriesFields> fields) {
    this.rows = rows;
    this.kind = steps.kind();
    this.fields = fields;
    this.series = new MeasuredSeries(rows, request.farm(), request.shear(), steps.errorAt());
    this.kept = series.kept();
    Optional<String> objection = series.summary().objection();
    if (objection.isPresent()) {
      throw steps.errorAt().apply(0, objection.get());
    }
  }

  /** Makes the series of a wind that varies over the site. */
  public static TimeSeries of(SeriesFields fields, WindInput.Request request, Steps steps) {
    BiFunction<SiteField, Measure, double[]> mean =
        (field, measure) ->
            SeriesFields.meanOfHubs(field, measure, fields.nodes(), request.farm(), steps.count());
    return new TimeSeries(
        steps.rows(
            mean.apply(fields.direction(), Measure.DIRECTION),
            fields.referenceSpeeds(request.farm(), steps.count()),
            Optional.ofNullable(fields.intensity())
                .map(field -> mean.apply(field, Measure.INTENSITY))),
        request,
        steps,
        Optional.of(fields));
  }

  /** Returns the row that a case of the climate came from. */
  public int row(int flowCase) {
    return kept[flowCase];
  }

  /** Tells whether any two rows have the same time. */
  public boolean sharesTimes() {
    return series.summary().sharesTimes();
  }

  /** Weights that are shares of the year already keep their total. */
  public WindResource resource(boolean weightsAreShares, Path file, Consumer<Notice> notices) {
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
    WindResource reference =
        new WindResource(
            rows.intensities().isPresent()
                ? climate.withIntensity(i -> series.intensity(kept[i]))
                : climate,
            List.of(),
            rows.times().map(times -> ofKept(row -> times[row])),
            kind,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty());
    return fields
        .map(
            site ->
                reference.with(site.addTo(reference.climate(), kept)).with(SiteData.of(site, kept)))
        .orElse(reference);
  }

  /**
   * Adds the air's density in each row, against the mean to which the curves are corrected. A gap
   * has that mean.
   */
  public WindResource withDensities(
      WindResource resource, double[] densities, double mean, Path file, Consumer<Notice> notices) {
    double[] known =
        Arrays.stream(ofKept(row -> densities[row])).filter(Measure.DENSITY::isSound).toArray();
    if (Arrays.stream(known).allMatch(density -> Math.abs(density / mean - 1) < 1e-12)) {
      return resource;
    }

    notices.accept(
        new Notice(
            "densities",
            "%s: the density varies about a mean of %s kg/m^3, and the power follows it in each step.%s"
                .formatted(
                    file,
                    Numbers.show(mean, 4),
                    known.length < kept.length
                        ? " %s steps have none, and take the mean."
                            .formatted(kept.length - known.length)
                        : "")));
    return resource.with(
        resource
            .climate()
            .withDensityRatio(
                i -> Measure.DENSITY.isSound(densities[kept[i]]) ? densities[kept[i]] / mean : 1));
  }

  /** Returns a value for each case of the climate, by its row. */
  public double[] ofKept(IntToDoubleFunction byRow) {
    return Arrays.stream(kept).mapToDouble(byRow).toArray();
  }
}
