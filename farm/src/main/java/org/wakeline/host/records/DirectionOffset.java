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
  private static final int DEGREES = LossPattern.DEGREES;

  /** A weaker match than this is not taken for the layout's wakes. */
  private static final double LEAST_CORRELATION = 0.3;

  /**
   * The best of 360 turns matches pure noise by about 3 standard deviations, so more are asked for.
   */
  private static final double LEAST_SIGNIFICANCE = 4.5;

  private final LossPattern observed;

  /** By whole degree and recorded turbine, as differences from the mean over the turbines. */
  private final double[][] typical = new double[DEGREES][];

  private DirectionOffset(Farm farm, LossPattern observed) {
    this.observed = observed;
    Arrays.setAll(
        typical,
        degree ->
            centred(
                Arrays.stream(observed.turbines)
                    .mapToDouble(turbine -> WakeSectors.typicalLoss(farm, turbine, degree))
                    .toArray()));
  }

  /** Returns the recorded direction less the true one, in degrees, if the wakes show clearly. */
  static OptionalDouble of(Farm farm, LossPattern observed) {
    return new DirectionOffset(farm, observed).bestTurn();
  }

  private OptionalDouble bestTurn() {
    double[] match = IntStream.range(0, DEGREES).mapToDouble(this::correlation).toArray();
    int best =
        IntStream.range(0, DEGREES).reduce((a, b) -> match[b] > match[a] ? b : a).orElseThrow();
    long values =
        Arrays.stream(observed.counts).filter(count -> count > 0).count() * (typical[0].length - 1);
    if (!(match[best]
        > Math.max(LEAST_CORRELATION, LEAST_SIGNIFICANCE / Math.sqrt((double) values)))) {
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
      for (int i = 0; observed.counts[degree] > 0 && i < expected.length; i++) {
        double sum = observed.sums[degree][i];
        product += sum * expected[i];
        observedSquares += sum * sum / observed.counts[degree];
        typicalSquares += observed.counts[degree] * expected[i] * expected[i];
      }
    }
    return product == 0 ? 0 : product / Math.sqrt(observedSquares * typicalSquares);
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }
}
