package org.wakeline.host.records;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the wakes say of the offset that all vanes share. It is the turn at which the observed
 * losses, by turbine and direction, best match those that the layout implies.
 */
final class FarmNorth implements Offsets.Evidence {
  private static final int DEGREES = LossPattern.DEGREES;

  /** A weaker match than this is not taken for the layout's wakes. */
  private static final double LEAST_CORRELATION = 0.3;

  /**
   * The best of 360 turns matches pure noise by about 3 standard deviations, so more are asked for.
   */
  private static final double LEAST_SIGNIFICANCE = 4.5;

  /**
   * It turns the shape of the typical losses into shares of the speed, over a rotor at a CT of 0.8.
   */
  private static final double TYPICAL_DEPTH = 0.07;

  /** Losses this small are noise, and their pattern counts for little. */
  private static final double NOISE = 0.03;

  /** A jump must be borne out by as much as so many windows in which the wakes match perfectly. */
  private static final double WINDOWS_A_JUMP = 0.8;

  /** A sum of squares below this is rounding. */
  private static final double TINY = 1e-6;

  private final TurbineRecords records;
  private final Vanes vanes;
  private final int[] turbines;
  private final int stride;

  /** By whole degree and recorded turbine, as differences from the mean over the turbines. */
  private final double[][] typical = new double[DEGREES][];

  private final double[] typicalSquares = new double[DEGREES];

  FarmNorth(TurbineRecords records, Vanes vanes) {
    this.records = records;
    this.vanes = vanes;
    turbines = records.recorded();
    stride = 1 + (int) ((long) records.steps() * turbines.length / LossPattern.MOST_RECORDS);
    for (int degree = 0; degree < DEGREES; degree++) {
      double direction = degree;
      double[] losses =
          Arrays.stream(turbines)
              .mapToDouble(
                  turbine ->
                      TYPICAL_DEPTH * WakeSectors.typicalLoss(records.farm(), turbine, direction))
              .toArray();
      double mean = Arrays.stream(losses).average().orElseThrow();
      typical[degree] = Arrays.stream(losses).map(loss -> loss - mean).toArray();
      typicalSquares[degree] = dot(typical[degree], typical[degree]);
    }
  }

  @Override
  public double[] misfits(int from, int to) {
    double[] misfits = new double[DEGREES];
    double weight = stride / (WINDOWS_A_JUMP * records.stepsIn(Offsets.WINDOW_HOURS));
    for (int step = from; step < to; step++) {
      double[] losses = step % stride == 0 ? lossesIn(step) : new double[0];
      double squares = dot(losses, losses);
      for (int offset = 0; losses.length > 0 && offset < DEGREES; offset++) {
        misfits[offset] -= weight * likeness(losses, squares, vanes.direction(step) - offset);
      }
    }
    return misfits;
  }

  @Override
  public double misfit(int step, double offset) {
    double[] losses = lossesIn(step);
    return -likeness(losses, dot(losses, losses), vanes.direction(step) - offset);
  }

  @Override
  public double offset(int from, int to) {
    LossPattern observed = new LossPattern(records, from, to, vanes::direction);
    double[] match =
        IntStream.range(0, DEGREES).mapToDouble(turn -> correlation(observed, turn)).toArray();
    int best =
        IntStream.range(0, DEGREES).reduce((a, b) -> match[b] > match[a] ? b : a).orElseThrow();
    long values =
        Arrays.stream(observed.counts)
            .mapToLong(
                counts -> Math.max(0, Arrays.stream(counts).filter(count -> count > 0).count() - 1))
            .sum();
    if (!(match[best]
        > Math.max(LEAST_CORRELATION, LEAST_SIGNIFICANCE / Math.sqrt((double) values)))) {
      return Double.NaN;
    }
    // The top of a parabola through the best whole degree and its neighbours.
    double before = match[(best + DEGREES - 1) % DEGREES];
    double after = match[(best + 1) % DEGREES];
    double bend = before - 2 * match[best] + after;
    return Robust.turn(best + (bend < 0 ? (before - after) / (2 * bend) : 0));
  }

  /** A turbine that does not run has no loss here, and a step without a direction no losses. */
  private double[] lossesIn(int step) {
    double[] losses =
        Double.isNaN(vanes.direction(step))
            ? new double[0]
            : LossPattern.lossesIn(records, turbines, step);
    Arrays.setAll(losses, i -> Double.isNaN(losses[i]) ? 0 : losses[i]);
    return losses;
  }

  /**
   * It is 1 for losses that are the typical ones. No step can count for more, however odd it is.
   */
  private double likeness(double[] losses, double squares, double direction) {
    int degree = Math.floorMod(Math.round(direction), DEGREES);
    return 2
        * dot(losses, typical[degree])
        / (squares + typicalSquares[degree] + turbines.length * NOISE * NOISE);
  }

  /**
   * Each degree weighs as much as it has records. A turbine's mean loss is left out, since a hill
   * could pass for a wake while the wind keeps its direction.
   */
  private double correlation(LossPattern observed, int offset) {
    double product = 0;
    double observedSquares = 0;
    double expectedSquares = 0;
    for (int i = 0; i < turbines.length; i++) {
      double all = 0;
      double observedSum = 0;
      double expectedSum = 0;
      for (int degree = 0; degree < DEGREES; degree++) {
        double expected = typical[Math.floorMod(degree - offset, DEGREES)][i];
        double count = observed.counts[degree][i];
        double sum = observed.sums[degree][i];
        all += count;
        observedSum += sum;
        expectedSum += count * expected;
        product += sum * expected;
        observedSquares += sum * sum / Math.max(1, count);
        expectedSquares += count * expected * expected;
      }
      product -= observedSum * expectedSum / Math.max(1, all);
      observedSquares -= observedSum * observedSum / Math.max(1, all);
      expectedSquares -= expectedSum * expectedSum / Math.max(1, all);
    }
    return product / Math.sqrt(Math.max(TINY, observedSquares) * Math.max(TINY, expectedSquares));
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
