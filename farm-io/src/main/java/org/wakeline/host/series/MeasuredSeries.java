package org.wakeline.host.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.TurbineType;

/** A series as it was measured, with its gaps dropped, its calms kept and its steps weighted. */
public final class MeasuredSeries {

  /**
   * The values of each row, in which NaN marks a gap.
   *
   * @param directions degrees
   * @param speeds m/s
   * @param intensities streamwise
   * @param times in any unit, but seconds if dated
   * @param dated whether the times are dates
   * @param weights in any unit; without them, each step's length is its weight
   */
  @SuppressWarnings("ArrayRecordComponent") // A series has millions of rows.
  public record Rows(
      double[] directions,
      double[] speeds,
      Optional<double[]> intensities,
      Optional<double[]> times,
      boolean dated,
      Optional<double[]> weights) {}

  /** A stretch of incomplete rows with this many in which turbines run is a sensor's outage. */
  private static final int LEAST_ROWS_OF_AN_OUTAGE = 3;

  private final Rows rows;
  private final Step.Kind[] kinds;
  private final double[] directions;
  private final double[] intensities;
  private final double[] weights;
  private final SeriesSummary summary = new SeriesSummary();

  /**
   * Judges the rows for a farm.
   *
   * @param errorAt gives the error for a row and a reason
   */
  public MeasuredSeries(
      Rows rows, Farm farm, Shear shear, BiFunction<Integer, String, BadInputException> errorAt) {
    this.rows = rows;
    int size = rows.speeds().length;
    kinds = new Step.Kind[size];
    directions = new double[size];
    intensities = new double[size];
    weights = new double[size];
    List<TurbineType> types = farm.types();
    DoublePredicate idle =
        speed ->
            types.stream()
                .allMatch(type -> type.watts(speed * shear.factor(type.hubHeight())) <= 0);
    boolean signedDirections = Step.areSigned(rows.directions());
    for (int row = 0; row < size; row++) {
      try {
        judge(row, idle, signedDirections);
      } catch (BadInputException e) {
        throw errorAt.apply(row, String.valueOf(e.getMessage()));
      }
    }
    dropIdleRowsOfOutages();
    rows.times().ifPresent(this::weighByTime);
    fillFromNeighbours(directions);
    fillFromNeighbours(intensities);
    for (int row = 0; row < size; row++) {
      summary.add(kinds[row], rows.speeds()[row]);
      summary.allWeight += weights[row];
      summary.keptWeight += kinds[row].isKept() ? weights[row] : 0;
    }
  }

  /**
   * Tells whether steps at these times, which are seconds if dated, would all last equally long.
   */
  public static boolean isEven(double[] times, boolean dated) {
    StepLengths lengths = new StepLengths(times, dated);
    return Arrays.stream(times).allMatch(time -> lengths.at(time) == lengths.at(times[0]));
  }

  /** Returns the rows that count. */
  public int[] kept() {
    return IntStream.range(0, kinds.length).filter(row -> kinds[row].isKept()).toArray();
  }

  /** Returns a kept row's direction. One that needs none takes that of the row before. */
  public double direction(int row) {
    return directions[row];
  }

  /** Returns a kept row's intensity, in the same way. */
  public double intensity(int row) {
    return intensities[row];
  }

  /** Returns a row's weight, which {@link SeriesSummary#toShare} scales. */
  public double weight(int row) {
    return weights[row];
  }

  /** Returns what was found. */
  public SeriesSummary summary() {
    return summary;
  }

  private void judge(int row, DoublePredicate idle, boolean signedDirections) {
    Step step =
        Step.of(
            rows.directions()[row],
            rows.speeds()[row],
            rows.intensities().isPresent() ? rows.intensities().get()[row] : 0,
            idle,
            signedDirections);
    kinds[row] = step.kind();
    directions[row] = step.direction();
    intensities[row] = step.intensity();
    weights[row] = rows.weights().isPresent() ? rows.weights().get()[row] : 1;
    if (!(weights[row] >= 0)) {
      throw new BadInputException(
          "The weight is " + Numbers.show(weights[row]) + ", but must be 0 or more.");
    }
  }

  /** While a vane is down, keeping its calms and dropping its winds would understate the energy. */
  private void dropIdleRowsOfOutages() {
    for (int start = 0; start < kinds.length; ) {
      int end = start;
      int running = 0;
      for (;
          end < kinds.length && kinds[end] != Step.Kind.WHOLE && kinds[end] != Step.Kind.CAPPED;
          end++) {
        running +=
            kinds[end] != Step.Kind.IDLE
                    && rows.speeds()[end] < Step.FASTEST_WIND
                    && rows.speeds()[end] > 0
                ? 1
                : 0;
      }
      for (int row = start; row < end && running >= LEAST_ROWS_OF_AN_OUTAGE; row++) {
        kinds[row] = kinds[row] == Step.Kind.IDLE ? Step.Kind.GAP : kinds[row];
      }
      start = end + 1;
    }
  }

  private void weighByTime(double[] times) {
    StepLengths lengths = new StepLengths(times, rows.dated());
    if (lengths.count() < times.length) {
      dropCopies(times, lengths);
    }
    if (rows.weights().isEmpty()) {
      summary.gaps = lengths.gaps();
      summary.missing = lengths.missing();
      for (int row = 0; row < times.length; row++) {
        weights[row] = lengths.at(times[row]);
        summary.addLength(weights[row]);
      }
    }
  }

  /** Exports that overlap repeat rows. A time whose rows differ, as a bare date's do, keeps all. */
  private void dropCopies(double[] times, StepLengths lengths) {
    int[] firstRow = new int[lengths.count()];
    Arrays.fill(firstRow, -1);
    BitSet differs = new BitSet();
    for (int row = 0; row < times.length; row++) {
      int rank = lengths.rank(times[row]);
      if (firstRow[rank] < 0) {
        firstRow[rank] = row;
      } else if (rows.weights().isPresent() || !hasSameValues(row, firstRow[rank])) {
        differs.set(rank);
      }
    }
    for (int row = 0; row < times.length; row++) {
      int rank = lengths.rank(times[row]);
      if (row != firstRow[rank] && differs.get(rank)) {
        summary.sharedTimes++;
      } else if (row != firstRow[rank]) {
        kinds[row] = Step.Kind.COPY;
      }
    }
  }

  private boolean hasSameValues(int row, int other) {
    return Stream.of(rows.speeds(), directions, intensities)
        .allMatch(values -> Double.compare(values[row], values[other]) == 0);
  }

  private static void fillFromNeighbours(double[] values) {
    double known =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).findFirst().orElse(0);
    for (int row = 0; row < values.length; row++) {
      known = Double.isNaN(values[row]) ? known : values[row];
      values[row] = known;
    }
  }
}
