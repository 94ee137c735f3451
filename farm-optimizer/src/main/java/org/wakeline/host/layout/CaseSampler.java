package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.host.plant.WindClimate;

/**
 * Draws a few flow cases, with weights, whose sum estimates that over the whole climate without
 * bias. Directions are spread evenly by their importance, and each gets a few speeds, which share
 * its geometry. Immutable.
 */
final class CaseSampler {

  /** The cases of one draw. Those of a direction follow each other. */
  static final class Sample {
    final int[] cases;
    final double[] weights;

    private Sample(Map<Integer, Double> byCase) {
      cases = byCase.keySet().stream().mapToInt(flowCase -> flowCase).toArray();
      weights = byCase.values().stream().mapToDouble(weight -> weight).toArray();
    }
  }

  /** The cases of a draw. Fewer would be mostly noise, and more would leave too few steps. */
  static final int CASES = 90;

  private static final int SPEEDS = 2;

  /** A series is cut into this many runs of steps, each of which stands for one direction. */
  private static final int SERIES_DIRECTIONS = 720;

  // Irrational steps, by which the draws that follow each other fill each other's gaps.
  private static final double TURN_A_DRAW = (Math.sqrt(5) - 1) / 2;
  private static final double SHIFT_A_DRAW = Math.sqrt(2) - 1;
  private static final double SHIFT_A_DIRECTION = Math.sqrt(3) - 1;

  /** The cases, by direction. */
  private final int[] order;

  /** The importance of all cases before each place in the order. */
  private final double[] before;

  /** How many cases in a row have one direction, or in a series nearly so. */
  private final int together;

  /**
   * Takes the cases {@linkplain #byDirection by direction}, and their importance, which must be
   * above 0 for any that can matter.
   */
  CaseSampler(WindClimate climate, int[] order, IntToDoubleFunction importance) {
    this.order = order;
    together =
        climate.isSeries()
            ? Math.max(1, order.length / SERIES_DIRECTIONS)
            : climate.speedBins().length;
    before = new double[order.length + 1];
    for (int place = 0; place < order.length; place++) {
      before[place + 1] = before[place] + importance.applyAsDouble(order[place]);
    }
  }

  /** Returns a climate's cases, sorted by direction. */
  static int[] byDirection(WindClimate climate) {
    // The direction in thousandths of a degree leads each key, and the case follows.
    return IntStream.range(0, climate.size())
        .mapToLong(
            flowCase -> (long) (1000 * climate.direction(flowCase)) << Integer.SIZE | flowCase)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Returns one of a row of draws, which has every case if there are no more than it holds. */
  Sample draw(long number) {
    Map<Integer, Double> weights = new LinkedHashMap<>();
    double total = before[order.length];
    if (order.length <= CASES) {
      Arrays.stream(order).forEach(flowCase -> weights.put(flowCase, 1.0));
      return new Sample(weights);
    }
    int speeds = Math.min(together, SPEEDS);
    int directions = CASES / speeds;
    double turn = number * TURN_A_DRAW % 1;

    for (int direction = 0; direction < directions && total > 0; direction++) {
      int first = placeAt(total * (direction + turn) / directions) / together * together;
      double width = before[Math.min(order.length, first + together)] - before[first];
      double shift = (number * SHIFT_A_DRAW + direction * SHIFT_A_DIRECTION) % 1;
      for (int speed = 0; speed < speeds; speed++) {
        int place = placeAt(before[first] + width * (speed + shift) / speeds);
        weights.merge(
            order[place],
            total / (directions * speeds * (before[place + 1] - before[place])),
            Double::sum);
      }
    }
    return new Sample(weights);
  }

  /** Returns the place whose importance spans a running sum, which is never one that has none. */
  private int placeAt(double sum) {
    double within = Math.min(sum, Math.nextDown(before[order.length]));
    int low = 0;
    int high = order.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (before[middle] <= within) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
