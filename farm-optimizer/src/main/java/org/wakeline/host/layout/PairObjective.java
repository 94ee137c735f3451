package org.wakeline.host.layout;

import java.util.Arrays;

/** A score by a {@link PairModel}. A trial works out only the pairs of the turbine that moves. */
final class PairObjective implements Objective {

  private final PairModel model;
  private final double width;
  private final double spread;

  // By direction, then turbine.
  private final double[][] sums;
  private final double[][] values;

  /** Over all directions and turbines. */
  private double total;

  private final double[] east;
  private final double[] north;
  private final int[] near;
  private Layout layout;
  private int lifted;

  PairObjective(PairModel model) {
    int size = model.typeOf.length;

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

    east = new double[size];
    north = new double[size];
    near = new int[size];
    layout = new Layout(east, north);
  }

  @Override
  public double reset(Layout start) {
    layout = start;
    total = 0;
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

  /**
   * Returns the score after adding the lifted turbine among the first {@code count}, or with -1
   * after removing it.
   */
  private double pairs(double x, double y, int count, int sign, boolean keep) {
    for (int other = 0; other < count; other++) {
      east[other] = layout.x[other] - x;
      north[other] = layout.y[other] - y;
    }
    double score = total;
    for (int direction = 0; direction < sums.length; direction++) {
      score += inDirection(direction, findNear(direction, count), sign, keep);
    }
    total = keep ? score : total;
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

  /** Returns by how much the score changes. */
  private double inDirection(int direction, int found, int sign, boolean keep) {
    double[] sum = sums[direction];
    double[] value = values[direction];
    int type = model.typeOf[lifted];
    double own = 0;
    double change = 0;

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
      change += changedValue - value[other];
      if (keep) {
        sum[other] = changedSum;
        value[other] = changedValue;
      }
    }
    double ownValue = sign < 0 ? value[lifted] : model.value(direction, lifted, own);

    if (keep) {
      sum[lifted] = own;
      value[lifted] = ownValue;
    }
    return change + sign * ownValue;
  }
}
