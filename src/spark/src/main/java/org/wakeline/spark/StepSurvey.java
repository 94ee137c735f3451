package org.wakeline.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.spark.sql.Row;
import org.wakeline.host.text.UnreadColumn;

/**
 * What a first pass over a series finds: its size, its heights, its times and its other columns.
 */
final class StepSurvey implements Serializable {

  private static final long serialVersionUID = 1L;

  /** This many heights show every level, however they waver. */
  private static final int MOST_HEIGHTS = 10_000;

  final Map<String, UnreadColumn> unread = new LinkedHashMap<>();

  /** In m; 0 stands for a file without that column. */
  final TreeSet<Double> heights = new TreeSet<>();

  long rows;
  boolean dated;

  // The earliest and the latest time, day first and then month first. NaN spreads from any row.
  private final double[] earliest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] latest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

  static StepSurvey of(Iterator<Row> rows, StepReader reader) {
    StepSurvey survey = new StepSurvey();
    reader.unread().forEach(column -> survey.unread.put(column.heading(), column));
    while (rows.hasNext()) {
      Row row = rows.next();
      StepRow step = reader.read(row);
      survey
          .unread
          .values()
          .forEach(column -> column.see(Objects.toString(row.get(column.position()), "")));
      survey.rows++;
      survey.dated |= step.dated;
      if (survey.heights.size() < MOST_HEIGHTS) {
        survey.heights.add(step.height);
      }
      survey.widen(0, step.timeDayFirst, step.timeDayFirst);
      survey.widen(1, step.timeMonthFirst, step.timeMonthFirst);
    }
    return survey;
  }

  void merge(StepSurvey other) {
    other.unread.forEach(
        (heading, column) ->
            unread
                .computeIfAbsent(heading, key -> new UnreadColumn(heading, column.position()))
                .merge(column));
    heights.addAll(other.heights);
    rows += other.rows;
    dated |= other.dated;
    for (int reading = 0; reading < earliest.length; reading++) {
      widen(reading, other.earliest[reading], other.latest[reading]);
    }
  }

  /** Tells whether every row has a time. */
  boolean isTimed() {
    return !Double.isNaN(span(0)) || !Double.isNaN(span(1));
  }

  /** As in the local reader, the reading that fits every row and spans less time is taken. */
  boolean isMonthFirst() {
    return Double.isNaN(span(0)) || span(1) < span(0);
  }

  private double span(int reading) {
    return latest[reading] - earliest[reading];
  }

  private void widen(int reading, double from, double to) {
    earliest[reading] = Math.min(earliest[reading], from);
    latest[reading] = Math.max(latest[reading], to);
  }
}
