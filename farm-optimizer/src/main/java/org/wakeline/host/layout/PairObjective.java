package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A score by a {@link PairModel}. A trial works out only the pairs of the turbine that moves. */
final class PairObjective implements Objective {

  private final PairModel model;
  private final double width;
  private final double spread;

  // By direction, then turbine.
  private final double[][] sums;
  private final double[][] values;

  // By turbine, over all directions.
  private final double[] totals;
  private final double[] changes;

  /** A turbine's part of the score, from its total. */
  private final DoubleUnaryOperator worth;

  /** By turbine: whether its worth counts towards the score. */
  private final boolean[] counts;

  private final double[] east;
  private final double[] north;
  private final int[] near;
  private Layout layout;
  private int lifted;

  PairObjective(PairModel model, DoubleUnaryOperator worth, List<Integer> counted) {
    this.worth = worth;
    int size = model.typeOf.length;
    counts = new boolean[size];
    counted.forEach(turbine -> counts[turbine] = true);
    this.model = model;
    width =
        Arrays.stream(model.kernels)
            .flatMap(Arrays::stream)
            .mapToDouble(kernel -> kernel.width)
            .max()
            .orElseThrow();
    spread =
        Arrays.stream(model.kernels)
            .flatMap(Arrays::stream)
            .mapToDouble(kernel -> kernel.spread)
            .max()
            .orElseThrow();
    sums = new double[model.downEast.length][size];
    values = new double[sums.length][size];
    totals = new double[size];
    changes = new double[size];
    east = new double[size];
    north = new double[size];
    near = new int[size];
    layout = new Layout(east, north);
  }

  @Override
  public double reset(Layout start) {
    layout = start;
    Arrays.fill(totals, 0);
    double score = 0;
    for (lifted = 0; lifted < layout.size(); lifted++) {
      score = pairs(layout.x[lifted], layout.y[lifted], lifted, 1, true);
    }
    return score;
  }

  @Override
  public void pickUp(int turbine) {
    lifted = turbine;
    pairs(layout.x[turbine], layout.y[turbine], layout.size(), -1, true);
  }

  @Override
  public double trial(double x, double y) {
    return pairs(x, y, layout.size(), 1, false);
  }

  @Override
  public void putDown(double x, double y) {
    pairs(x, y, layout.size(), 1, true);
    layout.put(lifted, x, y);
  }

  double highestTotal() {
    return IntStream.range(0, totals.length)
        .filter(turbine -> counts[turbine])
        .mapToDouble(turbine -> totals[turbine])
        .max()
        .orElseThrow();
  }

  /**
   * Returns the score after adding the lifted turbine among the first {@code count}, or with -1
   * after removing it.
   */
  private double pairs(double x, double y, int count, int sign, boolean keep) {
    for (int other = 0; other < count; other++) {
      east[other] = layout.x[other] - x;
      north[other] = layout.y[other] - y;
    }
    Arrays.fill(changes, 0);
    for (int direction = 0; direction < sums.length; direction++) {
      inDirection(direction, findNear(direction, count), sign, keep);
    }
    double score = 0;
    for (int turbine = 0; turbine < totals.length; turbine++) {
      double total = totals[turbine] + changes[turbine];
      score += counts[turbine] ? worth.applyAsDouble(total) : 0;
      totals[turbine] = keep ? total : totals[turbine];
    }
    return score;
  }

  private int findNear(int direction, int count) {
    double downEast = model.downEast[direction];
    double downNorth = model.downNorth[direction];
    int found = 0;
    for (int other = 0; other < count; other++) {
      double downstream = east[other] * downEast + north[other] * downNorth;
      double sideways = north[other] * downEast - east[other] * downNorth;
      near[found] = other;
      // The sign bit, since a branch here could not be predicted.
      found +=
          (int)
              (Double.doubleToRawLongBits(
                      Math.abs(sideways) - width - spread * Math.abs(downstream))
                  >>> 63);
    }
    return found;
  }

  private void inDirection(int direction, int found, int sign, boolean keep) {
    double[] sum = sums[direction];
    double[] value = values[direction];
    int type = model.typeOf[lifted];
    double own = 0;

    for (int i = 0; i < found; i++) {
      int other = near[i];
      double downstream =
          east[other] * model.downEast[direction] + north[other] * model.downNorth[direction];
      double sideways =
          Math.abs(
              north[other] * model.downEast[direction] - east[other] * model.downNorth[direction]);
      if (other == lifted) {
        continue;
      }
      if (downstream < 0) {
        own += model.kernels[model.typeOf[other]][type].at(-downstream, sideways);
        continue;
      }
      double changedSum =
          sum[other] + sign * model.kernels[type][model.typeOf[other]].at(downstream, sideways);
      double changedValue = model.value(direction, other, changedSum);
      changes[other] += changedValue - value[other];
      if (keep) {
        sum[other] = changedSum;
        value[other] = changedValue;
      }
    }
    double ownValue = sign < 0 ? value[lifted] : model.value(direction, lifted, own);
    changes[lifted] += sign * ownValue;
    if (keep) {
      sum[lifted] = own;
      value[lifted] = ownValue;
    }
  }
}
