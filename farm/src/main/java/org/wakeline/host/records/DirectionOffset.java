package org.wakeline.host.records;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Farm;

/**
 * Finds the constant error of the recorded direction. It turns the pattern of observed losses, by
 * turbine and direction, until it best matches the one that the layout implies.
 */
final class DirectionOffset {
  private static final int DEGREES = 360;

  /**
   * Made-up records without wakes stay far below this correlation, and noisy ones with wakes above.
   */
  private static final double LEAST_CORRELATION = 0.3;

  /** The best turn must beat the noise of so many values by this many standard deviations. */
  private static final double LEAST_SIGNIFICANCE = 6;

  private final int[] counts = new int[DEGREES];

  // By whole degree and recorded turbine, as differences from the mean over the turbines.
  private final double[][] observedSums;
  private final double[][] typical;

  private DirectionOffset(Farm farm, int[] turbines) {
    observedSums = new double[DEGREES][turbines.length];
    typical = new double[DEGREES][];
    Arrays.setAll(
        typical,
        degree ->
            centred(
                Arrays.stream(turbines)
                    .mapToDouble(turbine -> WakeSectors.typicalLoss(farm, turbine, degree))
                    .toArray()));
  }

  /**
   * Returns the recorded direction less the true one, in degrees, if the wakes show clearly at
   * these steps.
   */
  static OptionalDouble of(TurbineRecords records, Vanes vanes, int[] steps) {
    int[] turbines = records.recorded();
    DirectionOffset search = new DirectionOffset(records.farm(), turbines);
    for (int step : steps) {
      double direction = vanes.direction(step);
      if (!Double.isNaN(direction)) {
        search.add(
            direction,
            Arrays.stream(turbines)
                .mapToDouble(
                    turbine -> records.curve(turbine).speedAt(records.watts(step, turbine)))
                .toArray());
      }
    }
    return search.bestTurn();
  }

  private void add(double direction, double[] speeds) {
    int degree = Math.floorMod(Math.round(direction), DEGREES);
    double mean = Arrays.stream(speeds).average().orElseThrow();
    counts[degree]++;
    for (int i = 0; i < speeds.length; i++) {
      observedSums[degree][i] += 1 - speeds[i] / mean;
    }
  }

  private OptionalDouble bestTurn() {
    double[] match = IntStream.range(0, DEGREES).mapToDouble(this::correlation).toArray();
    int best =
        IntStream.range(0, DEGREES).reduce((a, b) -> match[b] > match[a] ? b : a).orElseThrow();
    long values =
        Arrays.stream(counts).filter(count -> count > 0).count() * (typical[0].length - 1);
    if (!(match[best]
        > Math.max(LEAST_CORRELATION, LEAST_SIGNIFICANCE / Math.sqrt((double) values + 50)))) {
      return OptionalDouble.empty();
    }
    // The top of a parabola through the best whole degree and its neighbours.
    double before = match[(best + DEGREES - 1) % DEGREES];
    double after = match[(best + 1) % DEGREES];
    double bend = before - 2 * match[best] + after;
    return OptionalDouble.of(Robust.turn(best + (bend < 0 ? (before - after) / (2 * bend) : 0)));
  }

  /** Each degree weighs as much as it has steps. */
  private double correlation(int offset) {
    double product = 0;
    double observedSquares = 0;
    double typicalSquares = 0;
    for (int degree = 0; degree < DEGREES; degree++) {
      double[] expected = typical[Math.floorMod(degree - offset, DEGREES)];
      for (int i = 0; counts[degree] > 0 && i < expected.length; i++) {
        double sum = observedSums[degree][i];
        product += sum * expected[i];
        observedSquares += sum * sum / counts[degree];
        typicalSquares += counts[degree] * expected[i] * expected[i];
      }
    }
    return product == 0 ? 0 : product / Math.sqrt(observedSquares * typicalSquares);
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }
}
