package org.wakeline.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.series.MeasuredSeries;
import org.wakeline.host.series.SeriesSummary;

/**
 * Applies the local reader's rules to long runs of rows on the cluster.
 *
 * @param origin for messages
 * @param timed whether the rows have times, and are sorted by them
 * @param monthFirst how their dates are read
 * @param dated whether the times are dates
 * @param weighted whether they have weights of their own
 */
record SeriesRules(
    String origin, boolean timed, boolean monthFirst, boolean dated, boolean weighted)
    implements Serializable {

  /** Rows that are judged together. Only the step at each end of a run lacks its neighbours. */
  static final int RUN = 250_000;

  SeriesSummary summarise(Iterator<StepRow> rows, Plant plant) {
    SeriesSummary summary = new SeriesSummary();
    runs(rows).forEach(run -> summary.merge(judge(run, plant).summary()));
    return summary;
  }

  /** Returns the rows that count, each with its share of the year as its weight. */
  Iterator<StepRow> kept(Iterator<StepRow> rows, Plant plant, double toShare) {
    return runs(rows)
        .flatMap(
            run -> {
              MeasuredSeries series = judge(run, plant);
              List<StepRow> kept = new ArrayList<>();
              for (int row : series.kept()) {
                StepRow step = run.get(row);
                step.direction = series.direction(row);
                step.intensity = series.intensity(row);
                step.weight = toShare * series.weight(row);
                kept.add(step);
              }
              return kept.stream();
            })
        .iterator();
  }

  /** Cuts rows into lists of at most a size, as they are asked for. */
  static Stream<List<StepRow>> chunks(Iterator<StepRow> rows, int size) {
    return Stream.generate(
            () -> {
              List<StepRow> chunk = new ArrayList<>();
              while (rows.hasNext() && chunk.size() < size) {
                chunk.add(rows.next());
              }
              return chunk;
            })
        .takeWhile(chunk -> !chunk.isEmpty());
  }

  static double[] column(List<StepRow> rows, ToDoubleFunction<StepRow> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static Stream<List<StepRow>> runs(Iterator<StepRow> rows) {
    return chunks(rows, 2 * RUN);
  }

  private MeasuredSeries judge(List<StepRow> run, Plant plant) {
    MeasuredSeries.Rows rows =
        new MeasuredSeries.Rows(
            column(run, step -> step.direction),
            column(run, step -> step.speed),
            Optional.of(column(run, step -> step.intensity)),
            timed ? Optional.of(column(run, step -> step.time(monthFirst))) : Optional.empty(),
            dated,
            weighted ? Optional.of(column(run, step -> step.weight)) : Optional.empty());
    return new MeasuredSeries(
        rows,
        plant.farm(),
        plant.climate().shear(),
        (row, reason) ->
            new BadInputException(
                origin
                    + (run.get(row).stamp == null ? "" : ", at " + run.get(row).stamp)
                    + ": "
                    + reason));
  }
}
